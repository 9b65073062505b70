package cpms.ocpp.rpc;

import com.google.gson.JsonObject;
import cpms.core.time.Timekeeper;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** This end's calls: one outstanding, and the rest waiting in order. Confined to the lane. */
final class Outbox {

    /** A call, which holds time until the continuations of its answer have run. */
    record Outgoing(
            String action,
            JsonObject payload,
            Duration timeout,
            CompletableFuture<Answer> answer,
            Timekeeper.Hold hold) {

        void settle(Answer outcome) {
            answer.complete(outcome);
            hold.release();
        }
    }

    private record Outstanding(String id, Outgoing call, Timekeeper.Alarm deadline) {}

    private final Lane lane;
    private final Consumer<String> wire;
    private final Runnable onTimeout;
    private final Queue<Outgoing> waiting = new ArrayDeque<>();
    private @Nullable Outstanding outstanding;

    Outbox(Lane lane, Consumer<String> wire, Runnable onTimeout) {
        this.lane = lane;
        this.wire = wire;
        this.onTimeout = onTimeout;
    }

    void add(Outgoing call) {
        waiting.add(call);
    }

    void sendNext() {
        if (outstanding != null || waiting.isEmpty()) {
            return;
        }
        Outgoing call = waiting.remove();
        // Random, since a charger may answer a call of an earlier socket on this one.
        String id = UUID.randomUUID().toString();
        outstanding = new Outstanding(id, call, lane.after(call.timeout(), () -> {
            settle(id, Answer.Missing.TIMED_OUT);
            onTimeout.run();
        }));
        wire.accept(Frames.call(id, call.action(), call.payload()));
    }

    /** An answer to anything but the outstanding call is too late or mistaken, and is dropped. */
    void settle(String id, Answer answer) {
        Outstanding settled = outstanding;
        if (settled != null && settled.id().equals(id)) {
            outstanding = null;
            settled.deadline().cancel();
            settled.call().settle(answer);
        }
    }

    void abandon() {
        if (outstanding != null) {
            settle(outstanding.id(), Answer.Missing.DISCONNECTED);
        }
        while (!waiting.isEmpty()) {
            waiting.remove().settle(Answer.Missing.NOT_SENT);
        }
    }
}
