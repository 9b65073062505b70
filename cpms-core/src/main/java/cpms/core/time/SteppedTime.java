package cpms.core.time;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/**
 * Time that leaps from one alarm to the next, and only when nothing is in flight. A sped-up run therefore gives the
 * same result on a slow machine as on a fast one. Alarms run on the thread that moves the time.
 */
public final class SteppedTime implements Timekeeper {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private record Due(Instant when, long order) {}

    private final ReentrantLock lock = new ReentrantLock();
    private final Condition released = lock.newCondition();
    private final TreeMap<Due, Runnable> alarms =
            new TreeMap<>(Comparator.comparing(Due::when).thenComparingLong(Due::order));
    private volatile Instant now;
    private long nextOrder;
    private int holds;

    public SteppedTime(Instant start) {
        now = start;
    }

    @Override
    public Instant now() {
        return now;
    }

    @Override
    public Alarm at(Instant when, Runnable task) {
        Due due = locked(() -> {
            Due key = new Due(when, nextOrder++);
            alarms.put(key, task);
            return key;
        });
        return () -> locked(() -> alarms.remove(due) != null);
    }

    @Override
    public Hold hold() {
        locked(() -> ++holds);
        AtomicBoolean open = new AtomicBoolean(true);
        return () -> {
            if (open.getAndSet(false)) {
                locked(() -> {
                    released.signalAll();
                    return --holds;
                });
            }
        };
    }

    /**
     * Moves to the given time through every alarm on the way, and returns when nothing is in flight.
     *
     * @throws IllegalStateException if work in flight makes no progress for a minute of real time
     */
    public void advanceTo(Instant target) throws InterruptedException {
        do {
            awaitIdle();
        } while (ringNext(target));
    }

    /** Moves on without waiting for work in flight, which is how a call comes to time out. */
    public void skip(Duration duration) {
        Instant target = now.plus(duration);
        boolean rang = true;
        while (rang) {
            rang = ringNext(target);
        }
    }

    private void awaitIdle() throws InterruptedException {
        lock.lock();
        try {
            while (holds > 0) {
                if (!released.await(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                    throw new IllegalStateException(
                            "sped-up time is stuck at " + now + ": " + holds + " messages or writes never finished");
                }
            }
        } finally {
            lock.unlock();
        }
    }

    /** Runs all alarms of the next instant together, so that their writes can share a commit. */
    private boolean ringNext(Instant target) {
        List<Runnable> ringing = locked(() -> {
            Instant next =
                    alarms.isEmpty() ? target : Times.earlier(alarms.firstKey().when(), target);
            now = Times.later(now, next);
            SortedMap<Due, Runnable> due = alarms.headMap(new Due(now, Long.MAX_VALUE));
            List<Runnable> tasks = List.copyOf(due.values());
            due.clear();
            return tasks;
        });
        ringing.forEach(Runnable::run);
        return !ringing.isEmpty();
    }

    private <T> T locked(Supplier<T> action) {
        lock.lock();
        try {
            return action.get();
        } finally {
            lock.unlock();
        }
    }
}
