package cpms.simulator.chargers;

import com.google.gson.JsonObject;
import cpms.ocpp.rpc.Answer;
import cpms.ocpp.rpc.RpcException;
import cpms.ocpp.rpc.RpcHandler;
import cpms.ocpp.rpc.RpcSession;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A charger's line to its backend. It dials until it gets through, sends one message at a time in order, and keeps
 * those about transactions until they are answered. All its methods run in a turn.
 */
final class Uplink {
    private static final Logger LOG = LoggerFactory.getLogger(Uplink.class);
    private static final Duration REDIAL = Duration.ofSeconds(2);
    private static final Duration RETRY = Duration.ofSeconds(10);

    /** How often a message about a transaction may meet an error before it is given up, lest it block the rest. */
    private static final int MAX_ERRORS = 3;

    /** A week of readings at the default interval. */
    private static final int MAX_QUEUED = 10_000;

    /** The charger, as its uplink sees it. */
    interface Listener {
        void opened();

        /** Answers a call from the backend, or throws an {@link RpcException}. */
        Payload called(String action, Fields request);
    }

    private final String chargerId;
    private final Turns turns;
    private final Function<RpcHandler, CompletableFuture<RpcSession>> dialler;
    private final Listener listener;
    private final Turns.Timer redial;
    private final Turns.Timer retry;
    private final Deque<Message> queue = new ArrayDeque<>();
    private @Nullable RpcSession session;
    private boolean awaitingAnswer;
    private boolean toldOfOutage;
    private int errors;

    Uplink(
            String chargerId,
            Turns turns,
            Function<RpcHandler, CompletableFuture<RpcSession>> dialler,
            Listener listener) {
        this.chargerId = chargerId;
        this.turns = turns;
        this.dialler = dialler;
        this.listener = listener;
        this.redial = turns.timer(this::dial);
        this.retry = turns.timer(this::sendNext);
    }

    void dial() {
        inTurn(dialler.apply(new Receiver()).handle((opened, failure) -> () -> {
            if (failure == null) {
                open(opened);
            } else {
                dialFailed(failure);
            }
        }));
    }

    boolean isOpen() {
        return session != null;
    }

    void send(Message message) {
        boolean kept = switch (message.worth()) {
            case PASSING -> isOpen();
            case UPDATE -> queue.size() < MAX_QUEUED;
            case RECORD -> true;
        };
        if (kept) {
            queue.add(message);
            sendNext();
        } else {
            message.onLoss().run();
        }
    }

    private void open(RpcSession opened) {
        session = opened;
        toldOfOutage = false;
        sendNext();
        listener.opened();
    }

    private void dialFailed(Throwable failure) {
        if (!toldOfOutage) {
            LOG.warn("{} cannot connect, and keeps trying: {}", chargerId, failure.getMessage());
            toldOfOutage = true;
        }
        redial.setAfter(REDIAL);
    }

    private void lose() {
        session = null;
        redial.setAfter(REDIAL);
        Predicate<Message> passing = message -> message.worth() == Message.Worth.PASSING;
        List<Message> lost = queue.stream().filter(passing).toList();
        queue.removeIf(passing);
        lost.forEach(message -> message.onLoss().run());
    }

    private void sendNext() {
        if (session == null || !session.isOpen() || awaitingAnswer || retry.isSet() || queue.isEmpty()) {
            return;
        }
        Message message = queue.remove();
        awaitingAnswer = true;
        inTurn(session.call(message.action(), message.payload().get().json())
                .thenApply(answer -> () -> settle(message, answer)));
    }

    private void settle(Message message, Answer answer) {
        if (answer instanceof Answer.Result result && acted(message, result)) {
            errors = 0;
        } else if (message.worth() == Message.Worth.PASSING) {
            message.onLoss().run();
        } else if (answer instanceof Answer.Missing && answer != Answer.Missing.UNREADABLE) {
            queue.addFirst(message);
        } else if (++errors < MAX_ERRORS) {
            queue.addFirst(message);
            retry.setAfter(RETRY);
        } else {
            LOG.warn("{} gives up a {} that met an error {} times", chargerId, message.action(), errors);
            errors = 0;
            message.onLoss().run();
        }
        awaitingAnswer = false;
        sendNext();
    }

    private boolean acted(Message message, Answer.Result result) {
        try {
            message.onAnswer().accept(new Fields(result.payload()));
            return true;
        } catch (RpcException e) {
            LOG.warn("{} cannot use the answer to its {}: {}", chargerId, message.action(), e.getMessage());
            return false;
        }
    }

    /** Acts at once on the thread that completes the future, so that no later frame can overtake an answer. */
    private void inTurn(CompletableFuture<Runnable> reaction) {
        reaction.thenAccept(turns::take).exceptionally(failure -> {
            LOG.error("{} failed", chargerId, failure);
            return null;
        });
    }

    private final class Receiver implements RpcHandler {
        @Override
        public CompletableFuture<JsonObject> handle(String action, JsonObject payload) {
            CompletableFuture<JsonObject> result = new CompletableFuture<>();
            turns.take(() ->
                    result.complete(listener.called(action, new Fields(payload)).json()));
            // A charger that has been closed takes no turn. Failing the call hangs up.
            result.cancel(false);
            return result;
        }

        @Override
        public void closed() {
            turns.take(Uplink.this::lose);
        }
    }
}
