package cpms.core.ledger;

import cpms.core.chargers.Outcome;

/** Whether the times of a plan that a charger may hold say when it is on. They do not once a clock has moved under them. */
final class PlanTiming {

    /** Even one that has run out, since a clock that goes back plays it again. */
    private boolean mayHoldPlan;

    /** It was written before a clock jumped. */
    private boolean isStale;

    /** It was written for a clock that is wrong, and that may be set right at any moment. */
    private boolean isShifted;

    private boolean offerIsEmpty = true;
    private boolean offerIsStale;
    private boolean offerIsShifted;

    void restore(boolean wasMistimed) {
        mayHoldPlan = true;
        isStale = wasMistimed;
    }

    boolean isMistimed() {
        return isStale || isShifted;
    }

    boolean isStale() {
        return isStale;
    }

    void clockJumped() {
        isStale |= mayHoldPlan;
        offerIsStale = !offerIsEmpty;
    }

    void offer(boolean isEmpty, boolean forWrongClock) {
        offerIsEmpty = isEmpty;
        offerIsStale = false;
        offerIsShifted = forWrongClock && !isEmpty;
        mayHoldPlan |= !isEmpty;
        isShifted |= offerIsShifted;
    }

    void answer(Outcome outcome) {
        if (outcome == Outcome.ACCEPTED) {
            mayHoldPlan = !offerIsEmpty;
            isStale = offerIsStale;
            isShifted = offerIsShifted;
        }
    }

    void planEnded() {
        offer(true, false);
        answer(Outcome.ACCEPTED);
    }
}
