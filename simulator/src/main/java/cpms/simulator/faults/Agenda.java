package cpms.simulator.faults;

import java.time.Instant;
import java.util.PriorityQueue;

/** True time, and what is due in it. Tasks that are due together run in the order in which they were added. */
final class Agenda {
    static final long SECOND = 1000;
    static final long MINUTE = 60 * SECOND;
    static final long HOUR = 60 * MINUTE;
    static final long START = Instant.parse("2026-03-10T00:00:00Z").toEpochMilli();
    static final long END = START + 24 * HOUR;

    /** Far more than the busiest day takes. */
    private static final long MAX_TASKS = 50_000_000;

    private record Task(long at, long number, Runnable work) implements Comparable<Task> {
        @Override
        public int compareTo(Task other) {
            return at != other.at ? Long.compare(at, other.at) : Long.compare(number, other.number);
        }
    }

    private final PriorityQueue<Task> tasks = new PriorityQueue<>();
    private long now = START;
    private long added;

    long now() {
        return now;
    }

    void at(long time, Runnable work) {
        tasks.add(new Task(Math.max(time, now), added++, work));
    }

    void after(long delay, Runnable work) {
        at(now + delay, work);
    }

    void runToEnd() {
        for (Task task = tasks.poll(); task != null && task.at() < END; task = tasks.poll()) {
            now = task.at();
            task.work().run();
            if (added > MAX_TASKS) {
                throw new Breach(Breach.Kind.STALL, null, "the agents never come to rest");
            }
        }
        now = END;
    }
}
