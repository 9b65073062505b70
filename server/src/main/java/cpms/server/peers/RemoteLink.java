package cpms.server.peers;

import cpms.core.peers.PeerMessage;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * This end of the link to a neighbour in another process. It uses at most one connection, whichever end dialled it,
 * and dials for as long as it has none. All but the methods of {@link Route} are called on the {@link Loop}.
 */
final class RemoteLink implements Route {
    private static final Logger LOG = LoggerFactory.getLogger(RemoteLink.class);
    private static final Duration FIRST_PAUSE = Duration.ofMillis(250);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(2);

    /** Where only the neighbour can dial, our own failed tries must not hide what its tries have shown. */
    private static final Duration DISAGREEMENT_SHOWN = Duration.ofSeconds(10);

    private final Ends ends;
    private final List<URI> urls;
    private final Terms terms;
    private final Network network;
    private final GuardedListener listener;
    private final Set<Problem.Kind> logged = EnumSet.noneOf(Problem.Kind.class);

    private volatile @Nullable Connection live;
    private volatile @Nullable Problem problem;
    private volatile boolean stopped;
    private Instant problemShownUntil = Instant.MIN;
    private String epoch = UUID.randomUUID().toString();
    private String neighbourEpoch = "";
    private int nextUrl;
    private boolean dialling;
    private boolean pausing;
    private Duration pause = FIRST_PAUSE;

    RemoteLink(Ends ends, List<URI> urls, Terms terms, Network network, GuardedListener listener) {
        this.ends = ends;
        this.urls = urls;
        this.terms = terms;
        this.network = network;
        this.listener = listener;
        problem = new Problem(
                Problem.Kind.ROUTINE,
                urls.isEmpty()
                        ? "another process runs " + ends.neighbour()
                                + "; give the member a url, so that it can be dialled"
                        : "not connected yet");
    }

    @Override
    public void start() {
        network.loop().execute(this::dial);
    }

    @Override
    public void send(Ends from, PeerMessage message) {
        Connection connection = live;
        if (connection == null) {
            return;
        }
        byte[] json = Json.write(MessageCodec.encode(message));
        if (json.length > Seal.MAX_MESSAGE_BYTES) {
            LOG.error(
                    "Dropped a message of {} bytes from {} to {}: too long",
                    json.length,
                    from.site(),
                    from.neighbour());
        } else {
            network.loop().execute(() -> connection.send(json));
        }
    }

    @Override
    public void restart() {
        network.loop().execute(() -> {
            Connection connection = live;
            if (connection != null) {
                connection.refuse(new Problem(Problem.Kind.ROUTINE, ends.site() + " is starting again"));
                dial();
            }
        });
    }

    @Override
    public void stop() {
        stopped = true;
    }

    @Override
    public @Nullable Problem problem() {
        return stopped ? Problem.NOT_RUNNING : problem;
    }

    Ends ends() {
        return ends;
    }

    Terms terms() {
        return terms;
    }

    /** A token that changes whenever this end loses the link, or its process starts. */
    String epoch() {
        return epoch;
    }

    /**
     * Chooses a new connection, unless it only doubles the live one. A new epoch shows that the neighbour no longer has
     * the live one, so there is no need to wait for that to fall silent.
     */
    Optional<Problem> choose(String offeredEpoch) {
        if (live != null && offeredEpoch.equals(neighbourEpoch)) {
            return Optional.of(new Problem(Problem.Kind.ROUTINE, "another connection was chosen"));
        }
        neighbourEpoch = offeredEpoch;
        return Optional.empty();
    }

    void adopt(Connection connection) {
        if (!connection.isOpen()) {
            return;
        }
        Connection stale = live;
        if (stale != null) {
            stale.end(new Problem(Problem.Kind.ROUTINE, ends.neighbour() + " has connected again"));
        }
        live = connection;
        problem = null;
        problemShownUntil = Instant.MIN;
        pause = FIRST_PAUSE;
        logged.clear();
        LOG.info("The link from {} to {} is up", ends.site(), ends.neighbour());
        listener.linkChanged(ends, true);
    }

    void received(PeerMessage message) {
        listener.received(ends, message);
    }

    /** A connection to the neighbour has ended, live or not. */
    void lost(Connection connection, Problem why) {
        if (!connection.equals(live)) {
            note(why);
            return;
        }
        live = null;
        epoch = UUID.randomUUID().toString();
        note(why);
        listener.linkChanged(ends, false);
        dialAfterPause();
    }

    void dialFailed(Problem why) {
        note(why);
        dialEnded();
    }

    void dialEnded() {
        dialling = false;
        dialAfterPause();
    }

    private void dial() {
        if (!urls.isEmpty() && live == null && !dialling && !stopped) {
            dialling = true;
            network.dial(urls.get(nextUrl), this);
            nextUrl = (nextUrl + 1) % urls.size();
        }
    }

    private void dialAfterPause() {
        if (live == null && !pausing && !stopped) {
            pausing = true;
            network.loop().after(pause, () -> {
                pausing = false;
                dial();
            });
            pause = Collections.min(List.of(pause.multipliedBy(2), LONGEST_PAUSE));
        }
    }

    private void note(Problem why) {
        Instant now = terms.time().now();
        if (live != null || stopped || (!why.isDisagreement() && now.isBefore(problemShownUntil))) {
            return;
        }
        problem = why;
        problemShownUntil = why.isDisagreement() ? now.plus(DISAGREEMENT_SHOWN) : Instant.MIN;
        if (why.kind() != Problem.Kind.ROUTINE && logged.add(why.kind())) {
            LOG.warn("The link from {} to {} is down: {}", ends.site(), ends.neighbour(), why.text());
        }
    }
}
