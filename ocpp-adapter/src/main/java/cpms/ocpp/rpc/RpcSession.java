package cpms.ocpp.rpc;

import com.google.gson.JsonObject;
import cpms.core.time.Timekeeper;
import io.netty.channel.Channel;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One end of an open OCPP-J connection. It handles the other end's calls one after another, and has one call of its own
 * outstanding at most. None leaves while a call is being handled, and one may leave after each answer.
 */
public final class RpcSession {
    private static final Logger LOG = LoggerFactory.getLogger(RpcSession.class);
    private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(30);
    private static final Duration LONGEST_HANDLING = Duration.ofSeconds(60);

    private final String charger;
    private final OcppVersion version;
    private final Lane lane;
    private final Wire wire;
    private final Inbox inbox;
    private final Outbox outbox;
    private final RpcHandler handler;
    private Instant lastHeard;
    private boolean handling;
    private volatile boolean open = true;

    /** Takes over a channel whose WebSocket handshake is done. */
    RpcSession(
            String charger,
            OcppVersion version,
            Lane lane,
            Channel channel,
            int maxFrameBytes,
            Function<RpcSession, RpcHandler> handlerFor) {
        this.charger = charger;
        this.version = version;
        this.lane = lane;
        lastHeard = lane.now();
        wire = Wire.attach(channel, lane, this, maxFrameBytes);
        inbox = new Inbox(maxFrameBytes);
        outbox = new Outbox(lane, this::write, this::proceed);
        handler = handlerFor.apply(this);
    }

    public OcppVersion version() {
        return version;
    }

    public Lane lane() {
        return lane;
    }

    public boolean isOpen() {
        return open;
    }

    /** When the last frame of any kind came. For use on the lane. */
    public Instant lastHeard() {
        return lastHeard;
    }

    /** Makes a call with a time-out of 30 s. */
    public CompletableFuture<Answer> call(String action, JsonObject payload) {
        return call(action, payload, DEFAULT_TIMEOUT);
    }

    /**
     * Queues a call, and holds time until the continuations of its answer have run. The future never fails. Any thread
     * may call this, but only on the {@link Lane} is it certain where the continuations run.
     *
     * @param timeout counted from when the call is written
     */
    public CompletableFuture<Answer> call(String action, JsonObject payload, Duration timeout) {
        Outbox.Outgoing call = new Outbox.Outgoing(action, payload, timeout, new CompletableFuture<>(), lane.hold());
        lane.execute(() -> {
            if (open) {
                outbox.add(call);
                proceed();
            } else {
                call.settle(Answer.Missing.NOT_SENT);
            }
        });
        return call.answer();
    }

    /** Ends the session, from any thread. Time is held until the other end has seen it end. */
    public void close() {
        lane.execute(this::end);
    }

    /** Ends the session, from any thread, and logs why. */
    public void close(String reason) {
        lane.execute(() -> fail(reason));
    }

    void heard() {
        lastHeard = lane.now();
    }

    void receive(String text) {
        if (!staysOpen()) {
            return;
        }
        Frame frame = handler.read(text);
        if (frame instanceof Frame.Call call && !inbox.offer(call, text.length())) {
            fail("it sent too many calls without waiting for the answers");
        } else if (frame instanceof Frame.Reply reply) {
            outbox.settle(reply.id(), reply.answer());
        } else if (frame instanceof Frame.Malformed malformed && !isIgnored(malformed)) {
            refuse(malformed.id(), malformed.code(), malformed.description());
        }
        proceed();
    }

    void fail(String reason) {
        if (open) {
            // The reason may quote what the other end sent.
            LOG.warn("Closing the connection of {}: {}", charger, reason.replaceAll("\\p{Cntrl}", " "));
            end();
        }
    }

    void end() {
        if (!open) {
            return;
        }
        open = false;
        try {
            outbox.abandon();
            handler.closed();
        } finally {
            wire.hangUp();
        }
    }

    /** OCPP 1.6 asks that a frame of an unknown type be ignored. */
    private boolean isIgnored(Frame.Malformed frame) {
        return version == OcppVersion.V16 && frame.code() == ErrorCode.MESSAGE_TYPE;
    }

    private void proceed() {
        if (!handling && staysOpen()) {
            outbox.sendNext();
            if (!wire.defers(this::proceed)) {
                inbox.take().ifPresent(this::handle);
            }
        }
    }

    /** Asked at the last moment, since the process may have been paused since a frame was decided on. */
    private boolean staysOpen() {
        if (open && !handler.maySend()) {
            end();
        }
        return open;
    }

    private void handle(Frame.Call call) {
        handling = true;
        Timekeeper.Alarm deadline = lane.after(LONGEST_HANDLING, () -> fail("a call could not be handled in time"));
        lane.follow(() -> handler.handle(call.action(), call.payload()), (result, failure) -> {
            deadline.cancel();
            handling = false;
            try {
                answer(call, result, failure instanceof CompletionException ? failure.getCause() : failure);
            } finally {
                proceed();
            }
        });
    }

    private void answer(Frame.Call call, JsonObject result, @Nullable Throwable failure) {
        if (!staysOpen()) {
            return;
        }
        if (failure == null) {
            write(Frames.result(call.id(), result));
            handler.answered(call.action());
        } else if (failure instanceof RpcException refusal) {
            refuse(call.id(), refusal.code(), String.valueOf(refusal.getMessage()));
        } else {
            fail("a call could not be handled: " + failure);
        }
    }

    private void write(String text) {
        wire.write(text);
        handler.wrote(text);
    }

    private void refuse(String id, ErrorCode code, String description) {
        write(Frames.error(id, code.spelling(version), description));
    }
}
