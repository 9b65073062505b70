package cpms.server.peers;

import cpms.core.peers.PeerMessage;
import cpms.core.time.Timekeeper;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Both ends of a link within one process. It has no thread: a caller does its own work, unless another is already at
 * work, who then does that too. So no lock is held around the listener, and an answer to "up" cannot overtake the other
 * end's "up".
 */
final class LocalLink implements Route {
    private final Ends ends;
    private final Timekeeper time;
    private final GuardedListener listener;
    private final Queue<Runnable> steps = new ConcurrentLinkedQueue<>();
    private final AtomicInteger unfinished = new AtomicInteger();
    private volatile boolean up;

    LocalLink(Ends ends, Timekeeper time, GuardedListener listener) {
        this.ends = ends;
        this.time = time;
        this.listener = listener;
    }

    @Override
    public void start() {
        inTurn(() -> {
            if (!up) {
                up = true;
                tellBoth(true);
            }
        });
    }

    @Override
    public void send(Ends from, PeerMessage message) {
        inTurn(() -> {
            if (up) {
                listener.received(from.reversed(), message);
            }
        });
    }

    @Override
    public void restart() {
        inTurn(() -> {
            if (up) {
                tellBoth(false);
                tellBoth(true);
            }
        });
    }

    @Override
    public void stop() {
        inTurn(() -> up = false);
    }

    @Override
    public @Nullable Problem problem() {
        return up ? null : Problem.NOT_RUNNING;
    }

    private void tellBoth(boolean isUp) {
        listener.linkChanged(ends, isUp);
        listener.linkChanged(ends.reversed(), isUp);
    }

    private void inTurn(Runnable step) {
        Timekeeper.Hold hold = time.hold();
        steps.add(() -> {
            step.run();
            hold.release();
        });
        if (unfinished.getAndIncrement() == 0) {
            do {
                steps.remove().run();
            } while (unfinished.decrementAndGet() > 0);
        }
    }
}
