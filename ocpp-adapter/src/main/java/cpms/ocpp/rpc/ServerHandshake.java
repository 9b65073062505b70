package cpms.ocpp.rpc;

import static java.nio.charset.StandardCharsets.UTF_8;

import cpms.core.time.Timekeeper;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPipeline;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.DecoderException;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaderValues;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.QueryStringDecoder;
import io.netty.handler.codec.http.websocketx.WebSocketFrameDecoder;
import io.netty.handler.codec.http.websocketx.WebSocketHandshakeException;
import io.netty.handler.codec.http.websocketx.WebSocketServerHandshaker13;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SSLException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The backend's side of the opening handshake: who is calling, in which version, and with what password. */
final class ServerHandshake extends SimpleChannelInboundHandler<FullHttpRequest> {
    private static final Logger LOG = LoggerFactory.getLogger(ServerHandshake.class);
    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final int RETRY_AFTER_SECONDS = 5;

    /** The second is where chargers that were set up for SteVe connect. */
    private static final Pattern PATH =
            Pattern.compile("/(?:ocpp|steve/websocket/CentralSystemService)/(?:.*/)?([^/\\p{Cntrl}]{1,128})/?");

    private static final Pattern BASIC = Pattern.compile("(?i:Basic) +(\\S+)");

    private final Lane lane;
    private final Porch porch;
    private final Runnable leaveLobby;
    private Timekeeper.Alarm deadline = () -> {};
    private boolean asked;
    private final ChannelHandler hush = new SimpleChannelInboundHandler<ByteBuf>() {
        @Override
        protected void channelRead0(ChannelHandlerContext context, ByteBuf early) {
            Wire.drop(context.channel());
        }
    };

    ServerHandshake(Lane lane, Porch porch, Runnable leaveLobby) {
        this.lane = lane;
        this.porch = porch;
        this.leaveLobby = leaveLobby;
    }

    @Override
    public void handlerAdded(ChannelHandlerContext context) {
        deadline = lane.after(TIMEOUT, () -> Wire.drop(context.channel()));
    }

    @Override
    public void handlerRemoved(ChannelHandlerContext context) {
        deadline.cancel();
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, FullHttpRequest received) {
        Channel channel = context.channel();
        if (asked || !channel.isActive()) {
            Wire.drop(channel);
            return;
        }
        asked = true;
        // A copy without the body, which Netty takes back when this method returns.
        FullHttpRequest request = received.replace(Unpooled.EMPTY_BUFFER);
        try {
            Knock knock = knock(channel, request);
            leaveLobby.run();
            // Nothing may come before our answer, so whatever does is not worth decoding.
            channel.pipeline()
                    .addBefore(channel.pipeline().context(HttpServerCodec.class).name(), null, hush);
            lane.follow(() -> porch.admit(knock), (handlerFor, failure) -> {
                if (failure != null) {
                    refuse(channel, request, asRefusal(failure));
                } else if (channel.isActive()) {
                    upgrade(channel, request, knock, handlerFor);
                }
            });
        } catch (RefusedException e) {
            refuse(channel, request, e);
        } catch (IllegalArgumentException e) {
            refuse(channel, request, malformed());
        }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        if ((cause instanceof DecoderException ? cause.getCause() : cause) instanceof SSLException tls) {
            porch.refusals().log("TLS", context.channel(), String.valueOf(tls.getMessage()));
        } else {
            LOG.debug("A handshake from {} failed", context.channel().remoteAddress(), cause);
        }
        Wire.drop(context.channel());
    }

    private static Knock knock(Channel channel, FullHttpRequest request) throws RefusedException {
        if (request.decoderResult().isFailure()) {
            throw new RefusedException(400, "the request cannot be read");
        }
        String id = id(request);
        OcppVersion version = version(request.headers().getAll(HttpHeaderNames.SEC_WEBSOCKET_PROTOCOL));

        return new Knock(id, version, password(request, id), OptionalTls.originOf(channel), channel::isActive);
    }

    private void upgrade(
            Channel channel, FullHttpRequest request, Knock knock, Function<RpcSession, RpcHandler> handlerFor) {
        String subprotocol = knock.version().subprotocol();
        // Some chargers leave this out or misword it. The Upgrade header and the key show what they want.
        request.headers().set(HttpHeaderNames.CONNECTION, HttpHeaderValues.UPGRADE);
        if (request.headers().contains(HttpHeaderNames.SEC_WEBSOCKET_PROTOCOL)) {
            // Netty reads only the first of several such headers.
            request.headers().set(HttpHeaderNames.SEC_WEBSOCKET_PROTOCOL, subprotocol);
        }
        try {
            new WebSocketServerHandshaker13(request.uri(), subprotocol, true, porch.maxFrameBytes())
                    .handshake(channel, request)
                    .addListener(ChannelFutureListener.CLOSE_ON_FAILURE);
        } catch (WebSocketHandshakeException e) {
            refuse(channel, request, malformed());
            return;
        }
        ChannelPipeline pipeline = channel.pipeline().remove(hush).remove(this);
        pipeline.addBefore(pipeline.context(WebSocketFrameDecoder.class).name(), null, new Splitter());
        RpcSession session =
                new RpcSession(knock.id(), knock.version(), lane, channel, porch.maxFrameBytes(), handlerFor);
        LOG.debug("{} connected with OCPP {}", knock.id(), session.version().label());
    }

    private static RefusedException malformed() {
        return new RefusedException(400, "this is not a well-formed WebSocket handshake");
    }

    private static RefusedException asRefusal(Throwable failure) {
        if ((failure instanceof CompletionException ? failure.getCause() : failure)
                instanceof RefusedException refusal) {
            return refusal;
        }
        LOG.warn("A charger's login could not be checked", failure);
        return new RefusedException(503, "the login could not be checked; try again shortly");
    }

    /** The last segment of the path, since some chargers put more before it. */
    private static String id(FullHttpRequest request) throws RefusedException {
        Matcher path = PATH.matcher(new QueryStringDecoder(request.uri()).rawPath());
        if (!path.matches()) {
            throw new RefusedException(404, "chargers connect to /ocpp/<id>");
        }
        return QueryStringDecoder.decodeComponent(path.group(1).replace("+", "%2B"));
    }

    /** The first that we speak, in the charger's order. Only 1.6 chargers are known to name none. */
    private static OcppVersion version(List<String> offered) throws RefusedException {
        if (offered.isEmpty()) {
            return OcppVersion.V16;
        }
        return offered.stream()
                .flatMap(header -> Arrays.stream(header.split(",")))
                .flatMap(name -> OcppVersion.ofSubprotocol(name.strip()).stream())
                .findFirst()
                .orElseThrow(() -> new RefusedException(400, "offer the subprotocol ocpp1.6 or ocpp2.0.1"));
    }

    private static byte[] password(FullHttpRequest request, String id) {
        Matcher basic = BASIC.matcher(request.headers().get(HttpHeaderNames.AUTHORIZATION, ""));
        byte[] credentials = basic.matches() ? decoded(basic.group(1)) : new byte[0];
        byte[] user = (id + ":").getBytes(UTF_8);
        if (credentials.length < user.length || !Arrays.equals(user, Arrays.copyOf(credentials, user.length))) {
            return new byte[0];
        }
        return Arrays.copyOfRange(credentials, user.length, credentials.length);
    }

    private static byte[] decoded(String base64) {
        try {
            return Base64.getDecoder().decode(base64);
        } catch (IllegalArgumentException e) {
            return new byte[0];
        }
    }

    private void refuse(Channel channel, FullHttpRequest request, RefusedException refusal) {
        int status = refusal.status();
        String reason = String.valueOf(refusal.getMessage());
        // The path tells an installer which charger it was. A query may hold a secret.
        porch.refusals().log(new QueryStringDecoder(request.uri()).rawPath(), channel, reason);
        FullHttpResponse response = new DefaultFullHttpResponse(
                HttpVersion.HTTP_1_1, HttpResponseStatus.valueOf(status), Unpooled.copiedBuffer(reason + "\n", UTF_8));
        response.headers()
                .set(HttpHeaderNames.CONTENT_TYPE, "text/plain; charset=utf-8")
                .set(HttpHeaderNames.CONNECTION, "close")
                .setInt(HttpHeaderNames.CONTENT_LENGTH, response.content().readableBytes());
        if (status == 401) {
            response.headers().set(HttpHeaderNames.WWW_AUTHENTICATE, "Basic realm=\"ocpp\"");
        } else if (status == 429 || status == 503) {
            response.headers().setInt(HttpHeaderNames.RETRY_AFTER, RETRY_AFTER_SECONDS);
        }
        channel.writeAndFlush(response).addListener(ChannelFutureListener.CLOSE);
    }
}
