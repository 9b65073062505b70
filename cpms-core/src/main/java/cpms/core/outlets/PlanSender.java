package cpms.core.outlets;

import cpms.core.chargers.Outcome;
import cpms.core.time.Stretches;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Keeps a charger's copy of one car's plan up to date, with one write in flight and none that changes nothing. */
final class PlanSender {

    /** Others do not wait for a call's time-out before they give way to a charger that ignores it. */
    private static final Duration OVERDUE = Duration.ofSeconds(3);

    private final Backoff backoff;

    /** When the write in flight counts as ignored, or null if there is none. */
    private @Nullable Instant overdueAt;

    /** The plan that the charger is known to hold, or null if it must be sent whatever it says. */
    private @Nullable Stretches held;

    private Stretches accepted = Stretches.NONE;
    private boolean doubted;
    private boolean failing;

    PlanSender(Duration longestWait) {
        backoff = new Backoff(longestWait);
    }

    boolean isBusy() {
        return overdueAt != null;
    }

    boolean isFailing() {
        return failing;
    }

    /** Whether the latest write has failed, or has gone unanswered for too long. */
    boolean isTroubled(Instant now) {
        return failing || (overdueAt != null && !now.isBefore(overdueAt));
    }

    Instant nextChange() {
        return overdueAt != null ? overdueAt : backoff.retryAt();
    }

    /** The plan that the charger last accepted. */
    Stretches accepted() {
        return accepted;
    }

    /** Whether the plan that the charger last accepted is known to be the one that it holds. */
    boolean isHeld() {
        return held != null && !isBusy();
    }

    /** Whether the plan that the charger holds has run out, rather than been replaced by an empty one. */
    boolean hasRunOut(Instant now) {
        return held != null && !held.isEmpty() && !now.isBefore(held.lastEnd());
    }

    /** The charger may have lost its plan, even one that it is about to accept. */
    void doubt() {
        held = null;
        doubted = true;
    }

    /** The charger has booted or reconnected, which may have cured whatever was wrong. */
    void startAfresh() {
        doubt();
        backoff.reset();
        failing = false;
    }

    /** Says whether this plan should be sent now. If so, {@link #answered} must follow. */
    boolean begin(Stretches plan, Instant now) {
        if (isBusy()
                || backoff.isWaiting(now)
                || (held != null && (held.equals(plan) || held.from(now).equals(plan.from(now))))) {
            return false;
        }
        overdueAt = now.plus(OVERDUE);
        doubted = false;
        return true;
    }

    void answered(Stretches plan, Outcome outcome, Instant now) {
        overdueAt = null;
        failing = outcome != Outcome.ACCEPTED;
        if (failing) {
            held = null;
            backoff.failed(now);
        } else {
            accepted = plan;
            held = doubted ? null : plan;
            // A charger that takes only empty plans must not be offered the others every two seconds.
            if (!plan.isEmpty()) {
                backoff.reset();
            }
        }
    }
}
