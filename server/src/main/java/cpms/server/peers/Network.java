package cpms.server.peers;

import cpms.config.tls.TlsFiles;
import cpms.core.time.Timekeeper;
import cpms.ocpp.sockets.Lobby;
import io.netty.bootstrap.Bootstrap;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.handler.codec.http.HttpClientCodec;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.websocketx.WebSocketClientProtocolConfig;
import io.netty.handler.codec.http.websocketx.WebSocketClientProtocolHandler;
import io.netty.handler.codec.http.websocketx.WebSocketFrameAggregator;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolConfig;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolHandler;
import io.netty.handler.ssl.SslHandler;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.net.ssl.SSLEngine;
import org.jspecify.annotations.Nullable;

/** Listens and dials, and hands each new WebSocket to its side of the handshake. */
final class Network implements AutoCloseable {
    static final int MAX_STRANGERS = 128;
    static final int MAX_HANDSHAKE_BYTES = 8 << 10;
    private static final int CONNECT_TIMEOUT_MS = 3000;

    private final Secret secret;
    private final Function<Ends, @Nullable RemoteLink> links;
    private final PeerLinks.Locals locals;
    private final Loop loop;
    private final Lobby lobby = new Lobby(MAX_STRANGERS, MAX_HANDSHAKE_BYTES);

    /** Looking up a host and reading the trust store both block, so neither may happen on the loop. */
    private final ExecutorService lookups =
            Executors.newCachedThreadPool(new DefaultThreadFactory("peer-lookups", true));

    Network(Secret secret, Timekeeper time, Function<Ends, @Nullable RemoteLink> links, PeerLinks.Locals locals) {
        this.secret = secret;
        this.locals = locals;
        this.links = links;
        loop = new Loop(time);
    }

    Loop loop() {
        return loop;
    }

    void listen(InetSocketAddress address) throws IOException {
        ChannelFuture bound = new ServerBootstrap()
                .group(loop.group())
                .channel(NioServerSocketChannel.class)
                .childHandler(onNewChannel(this::answer))
                .bind(address)
                .awaitUninterruptibly();
        if (!bound.isSuccess()) {
            throw new IOException(
                    "cannot listen for peers on %s:%s (%s); free the port or change listen.peers"
                            .formatted(
                                    address.getHostString(),
                                    address.getPort(),
                                    bound.cause().getMessage()),
                    bound.cause());
        }
    }

    /** The link hears of the outcome, on the loop. */
    void dial(URI url, RemoteLink link) {
        Consumer<Throwable> failed = cause ->
                loop.execute(() -> link.dialFailed(Problem.of(Problem.Kind.UNREACHABLE, "cannot reach " + url, cause)));
        lookups.execute(() -> {
            try {
                boolean secure = "wss".equalsIgnoreCase(url.getScheme());
                int usualPort = secure ? 443 : 80;
                InetSocketAddress address = new InetSocketAddress(
                        InetAddress.getByName(url.getHost()), url.getPort() < 0 ? usualPort : url.getPort());
                SSLEngine tls =
                        secure ? locals.keyring().diallingPeer(address.getHostString(), address.getPort()) : null;
                loop.execute(() -> connect(url, address, tls, link, failed));
            } catch (IOException | IllegalArgumentException e) {
                failed.accept(e);
            }
        });
    }

    @Override
    public void close() {
        loop.close();
        lookups.shutdownNow();
    }

    private void answer(SocketChannel channel) {
        Supplier<SSLEngine> tls = locals.keyring().answering(TlsFiles.Port.PEERS);
        if (tls != null) {
            channel.pipeline().addLast(new SslHandler(tls.get()));
        }
        WebSocketServerProtocolConfig webSocket = WebSocketServerProtocolConfig.newBuilder()
                .websocketPath("/")
                .checkStartsWith(true)
                .maxFramePayloadLength(Seal.MAX_FRAME_BYTES)
                .sendCloseFrame(null)
                .build();
        Connection connection = equip(channel, new HttpServerCodec(), new WebSocketServerProtocolHandler(webSocket));
        connection.enter(new Answering(connection, secret, links, lobby.enter(channel)));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // addListener returns the future that it listens to.
    private void connect(
            URI url, InetSocketAddress address, @Nullable SSLEngine tls, RemoteLink link, Consumer<Throwable> failed) {
        WebSocketClientProtocolConfig webSocket = WebSocketClientProtocolConfig.newBuilder()
                .webSocketUri(url)
                .maxFramePayloadLength(Seal.MAX_FRAME_BYTES)
                .sendCloseFrame(null)
                .build();
        new Bootstrap()
                .group(loop.group())
                .channel(NioSocketChannel.class)
                .option(ChannelOption.CONNECT_TIMEOUT_MILLIS, CONNECT_TIMEOUT_MS)
                .handler(onNewChannel(channel -> {
                    if (tls != null) {
                        channel.pipeline().addLast(new SslHandler(tls));
                    }
                    Connection connection =
                            equip(channel, new HttpClientCodec(), new WebSocketClientProtocolHandler(webSocket));
                    connection.enter(new Dialling(connection, secret, link));
                }))
                .connect(address)
                .addListener(connected -> {
                    if (!connected.isSuccess()) {
                        failed.accept(connected.cause());
                    }
                });
    }

    private Connection equip(SocketChannel channel, ChannelHandler http, ChannelHandler webSocket) {
        // Averaging waits for each tiny message before it sends the next.
        channel.config().setTcpNoDelay(true);
        Connection connection = new Connection(channel, loop, locals.maySend());
        channel.pipeline()
                .addLast(
                        http,
                        new HttpObjectAggregator(MAX_HANDSHAKE_BYTES),
                        webSocket,
                        new WebSocketFrameAggregator(Seal.MAX_FRAME_BYTES),
                        connection);
        return connection;
    }

    private static ChannelHandler onNewChannel(Consumer<SocketChannel> setUp) {
        return new ChannelInitializer<SocketChannel>() {
            @Override
            protected void initChannel(SocketChannel channel) {
                setUp.accept(channel);
            }
        };
    }
}
