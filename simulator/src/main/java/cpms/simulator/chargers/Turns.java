package cpms.simulator.chargers;

import cpms.core.time.Timekeeper;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Supplier;

/**
 * Runs everything that happens to one charger one at a time, on whichever thread brings it: an alarm, a frame, or a
 * caller. Sped-up time stands still during a turn.
 */
final class Turns {
    private final Timekeeper time;
    private final Runnable before;
    private final Runnable after;
    private final Queue<Runnable> deferred = new ArrayDeque<>();
    private boolean closed;

    /** Every turn begins with {@code before} and ends with {@code after}. */
    Turns(Timekeeper time, Runnable before, Runnable after) {
        this.time = time;
        this.before = before;
        this.after = after;
    }

    /** Takes a turn, unless the charger is closed. If this thread is in a turn already, the new one follows it. */
    void take(Runnable action) {
        boolean nested = Thread.holdsLock(this);
        Timekeeper.Hold hold = time.hold();
        try {
            synchronized (this) {
                deferred.add(action);
                if (!nested) {
                    drain();
                }
            }
        } finally {
            hold.release();
        }
    }

    /** Looks at the charger as it is now, even if it is closed. */
    synchronized <T> T look(Supplier<T> question) {
        before.run();
        return question.get();
    }

    synchronized void close() {
        closed = true;
    }

    synchronized boolean isClosed() {
        return closed;
    }

    /** A timer that rings in a turn. It must only be set in one. */
    Timer timer(Runnable task) {
        return new Timer(task);
    }

    private void drain() {
        for (Runnable action = deferred.poll(); action != null; action = deferred.poll()) {
            if (!closed) {
                before.run();
                action.run();
                after.run();
            }
        }
    }

    /** An alarm that can be moved. */
    final class Timer {
        private final Runnable task;
        private Instant due = Instant.MAX;
        private Timekeeper.Alarm alarm = () -> {};

        private Timer(Runnable task) {
            this.task = task;
        }

        /** {@link Instant#MAX} means never. */
        void setFor(Instant when) {
            if (when.equals(due)) {
                return;
            }
            alarm.cancel();
            due = when;
            if (isSet()) {
                alarm = time.at(when, () -> take(() -> ring(when)));
            }
        }

        /** No delay means never, as in OCPP's intervals. */
        void setAfter(Duration delay) {
            setFor(delay.isZero() ? Instant.MAX : time.now().plus(delay));
        }

        boolean isSet() {
            return !due.equals(Instant.MAX);
        }

        private void ring(Instant when) {
            // An alarm can be on its way when it is cancelled.
            if (when.equals(due)) {
                due = Instant.MAX;
                task.run();
            }
        }
    }
}
