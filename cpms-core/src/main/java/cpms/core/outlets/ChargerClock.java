package cpms.core.outlets;

import cpms.core.chargers.Command;
import cpms.core.time.Times;
import java.time.Duration;
import java.time.Instant;

/**
 * A charger's clock, and how its times and ours translate. A small error is covered by cutting its turns short. One
 * beyond a third of a slot would leave too little of them, so the clock counts as wrong, and every time is shifted.
 */
final class ChargerClock {

    /** A learnt offset errs outwards by up to this, and a shifted plan must not end late. */
    private static final Duration SPARE = Duration.ofSeconds(6);

    /** An idle charger says nothing that bears a time, so one whose clock is off is asked this often. */
    private static final Duration ASKING = Duration.ofMinutes(5);

    /** A report that is merely late must not set off questions without end. */
    private static final int QUICK_QUESTIONS = 2;

    private final Duration slot;
    private final ClockOffset offset;
    private final Backlog backlog = new Backlog();

    /** The time of receipt that last stood in for one that cannot be true, for as long as its reports have such. */
    private Instant standIn = Instant.MIN;

    private Instant askAt = Instant.MAX;
    private int quickQuestions;

    ChargerClock(Duration settle, Duration slot) {
        this.slot = slot;
        offset = new ClockOffset(settle);
    }

    /** Whole seconds, and zero where {@code settle} covers the error. */
    Duration ahead() {
        return offset.ahead();
    }

    boolean isWrong() {
        return ahead().abs().multipliedBy(3).compareTo(slot) > 0;
    }

    /** What is added to our times in its plans. */
    Duration shift() {
        if (!isWrong()) {
            return Duration.ZERO;
        }
        return ahead().isNegative() ? ahead() : ahead().minus(SPARE);
    }

    /** How far back a stretch that has begun must be dated, to be on at once by this clock. */
    Duration backdating() {
        return Command.SetPlan.BACKDATING.plus(ahead().isNegative() && !isWrong() ? ahead().negated() : Duration.ZERO);
    }

    /** A time in one of its reports, with no more error than its margins cover. */
    Instant ourTime(Instant stamped) {
        return standIn.equals(Instant.MIN) ? stamped.minus(shift()) : stamped;
    }

    Backlog backlog() {
        return backlog;
    }

    void restore(Duration stored) {
        offset.restore(stored);
    }

    void oursStepped(Duration by) {
        offset.oursStepped(by);
    }

    /** Takes the time of a report, and says whether that begins or ends a backlog. */
    boolean stamped(Instant at, Instant now) {
        if (!at.equals(standIn)) {
            standIn = Instant.MIN;
            offset.observe(at, now);
            planQuestion(now);
        }
        return backlog.observe(standIn.equals(Instant.MIN) ? at.minus(ahead()) : at, now);
    }

    void misdated(Instant said, Instant replacement, Instant now) {
        standIn = replacement;
        offset.observeAbsurd(said, now);
        planQuestion(now);
    }

    Instant askAt() {
        return askAt;
    }

    /** Says whether to ask it for a report now. */
    boolean asks(Instant now) {
        boolean isDue = !now.isBefore(askAt);
        if (isDue) {
            quickQuestions++;
            askAt = ahead().isZero() ? Instant.MAX : now.plus(ASKING);
        }
        return isDue;
    }

    private void planQuestion(Instant now) {
        Instant confirmableAt = offset.confirmableAt();
        quickQuestions = confirmableAt.equals(Instant.MAX) ? 0 : quickQuestions;
        askAt = Times.earlier(
                quickQuestions < QUICK_QUESTIONS ? confirmableAt : Instant.MAX,
                ahead().isZero() ? Instant.MAX : now.plus(ASKING));
    }
}
