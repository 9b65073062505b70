package cpms.core.outlets;

import cpms.core.chargers.Command;
import cpms.core.chargers.Outcome;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Whether a charger is ours: adopting it, keeping the zero default on it, and giving it back. */
final class Custody {

    /** One refusal may only mean that the socket had just closed. */
    private static final int REFUSALS_TO_LOSE_DEFAULT = 2;

    private final Backoff backoff;
    private boolean adopted;
    private boolean released;
    private boolean isDue;
    private boolean busy;
    private boolean failing;
    private int refusals;

    /** How many outlets the zero default was accepted for, and how many the command in flight names. */
    private int heldOutlets;

    private int sentOutlets;

    /** Rises whenever the answer to a command that is in flight would no longer say how things stand. */
    private long epoch;

    private long sentIn;

    Custody(Duration longestWait) {
        backoff = new Backoff(longestWait);
    }

    boolean isAdopted() {
        return adopted;
    }

    boolean isReleased() {
        return released;
    }

    /** Whether the charger has accepted all that it has to be told. */
    boolean isSettled() {
        return !isDue && !busy;
    }

    boolean isFailing() {
        return failing;
    }

    Instant retryAt() {
        return backoff.retryAt();
    }

    int heldOutlets() {
        return heldOutlets;
    }

    void restore(boolean wasAdopted, boolean wasReleased, int outlets) {
        heldOutlets = outlets;
        adopted = wasAdopted;
        released = wasReleased;
        isDue = true;
    }

    /** It has to be adopted anew, or else cleared of our profiles. */
    void startOver(boolean release) {
        adopted = false;
        released = release;
        epoch++;
        remind();
    }

    /** It has just connected or booted, so it may have lost its profiles. */
    void remind() {
        isDue = true;
        failing = false;
        backoff.reset();
    }

    /** What to send now, if anything. If there is something, {@link #answered} must follow. */
    Optional<Command> begin(int outlets, BooleanSupplier mayRelease, Instant now) {
        isDue |= adopted && !busy && outlets > heldOutlets;
        if (!isDue || busy || backoff.isWaiting(now) || (released && !mayRelease.getAsBoolean())) {
            return Optional.empty();
        }
        busy = true;
        isDue = false;
        sentIn = epoch;
        sentOutlets = outlets;
        if (released) {
            return Optional.of(new Command.Release(outlets));
        }
        return Optional.of(adopted ? new Command.HoldAtZero(outlets) : new Command.Adopt(outlets));
    }

    /** Says whether the zero default has come to hold, or ceased to, at any outlet. */
    boolean answered(Outcome outcome, Instant now) {
        busy = false;
        if (sentIn != epoch) {
            return false;
        }
        refusals = outcome == Outcome.REFUSED ? refusals + 1 : 0;
        failing = outcome != Outcome.ACCEPTED;
        if (failing) {
            isDue = true;
            backoff.failed(now);
        }
        boolean was = adopted;
        adopted = !released && (!failing || (adopted && refusals < REFUSALS_TO_LOSE_DEFAULT));
        int wereHeld = heldOutlets;
        heldOutlets = failing ? heldOutlets : sentOutlets;
        return adopted != was || heldOutlets != wereHeld;
    }
}
