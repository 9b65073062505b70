package cpms.ocpp.rpc;

import static java.nio.charset.StandardCharsets.UTF_8;

import cpms.core.time.Timekeeper;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.handler.codec.http.websocketx.CloseWebSocketFrame;
import io.netty.handler.codec.http.websocketx.PingWebSocketFrame;
import io.netty.handler.codec.http.websocketx.PongWebSocketFrame;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketCloseStatus;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketFrameAggregator;
import io.netty.util.concurrent.Future;
import java.io.IOException;
import java.util.concurrent.TimeUnit;

/** The WebSocket under a session: whole messages in and out, pings, and the closing handshake. */
final class Wire extends SimpleChannelInboundHandler<WebSocketFrame> {
    static final int MAX_FRAME_BYTES = 1 << 20;

    /** In real time, since sped-up time stands still while we wait. */
    private static final long GOODBYE_MS = 1000;

    private final Channel channel;
    private final Lane lane;
    private final RpcSession session;
    private WebSocketCloseStatus status = WebSocketCloseStatus.NORMAL_CLOSURE;
    private boolean peerIsDone;

    private Wire(Channel channel, Lane lane, RpcSession session) {
        this.channel = channel;
        this.lane = lane;
        this.session = session;
    }

    static Wire attach(Channel channel, Lane lane, RpcSession session) {
        Wire wire = new Wire(channel, lane, session);
        channel.config().setWriteBufferWaterMark(new WriteBufferWaterMark(MAX_FRAME_BYTES, 2 * MAX_FRAME_BYTES));
        channel.pipeline().addLast(new WebSocketFrameAggregator(MAX_FRAME_BYTES), wire);
        return wire;
    }

    /** Closes a channel whose fate nobody waits for. */
    static void drop(Channel channel) {
        channel.close().addListener(ChannelFutureListener.FIRE_EXCEPTION_ON_FAILURE);
    }

    void write(String text) {
        send(new TextWebSocketFrame(text));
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
        status = WebSocketCloseStatus.PROTOCOL_ERROR;
        lane.runHeld(cause instanceof IOException ? session::end : () -> session.fail(cause.toString()));
    }

    private void read(WebSocketFrame frame) {
        session.heard();
        if (frame instanceof CloseWebSocketFrame) {
            peerIsDone = true;
            session.end();
            drop(channel);
        } else if (frame instanceof PingWebSocketFrame) {
            send(new PongWebSocketFrame(frame.content().retain()));
        } else if (frame.content().readableBytes() > MAX_FRAME_BYTES) {
            status = WebSocketCloseStatus.MESSAGE_TOO_BIG;
            session.fail("it sent a frame of more than " + MAX_FRAME_BYTES + " bytes");
        } else if (!(frame instanceof PongWebSocketFrame)) {
            session.receive(frame.content().toString(UTF_8));
        }
    }

    private void send(WebSocketFrame frame) {
        if (channel.isWritable()) {
            channel.writeAndFlush(frame).addListener(ChannelFutureListener.CLOSE_ON_FAILURE);
        } else {
            // It has stopped reading, and what we write would pile up without end.
            frame.release();
            drop(channel);
        }
    }
}
