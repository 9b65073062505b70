package cpms.ocpp.rpc;

import static java.nio.charset.StandardCharsets.UTF_8;

import cpms.core.time.Timekeeper;
import io.netty.bootstrap.Bootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.handler.codec.http.HttpClientCodec;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextBuilder;
import java.net.URI;
import java.net.URLEncoder;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** Dials OCPP backends as a charger does. Any number of sessions share its threads. Thread-safe. */
public final class RpcClient implements AutoCloseable {
    private static final int MAX_RESPONSE_BYTES = 64 * 1024;

    private final Loops loops;
    private final List<X509Certificate> authorities;
    private @Nullable SslContext tls;

    public RpcClient(Timekeeper time) {
        this(time, List.of());
    }

    /** The authorities are trusted for {@code wss} in place of Java's own, unless there are none. */
    public RpcClient(Timekeeper time, List<X509Certificate> authorities) {
        this.authorities = List.copyOf(authorities);
        loops = new Loops("ocpp-client", time);
    }

    /** A lane for one charger to keep its state on, through all its connections. */
    public Lane lane() {
        return loops.nextLane();
    }

    /** Connects on a lane of its own. */
    public CompletableFuture<RpcSession> connect(
            URI backend, String id, String password, OcppVersion version, RpcHandler handler) {
        return connect(lane(), backend, id, password, version, handler);
    }

    /**
     * Connects, and holds time until the future's continuations have run. It fails with a {@link RefusedException} if
     * the backend turns the handshake down, or else with what went wrong. The handler then hears nothing.
     *
     * @param backend a {@code ws} or {@code wss} address, such as {@code ws://host:8887/ocpp}, to which the id is added
     */
    public CompletableFuture<RpcSession> connect(
            Lane lane, URI backend, String id, String password, OcppVersion version, RpcHandler handler) {
        boolean secure = "wss".equals(backend.getScheme());
        if (backend.getHost() == null || !(secure || "ws".equals(backend.getScheme()))) {
            return CompletableFuture.failedFuture(new IllegalArgumentException(
                    "a backend's address looks like ws://host:8887/ocpp or wss://host/ocpp, unlike " + backend));
        }
        ClientHandshake handshake = new ClientHandshake(lane, addressOf(backend, id), id, password, version, handler);
        int port = backend.getPort() >= 0 ? backend.getPort() : secure ? 443 : 80;
        lane.execute(() -> {
            try {
                handshake.watch(dial(lane, backend.getHost(), port, secure ? tls() : null, handshake));
            } catch (SSLException | RuntimeException e) {
                handshake.fail(e);
            }
        });
        return handshake.session();
    }

    /** Closes every session, and waits for the threads to end. Not for use on a lane. */
    @Override
    public void close() {
        loops.close();
    }

    private static URI addressOf(URI backend, String id) {
        String path = backend.getRawPath().replaceFirst("/$", "");
        String query = backend.getRawQuery() == null ? "" : "?" + backend.getRawQuery();
        return backend.resolve(path + "/" + URLEncoder.encode(id, UTF_8).replace("+", "%20") + query);
    }

    private static ChannelFuture dial(
            Lane lane, String host, int port, @Nullable SslContext tls, ClientHandshake handshake) {
        return new Bootstrap()
                .group(lane.loop())
                .channel(NioSocketChannel.class)
                .handler(new ChannelInitializer<Channel>() {
                    @Override
                    protected void initChannel(Channel channel) {
                        if (tls != null) {
                            channel.pipeline().addLast(tls.newHandler(channel.alloc(), host, port));
                        }
                        channel.pipeline()
                                .addLast(
                                        new HttpClientCodec(), new HttpObjectAggregator(MAX_RESPONSE_BYTES), handshake);
                    }
                })
                .connect(host, port);
    }

    /** Made on first use, since loading the trust store is slow. */
    private synchronized SslContext tls() throws SSLException {
        if (tls == null) {
            SslContextBuilder builder = SslContextBuilder.forClient().endpointIdentificationAlgorithm("HTTPS");
            tls = (authorities.isEmpty() ? builder : builder.trustManager(authorities)).build();
        }
        return tls;
    }
}
