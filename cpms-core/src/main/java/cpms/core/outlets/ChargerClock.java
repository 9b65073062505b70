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

    /** What the time of a report has changed. */
    enum News {
        NONE,
        /** A backlog has begun or ended. */
        BACKLOG,
        /** The error that the margins cover. */
        OFFSET,
        /** The clock has gone wrong, or come right, so plans that were written before it say nothing. */
        JUMP
    }

    /** A learnt offset errs outwards by up to this, and a shifted plan must not end late. */
    private static final Duration SPARE = Duration.ofSeconds(6);

    /** An idle charger says nothing that bears a time, so one whose clock is off is asked this often. */
    private static final Duration ASKING = Duration.ofMinutes(5);

    /** A report that is merely late must not set off questions without end. */
    private static final int QUICK_QUESTIONS = 2;

    private static final Duration STEADYING = Duration.ofSeconds(30);

    private final Duration slot;
    private final ClockOffset offset;
    private final Backlog backlog = new Backlog();

    /** The time of receipt that last stood in for one that cannot be true, for as long as its reports have such. */
    private Instant standIn = Instant.MIN;

    private Instant askAt = Instant.MAX;
    private Instant steadyAt = Instant.MIN;
    private boolean isSeenRight;
    private int quickQuestions;
    private boolean hasTurnedOutWrong;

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

    News stamped(Instant at, Instant now) {
        News news = News.NONE;
        if (!at.equals(standIn)) {
            standIn = Instant.MIN;
            news = learn(() -> offset.observe(at, now), now);
        }
        boolean backlogHasChanged = backlog.observe(standIn.equals(Instant.MIN) ? at.minus(ahead()) : at, now);
        return news == News.NONE && backlogHasChanged ? News.BACKLOG : news;
    }

    News misdated(Instant said, Instant replacement, Instant now) {
        standIn = replacement;
        return learn(() -> offset.observeAbsurd(said, now), now);
    }

    /** Whether reports have shown it to be off in a way that was not known when the site started. */
    boolean hasTurnedOutWrong() {
        return hasTurnedOutWrong;
    }

    /** What is known of it has not just changed, so a report cannot be misread for that. */
    boolean isSteady(Instant now) {
        return !now.isBefore(steadyAt);
    }

    /** What it has queued may be dated by a clock that it no longer has. */
    void connectionChanged(Instant now) {
        steadyAt = ahead().isZero() ? steadyAt : now.plus(STEADYING);
    }

    boolean isSeenRight() {
        return isSeenRight;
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

    private News learn(Runnable observation, Instant now) {
        Duration before = ahead();
        boolean wasWrong = isWrong();
        observation.run();
        planQuestion(now);
        if (ahead().equals(before)) {
            return News.NONE;
        }
        hasTurnedOutWrong = !ahead().isZero();
        steadyAt = now.plus(STEADYING);
        return wasWrong || isWrong() ? News.JUMP : News.OFFSET;
    }

    private void planQuestion(Instant now) {
        Instant confirmableAt = offset.confirmableAt();
        isSeenRight = confirmableAt.equals(Instant.MAX) && ahead().isZero();
        quickQuestions = confirmableAt.equals(Instant.MAX) ? 0 : quickQuestions;
        askAt = Times.earlier(
                quickQuestions < QUICK_QUESTIONS ? confirmableAt : Instant.MAX,
                ahead().isZero() ? Instant.MAX : now.plus(ASKING));
    }
}
