package cpms.server.peers;

import com.fasterxml.jackson.databind.node.ObjectNode;
import cpms.core.time.Timekeeper;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.handler.codec.DecoderException;
import io.netty.handler.codec.http.websocketx.BinaryWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolHandler;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javax.net.ssl.SSLHandshakeException;
import org.jspecify.annotations.Nullable;

/**
 * One WebSocket that carries JSON messages, first in the open and then sealed. It ends when the other end is silent,
 * reads too slowly or sends something malformed. Used only on the {@link Loop}.
 */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write closes the channel, which channelInactive hears of.
final class Connection extends SimpleChannelInboundHandler<Object> {
    static final Duration BEAT = Duration.ofSeconds(1);

    /** Silence is counted in beats, not read off the clock, so that a pause of our own counts as one beat. */
    static final int MAX_QUIET_BEATS = 5;

    static final int MAX_BACKLOG_BYTES = 4 * Seal.MAX_MESSAGE_BYTES;

    /** What is being said on the connection just now. */
    interface Stage {
        /** The listener has accepted the WebSocket. */
        default void opened() {}

        /** Throws {@link IllegalArgumentException} for a malformed message, which ends the connection. */
        void heard(Fields message);

        default void beat() {}

        void ended(Problem problem);
    }

    private final Channel channel;
    private final Loop loop;
    private final BooleanSupplier maySend;

    /** Null once the connection has ended. */
    private @Nullable Stage stage;

    private @Nullable Seal seal;
    private Timekeeper.Alarm nextBeat = () -> {};
    private int quietBeats;

    Connection(Channel channel, Loop loop, BooleanSupplier maySend) {
        this.maySend = maySend;
        this.channel = channel;
        this.loop = loop;
        channel.config().setWriteBufferWaterMark(new WriteBufferWaterMark(MAX_BACKLOG_BYTES, MAX_BACKLOG_BYTES));
    }

    void enter(Stage next) {
        stage = next;
    }

    /** Every message from here on is authenticated, both ways. */
    void seal(Seal agreed) {
        seal = agreed;
    }

    boolean isOpen() {
        return stage != null;
    }

    void send(ObjectNode message) {
        send(Json.write(message));
    }

    void send(byte[] message) {
        if (!maySend.getAsBoolean()) {
            end(Problem.NOT_RUNNING);
        }
        if (!isOpen()) {
            return;
        }
        for (byte[] frame : seal == null ? List.of(message) : seal.frames(message)) {
            channel.write(new BinaryWebSocketFrame(Unpooled.wrappedBuffer(frame)));
        }
        channel.flush();
    }

    /** Tells the other end why, and leaves it until the next beat to hang up, lest a reset destroy the message. */
    void refuse(Problem problem) {
        send(problem.toRefusal());
        leaveStage(problem);
    }

    void end(Problem problem) {
        leaveStage(problem);
        channel.close();
    }

    @Override
    public void channelActive(ChannelHandlerContext context) {
        nextBeat = loop.after(BEAT, this::beat);
    }

    @Override
    public void userEventTriggered(ChannelHandlerContext context, Object event) {
        if (event instanceof WebSocketServerProtocolHandler.HandshakeComplete && stage != null) {
            stage.opened();
        }
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, Object frame) {
        Stage current = stage;
        if (current == null) {
            return;
        }
        try {
            unwrap(frame).map(Json::read).ifPresent(current::heard);
        } catch (IllegalArgumentException | ArithmeticException e) {
            end(Problem.of(Problem.Kind.PROTOCOL, "a message was rejected", e));
        }
    }

    /** The first change is always the backlog passing its limit. */
    @Override
    public void channelWritabilityChanged(ChannelHandlerContext context) {
        end(new Problem(Problem.Kind.BROKEN, "the other end reads too slowly"));
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        Throwable inner = cause instanceof DecoderException ? cause.getCause() : cause;
        if (inner instanceof SSLHandshakeException tls && tls.getCause() instanceof CertificateException) {
            end(Problem.of(
                    Problem.Kind.CERTIFICATE,
                    "the neighbour's certificate is refused; check its url, and tls.peerCa",
                    tls));
        } else {
            end(Problem.of(Problem.Kind.BROKEN, "the connection failed", cause));
        }
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
        nextBeat.cancel();
        leaveStage(new Problem(Problem.Kind.BROKEN, "the connection was closed"));
    }

    private Optional<byte[]> unwrap(Object frame) {
        if (!(frame instanceof BinaryWebSocketFrame binary)) {
            throw new IllegalArgumentException("it is not a binary frame");
        }
        byte[] bytes = ByteBufUtil.getBytes(binary.content());
        if (seal == null) {
            return Optional.of(bytes);
        }
        // Only sealed frames break the silence, which also bounds the time for a handshake.
        quietBeats = 0;
        return seal.open(bytes);
    }

    private void beat() {
        if (stage == null || ++quietBeats > MAX_QUIET_BEATS) {
            end(new Problem(
                    Problem.Kind.BROKEN,
                    "nothing was heard for "
                            + BEAT.multipliedBy(MAX_QUIET_BEATS).toSeconds() + " s"));
        } else {
            nextBeat = loop.after(BEAT, this::beat);
            stage.beat();
        }
    }

    private void leaveStage(Problem problem) {
        Stage last = stage;
        stage = null;
        if (last != null) {
            last.ended(problem);
        }
    }
}
