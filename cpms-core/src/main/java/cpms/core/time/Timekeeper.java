package cpms.core.time;

import java.time.Duration;
import java.time.Instant;

/** The one source of time outside the core. It is either the wall clock or a {@link SteppedTime}. Thread-safe. */
public interface Timekeeper {

    Instant now();

    /** Runs a task at the given time, or as soon as possible if that has passed. The task must not block. */
    Alarm at(Instant when, Runnable task);

    /** How far {@link #now} has jumped in all, as against a clock that cannot be set. */
    default Duration stepped() {
        return Duration.ZERO;
    }

    default Alarm after(Duration delay, Runnable task) {
        return at(now().plus(delay), task);
    }

    /**
     * Marks a message or a write as in flight, so that sped-up time waits for it. Whoever hands work to another thread
     * or sends a call takes a hold first, and releases it once the result has been acted on. Work that follows from it
     * takes its own hold before that.
     */
    Hold hold();

    /** A task that waits for its time. */
    interface Alarm {
        void cancel();
    }

    /** Work in flight. Releasing it twice does no harm. */
    interface Hold {
        void release();
    }
}
