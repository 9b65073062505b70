package cpms.core.outlets;

import cpms.core.chargers.Outcome;
import cpms.core.time.Stretches;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Keeps a charger's copy of one car's plan up to date, with one write in flight and none that changes nothing. */
final class PlanSender {
    private final Backoff backoff;
    private boolean busy;

    /** The plan that the charger is known to hold, or null if it must be sent whatever it says. */
    private @Nullable Stretches held;

    private Stretches accepted = Stretches.NONE;
    private boolean doubted;

    PlanSender(Duration longestWait) {
        backoff = new Backoff(longestWait);
    }

    boolean isBusy() {
        return busy;
    }

    Backoff backoff() {
        return backoff;
    }

    /** The plan that the charger last accepted. */
    Stretches accepted() {
        return accepted;
    }

    /** The charger may have lost its plan, even one that it is about to accept. */
    void doubt() {
        held = null;
        doubted = true;
    }

    /** Says whether this plan should be sent now. If so, {@link #answered} must follow. */
    boolean begin(Stretches plan, Instant now) {
        if (busy || (held != null && held.from(now).list().equals(plan.from(now).list()))) {
            return false;
        }
        busy = true;
        doubted = false;
        return true;
    }

    void answered(Stretches plan, Outcome outcome, Instant now) {
        busy = false;
        if (outcome == Outcome.ACCEPTED) {
            accepted = plan;
            held = doubted ? null : plan;
            backoff.reset();
        } else {
            held = null;
            backoff.failed(now);
        }
    }
}
