package cpms.server.peers;

import cpms.core.time.Timekeeper;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.util.concurrent.DefaultThreadFactory;
import io.netty.util.concurrent.Future;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;

/** The one thread on which all sockets and remote links live, so that they need no locks. */
final class Loop implements Executor, AutoCloseable {
    private static final int CLOSE_SECONDS = 5;

    private final EventLoopGroup group =
            new MultiThreadIoEventLoopGroup(1, new DefaultThreadFactory("peers", true), NioIoHandler.newFactory());
    private final Timekeeper time;

    Loop(Timekeeper time) {
        this.time = time;
    }

    EventLoopGroup group() {
        return group;
    }

    @Override
    public void execute(Runnable task) {
        try {
            group.execute(task);
        } catch (RejectedExecutionException closed) {
            // The sockets are gone, and with them all that a task could act on.
        }
    }

    Timekeeper.Alarm after(Duration delay, Runnable task) {
        return time.after(delay, () -> execute(task));
    }

    /** Closes every socket. */
    @Override
    public void close() {
        Future<?> stopped = group.shutdownGracefully(0, CLOSE_SECONDS, TimeUnit.SECONDS);
        if (!group.next().inEventLoop()) {
            stopped.awaitUninterruptibly(CLOSE_SECONDS, TimeUnit.SECONDS);
        }
    }
}
