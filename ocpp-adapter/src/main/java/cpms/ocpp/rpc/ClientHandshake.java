package cpms.ocpp.rpc;

import static java.nio.charset.StandardCharsets.UTF_8;

import cpms.core.time.Timekeeper;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.http.DefaultHttpHeaders;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.websocketx.WebSocketClientHandshaker;
import io.netty.handler.codec.http.websocketx.WebSocketClientHandshakerFactory;
import io.netty.handler.codec.http.websocketx.WebSocketVersion;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Base64;
import java.util.concurrent.CompletableFuture;

/** A charger's side of the opening handshake. It holds time from its making until it has succeeded or failed. */
final class ClientHandshake extends SimpleChannelInboundHandler<FullHttpResponse> {
    private static final Duration TIMEOUT = Duration.ofSeconds(30);

    private final Lane lane;
    private final String id;
    private final OcppVersion version;
    private final RpcHandler handler;
    private final WebSocketClientHandshaker handshaker;
    private final CompletableFuture<RpcSession> session = new CompletableFuture<>();
    private final Timekeeper.Hold hold;
    private Timekeeper.Alarm deadline = () -> {};

    ClientHandshake(Lane lane, URI address, String id, String password, OcppVersion version, RpcHandler handler) {
        this.lane = lane;
        this.id = id;
        this.version = version;
        this.handler = handler;
        String credentials = Base64.getEncoder().encodeToString((id + ":" + password).getBytes(UTF_8));
        handshaker = WebSocketClientHandshakerFactory.newHandshaker(
                address,
                WebSocketVersion.V13,
                version.subprotocol(),
                false,
                new DefaultHttpHeaders().set(HttpHeaderNames.AUTHORIZATION, "Basic " + credentials),
                Listener.USUAL_FRAME_BYTES);
        hold = lane.hold();
    }

    CompletableFuture<RpcSession> session() {
        return session;
    }

    void watch(ChannelFuture connecting) {
        deadline = lane.after(TIMEOUT, () -> {
            fail(new IOException("the backend did not finish the handshake in " + TIMEOUT.toSeconds() + " s"));
            Wire.drop(connecting.channel());
        });
        connecting.addListener(connected -> {
            if (!connected.isSuccess()) {
                fail(connected.cause());
            }
        });
    }

    void fail(Throwable cause) {
        session.completeExceptionally(cause);
        finish();
    }

    @Override
    public void channelActive(ChannelHandlerContext context) {
        handshaker.handshake(context.channel()).addListener(ChannelFutureListener.FIRE_EXCEPTION_ON_FAILURE);
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, FullHttpResponse response) throws RefusedException {
        int status = response.status().code();
        if (status != HttpResponseStatus.SWITCHING_PROTOCOLS.code()) {
            throw new RefusedException(status, "the backend answered " + HttpResponseStatus.valueOf(status));
        }
        handshaker.finishHandshake(context.channel(), response);
        context.pipeline().remove(this);
        session.complete(
                new RpcSession(id, version, lane, context.channel(), Listener.USUAL_FRAME_BYTES, opened -> handler));
        finish();
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
        fail(new IOException("the backend closed the connection during the handshake"));
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        fail(cause);
        Wire.drop(context.channel());
    }

    private void finish() {
        deadline.cancel();
        hold.release();
    }
}
