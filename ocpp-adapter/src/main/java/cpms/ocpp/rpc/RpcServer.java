package cpms.ocpp.rpc;

import cpms.core.time.Timekeeper;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.websocketx.extensions.WebSocketServerExtensionHandler;
import io.netty.handler.codec.http.websocketx.extensions.compression.PerMessageDeflateServerExtensionHandshaker;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** Accepts chargers' WebSockets at {@code /ocpp/<id>}, and makes a session of each that its gate lets in. */
public final class RpcServer implements AutoCloseable {
    private static final int MAX_BODY_BYTES = 1024;
    private static final int FASTEST_COMPRESSION = 1;
    private static final int WINDOW_BITS = 15;

    /** Decides who gets in. It is called on an event loop, so it must do slow work elsewhere. */
    @FunctionalInterface
    public interface Gate {
        /**
         * Gives what makes the handler once the session is open, or fails with a {@link RefusedException}. Sped-up time
         * is held meanwhile, so the future must not wait for an alarm.
         */
        CompletableFuture<Function<RpcSession, RpcHandler>> admit(Knock knock);
    }

    private final Loops loops;
    private final int port;

    private RpcServer(Loops loops, int port) {
        this.loops = loops;
        this.port = port;
    }

    public static RpcServer listen(InetSocketAddress address, Gate gate, Timekeeper time) throws IOException {
        Loops loops = new Loops("ocpp", time);
        ChannelFuture bound = new ServerBootstrap()
                .group(loops.group())
                .channel(NioServerSocketChannel.class)
                .childHandler(new ChannelInitializer<Channel>() {
                    @Override
                    protected void initChannel(Channel channel) {
                        channel.pipeline()
                                .addLast(
                                        new HttpServerCodec(),
                                        new HttpObjectAggregator(MAX_BODY_BYTES),
                                        compression(),
                                        new ServerHandshake(loops.laneOf(channel), gate));
                    }
                })
                .bind(address)
                .awaitUninterruptibly();
        if (!bound.isSuccess()) {
            loops.close();
            throw new IOException(
                    "cannot listen for chargers on %s:%d (%s); choose another address or port"
                            .formatted(
                                    address.getHostString(),
                                    address.getPort(),
                                    bound.cause().getMessage()),
                    bound.cause());
        }
        return new RpcServer(loops, ((InetSocketAddress) bound.channel().localAddress()).getPort());
    }

    public int port() {
        return port;
    }

    /** Closes every session, and waits for the threads to end. Not for use on a lane. */
    @Override
    public void close() {
        loops.close();
    }

    /** Inflating stops a little past the size limit, so a small frame cannot swell to fill the memory. */
    private static WebSocketServerExtensionHandler compression() {
        return new WebSocketServerExtensionHandler(new PerMessageDeflateServerExtensionHandshaker(
                FASTEST_COMPRESSION, false, WINDOW_BITS, true, false, Wire.MAX_FRAME_BYTES + 1024));
    }
}
