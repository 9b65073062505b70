package cpms.ocpp.rpc;

import static java.nio.charset.StandardCharsets.UTF_8;

import cpms.core.time.Timekeeper;
import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPipeline;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.handler.codec.TooLongFrameException;
import io.netty.handler.codec.compression.DecompressionException;
import io.netty.handler.codec.http.websocketx.CloseWebSocketFrame;
import io.netty.handler.codec.http.websocketx.CorruptedWebSocketFrameException;
import io.netty.handler.codec.http.websocketx.PingWebSocketFrame;
import io.netty.handler.codec.http.websocketx.PongWebSocketFrame;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketCloseStatus;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketFrameDecoder;
import io.netty.util.concurrent.Future;
import java.io.IOException;
import java.util.concurrent.TimeUnit;

/** The WebSocket under a session: whole messages in and out within their limits, pings, and the closing handshake. */
final class Wire extends SimpleChannelInboundHandler<WebSocketFrame> {
    private static final int MAX_UNREAD_BYTES = 2 << 20;

    /** A parsed value takes a hundred bytes of heap however short its text, and no real message is this dense. */
    private static final int FEWEST_BYTES_A_VALUE = 10;

    /** In real time, since sped-up time stands still while we wait. */
    private static final long GOODBYE_MS = 1000;

    private final Channel channel;
    private final Lane lane;
    private final RpcSession session;
    private final int maxFrameBytes;
    private final Allowance allowance;
    private final Joiner joiner;
    private final Turnstile turnstile;
    private WebSocketCloseStatus status = WebSocketCloseStatus.NORMAL_CLOSURE;
    private boolean peerIsDone;

    private Wire(Channel channel, Lane lane, RpcSession session, int maxFrameBytes) {
        this.channel = channel;
        this.lane = lane;
        this.session = session;
        this.maxFrameBytes = maxFrameBytes;
        allowance = new Allowance(lane, maxFrameBytes);
        joiner = new Joiner(maxFrameBytes, bytes -> pay(bytes / Turnstile.THINNING_DISCOUNT));
        turnstile = new Turnstile(this::pay, joiner::isThinning);
    }

    static Wire attach(Channel channel, Lane lane, RpcSession session, int maxFrameBytes) {
        Wire wire = new Wire(channel, lane, session, maxFrameBytes);
        channel.config().setWriteBufferWaterMark(new WriteBufferWaterMark(MAX_UNREAD_BYTES, MAX_UNREAD_BYTES));
        ChannelPipeline pipeline = channel.pipeline();
        pipeline.addAfter(pipeline.context(WebSocketFrameDecoder.class).name(), null, wire.turnstile)
                .addLast(wire.joiner, wire);
        return wire;
    }

    /** Closes a channel whose fate nobody waits for. */
    static void drop(Channel channel) {
        channel.close().addListener(ChannelFutureListener.FIRE_EXCEPTION_ON_FAILURE);
    }

    void write(String text) {
        send(new TextWebSocketFrame(text));
    }

    /** Whether the other end has sent so much that its next call must wait. If so, the task is run afterwards. */
    boolean defers(Runnable task) {
        return allowance.defers(task);
    }

    /** The other end answers a goodbye only after it has ended its session, so time is held until then. */
    void hangUp() {
        if (!channel.isActive()) {
            return;
        }
        Timekeeper.Hold hold = lane.hold();
        Future<?> patience = lane.loop().schedule(() -> drop(channel), GOODBYE_MS, TimeUnit.MILLISECONDS);
        channel.closeFuture().addListener(closed -> {
            patience.cancel(false);
            hold.release();
        });
        channel.writeAndFlush(new CloseWebSocketFrame(status))
                .addListener(peerIsDone ? ChannelFutureListener.CLOSE : ChannelFutureListener.CLOSE_ON_FAILURE);
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, WebSocketFrame frame) {
        lane.runHeld(() -> read(frame));
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
        lane.runHeld(session::end);
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        peerIsDone = true;
        lane.runHeld(() -> {
            if (cause instanceof IOException) {
                session.end();
            } else if (isTooBig(cause)) {
                refuseAsTooBig();
            } else {
                refuse(WebSocketCloseStatus.PROTOCOL_ERROR, cause.toString());
            }
        });
    }

    /** Each of the decoder, the inflater and the joiner of fragments has its own way to say so. */
    private static boolean isTooBig(Throwable cause) {
        return cause instanceof TooLongFrameException
                || (cause instanceof CorruptedWebSocketFrameException corrupted
                        && corrupted.closeStatus().equals(WebSocketCloseStatus.MESSAGE_TOO_BIG))
                || (cause instanceof DecompressionException
                        && String.valueOf(cause.getMessage()).contains("maximum size"));
    }

    private boolean pay(int cost) {
        if (session.isOpen() && !allowance.spend(cost)) {
            lane.runHeld(() ->
                    refuse(WebSocketCloseStatus.POLICY_VIOLATION, "it sends too fast, without waiting for answers"));
        }
        return session.isOpen();
    }

    private void read(WebSocketFrame frame) {
        session.heard();
        if (frame instanceof CloseWebSocketFrame) {
            peerIsDone = true;
            session.end();
            drop(channel);
        } else if (frame instanceof PingWebSocketFrame) {
            send(new PongWebSocketFrame(frame.content().retain()));
        } else if (!(frame instanceof PongWebSocketFrame)) {
            readMessage(frame.content());
        }
    }

    private void readMessage(ByteBuf content) {
        if (content.readableBytes() > maxFrameBytes) {
            refuseAsTooBig();
            return;
        }
        String text = content.toString(UTF_8);
        int maxValues = maxFrameBytes / FEWEST_BYTES_A_VALUE;
        if (text.length() > maxValues
                && text.chars().filter(c -> c == ',' || c == '[' || c == '{').count() > maxValues) {
            refuse(WebSocketCloseStatus.MESSAGE_TOO_BIG, "it sent a frame of more than " + maxValues + " JSON values");
        } else if (!turnstile.isCompressing() || pay(content.readableBytes())) {
            session.receive(text);
        }
    }

    private void refuseAsTooBig() {
        refuse(WebSocketCloseStatus.MESSAGE_TOO_BIG, "it sent a frame of more than " + maxFrameBytes + " bytes");
    }

    private void refuse(WebSocketCloseStatus why, String reason) {
        status = why;
        session.fail(reason);
    }

    private void send(WebSocketFrame frame) {
        if (channel.isWritable()) {
            channel.writeAndFlush(frame).addListener(ChannelFutureListener.CLOSE_ON_FAILURE);
        } else {
            frame.release();
            peerIsDone = true;
            lane.execute(() -> refuse(WebSocketCloseStatus.POLICY_VIOLATION, "it does not read what we send"));
        }
    }
}
