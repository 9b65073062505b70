package cpms.ocpp.rpc;

import cpms.core.time.Timekeeper;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** Accepts chargers' WebSockets at {@code /ocpp/<id>}, and makes a session of each that its gate lets in. */
public final class RpcServer implements AutoCloseable {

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
    private final Porch porch;
    private final int port;

    private RpcServer(Loops loops, Porch porch, int port) {
        this.porch = porch;
        this.loops = loops;
        this.port = port;
    }

    public static RpcServer listen(Listener listener, Gate gate, Timekeeper time) throws IOException {
        InetSocketAddress address = listener.address();
        Porch porch = new Porch(listener, gate, time);
        Loops loops = new Loops("ocpp", time);
        ChannelFuture bound = new ServerBootstrap()
                .group(loops.group())
                .channel(NioServerSocketChannel.class)
                .childHandler(new ChannelInitializer<SocketChannel>() {
                    @Override
                    protected void initChannel(SocketChannel channel) {
                        porch.receive(channel, loops.laneOf(channel));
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
        return new RpcServer(loops, porch, ((InetSocketAddress) bound.channel().localAddress()).getPort());
    }

    public int port() {
        return port;
    }

    /** Closes every session, and waits for the threads to end. Not for use on a lane. */
    @Override
    public void close() {
        loops.close();
        porch.close();
    }
}
