package cpms.server.peers;

import cpms.config.tls.TlsFiles;
import cpms.core.group.LinkGraph;
import cpms.core.group.Shares;
import cpms.core.peers.PeerMessage;
import cpms.core.settings.GroupSettings;
import cpms.core.settings.Rules;
import cpms.core.time.Timekeeper;
import cpms.server.endtoend.Ports;
import cpms.server.tls.Keyring;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/** Stands for a process that runs some of the line north, south, west. It notes all that it is told. */
final class Member implements PeerLinks.Listener, AutoCloseable {
    static final String SECRET = "correct horse battery staple";

    final int port;
    final List<String> changes = new CopyOnWriteArrayList<>();
    final List<PeerMessage> messages = new CopyOnWriteArrayList<>();
    final Map<String, List<URI>> urls = new HashMap<>();
    String secret = SECRET;
    long limitW = 20_000;
    volatile Duration clockError = Duration.ZERO;
    volatile boolean maySend = true;
    volatile Runnable onChange = () -> {};
    String origin = "ws://127.0.0.1:";
    TlsFiles tls = TlsFiles.NONE;
    PeerLinks links;
    private Keyring keyring;

    private final Timekeeper time;
    private final Set<String> sites;

    Member(Timekeeper time, String... sites) throws IOException {
        this.time = time;
        this.sites = Set.of(sites);
        port = Ports.free();
    }

    static InetSocketAddress loopback(int port) {
        return new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
    }

    Member dials(String neighbour, int atPort) {
        urls.computeIfAbsent(neighbour, none -> new ArrayList<>()).add(URI.create(origin + atPort));
        return this;
    }

    Member start() throws IOException {
        LinkGraph line =
                new LinkGraph(Map.of("north", List.of("south"), "south", List.of("west"), "west", List.<String>of()));
        GroupSettings group = new GroupSettings(limitW, Shares.equal(line.members()), line);
        keyring = Keyring.open(tls, time);
        links = new PeerLinks(
                group,
                Rules.defaults(),
                secret,
                urls,
                new PeerLinks.Locals(sites, keyring, () -> maySend),
                new OwnClock(),
                this);
        links.listen(loopback(port));
        links.start();
        return this;
    }

    boolean isUp() {
        return !changes.isEmpty() && changes.get(changes.size() - 1).endsWith(" up");
    }

    /** Of its first link. */
    String problem() {
        return String.valueOf(links.links().get(0).problem());
    }

    @Override
    public void linkChanged(String site, String neighbour, boolean up) {
        changes.add(site + "-" + neighbour + (up ? " up" : " down"));
        onChange.run();
    }

    @Override
    public void received(String site, String neighbour, PeerMessage message) {
        messages.add(message);
    }

    @Override
    public void close() {
        if (links != null) {
            links.close();
            keyring.close();
        }
    }

    private final class OwnClock implements Timekeeper {
        @Override
        public Instant now() {
            return time.now().plus(clockError);
        }

        @Override
        public Alarm at(Instant when, Runnable task) {
            return time.at(when.minus(clockError), task);
        }

        @Override
        public Hold hold() {
            return time.hold();
        }
    }
}
