package cpms.ocpp.rpc;

import cpms.core.time.Timekeeper;
import io.netty.channel.Channel;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.util.concurrent.TimeUnit;

/** The threads of a client or a server, one for each processor. */
final class Loops implements AutoCloseable {
    private static final long SHUTDOWN_SECONDS = 5;

    private final EventLoopGroup group;
    private final Timekeeper time;

    Loops(String name, Timekeeper time) {
        this.time = time;
        group = new MultiThreadIoEventLoopGroup(
                Runtime.getRuntime().availableProcessors(),
                new DefaultThreadFactory(name, true),
                NioIoHandler.newFactory());
    }

    EventLoopGroup group() {
        return group;
    }

    Lane nextLane() {
        return new Lane(group.next(), time);
    }

    Lane laneOf(Channel channel) {
        return new Lane(channel.eventLoop(), time);
    }

    @Override
    public void close() {
        group.shutdownGracefully(0, SHUTDOWN_SECONDS, TimeUnit.SECONDS)
                .awaitUninterruptibly(SHUTDOWN_SECONDS, TimeUnit.SECONDS);
    }
}
