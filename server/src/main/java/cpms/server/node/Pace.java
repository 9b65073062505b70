package cpms.server.node;

import cpms.core.time.Times;
import java.time.Duration;
import java.time.Instant;

/**
 * Keeps the replans of all sites to a quarter of one core, by putting off the next when they have taken more. While thousands
 * of chargers connect, every site would otherwise replan without a break, and starve the very work that it waits for. A
 * late replan costs power and never safety. In sped-up time a replan takes no time, so none is put off. Thread-safe.
 */
final class Pace {
    /** Well within the 5 s in which a site must give way to a charger that disobeys. */
    static final Duration LONGEST_DELAY = Duration.ofSeconds(1);

    private static final int TIME_OWED_FOR_WORK = 4;

    /** Quiet time that can be saved up, so that the bursts of normal running are never put off. */
    private static final Duration SAVED = Duration.ofSeconds(4);

    private Instant owedUntil = Instant.MIN;

    synchronized void replanned(Instant begun, Instant ended) {
        Duration took = Duration.between(begun, Times.later(begun, ended));
        owedUntil = Times.earlier(
                Times.later(owedUntil, begun.minus(SAVED)).plus(took.multipliedBy(TIME_OWED_FOR_WORK)),
                ended.plus(LONGEST_DELAY));
    }

    /** When to wake a site that asks for a time. */
    synchronized Instant wakeAt(Instant asked) {
        return Times.later(asked, Times.earlier(owedUntil, asked.plus(LONGEST_DELAY)));
    }
}
