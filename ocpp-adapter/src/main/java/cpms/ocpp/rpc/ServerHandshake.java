package cpms.ocpp.rpc;

import static java.nio.charset.StandardCharsets.UTF_8;

import cpms.core.time.Timekeeper;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.QueryStringDecoder;
import io.netty.handler.codec.http.websocketx.WebSocketHandshakeException;
import io.netty.handler.codec.http.websocketx.WebSocketServerHandshaker13;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The backend's side of the opening handshake: who is calling, in which version, and with what password. */
final class ServerHandshake extends SimpleChannelInboundHandler<FullHttpRequest> {
    private static final Logger LOG = LoggerFactory.getLogger(ServerHandshake.class);
    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final int RETRY_AFTER_SECONDS = 5;
    private static final int LONGEST_LOGGED_PATH = 160;
    private static final Pattern PATH = Pattern.compile("/ocpp/(?:.*/)?([^/\\p{Cntrl}]{1,128})/?");
    private static final Pattern BASIC = Pattern.compile("(?i:Basic) +(\\S+)");

    private final Lane lane;
    private final RpcServer.Gate gate;
    private Timekeeper.Alarm deadline = () -> {};

    ServerHandshake(Lane lane, RpcServer.Gate gate) {
        this.lane = lane;
        this.gate = gate;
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
    protected void channelRead0(ChannelHandlerContext context, FullHttpRequest request) {
        // The charger lets go of time when it has our response, which is before the session has set its alarms.
        Timekeeper.Hold hold = lane.hold();
        try {
            upgrade(context.channel(), request);
        } catch (RefusedException e) {
            refuse(context.channel(), request, e.status(), String.valueOf(e.getMessage()));
        } catch (WebSocketHandshakeException | IllegalArgumentException e) {
            refuse(context.channel(), request, 400, "this is not a well-formed WebSocket handshake");
        } finally {
            hold.release();
        }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        LOG.debug("A handshake from {} failed", context.channel().remoteAddress(), cause);
        Wire.drop(context.channel());
    }

    private void upgrade(Channel channel, FullHttpRequest request) throws RefusedException {
        if (request.decoderResult().isFailure()) {
            throw new RefusedException(400, "the request cannot be read");
        }
        String id = id(request);
        List<String> offered = request.headers().getAll(HttpHeaderNames.SEC_WEBSOCKET_PROTOCOL);
        OcppVersion version = version(offered);
        Function<RpcSession, RpcHandler> handlerFor = gate.admit(id, password(request, id), version);
        if (!offered.isEmpty()) {
            // Netty reads only the first of several such headers.
            request.headers().set(HttpHeaderNames.SEC_WEBSOCKET_PROTOCOL, version.subprotocol());
        }
        new WebSocketServerHandshaker13(request.uri(), version.subprotocol(), true, Wire.MAX_FRAME_BYTES)
                .handshake(channel, request)
                .addListener(ChannelFutureListener.CLOSE_ON_FAILURE);
        channel.pipeline().remove(this);
        RpcSession session = new RpcSession(id, version, lane, channel, handlerFor);
        LOG.debug("{} connected with OCPP {}", id, session.version().label());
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

    private static byte[] password(FullHttpRequest request, String id) throws RefusedException {
        Matcher basic = BASIC.matcher(request.headers().get(HttpHeaderNames.AUTHORIZATION, ""));
        byte[] credentials = basic.matches() ? decoded(basic.group(1)) : new byte[0];
        byte[] user = (id + ":").getBytes(UTF_8);
        if (credentials.length < user.length || !Arrays.equals(user, Arrays.copyOf(credentials, user.length))) {
            throw new RefusedException(401, "use HTTP Basic authentication, with the charger's id as the user");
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

    /** The path tells an installer which charger it was. It is a stranger's text, and a query may hold a secret. */
    private static String loggablePath(FullHttpRequest request) {
        String path = new QueryStringDecoder(request.uri()).rawPath();
        return path.substring(0, Math.min(path.length(), LONGEST_LOGGED_PATH)).replaceAll("[^!-~]", "?");
    }

    private static void refuse(Channel channel, FullHttpRequest request, int status, String reason) {
        LOG.info("Refused {} from {}: {}", loggablePath(request), channel.remoteAddress(), reason);
        FullHttpResponse response = new DefaultFullHttpResponse(
                HttpVersion.HTTP_1_1, HttpResponseStatus.valueOf(status), Unpooled.copiedBuffer(reason + "\n", UTF_8));
        response.headers()
                .set(HttpHeaderNames.CONTENT_TYPE, "text/plain; charset=utf-8")
                .set(HttpHeaderNames.CONNECTION, "close")
                .setInt(HttpHeaderNames.CONTENT_LENGTH, response.content().readableBytes());
        if (status == 401) {
            response.headers().set(HttpHeaderNames.WWW_AUTHENTICATE, "Basic realm=\"ocpp\"");
        } else if (status == 503) {
            response.headers().setInt(HttpHeaderNames.RETRY_AFTER, RETRY_AFTER_SECONDS);
        }
        channel.writeAndFlush(response).addListener(ChannelFutureListener.CLOSE);
    }
}
