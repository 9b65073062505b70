package cpms.simulator.chargers;

import cpms.simulator.measure.Energy;
import cpms.simulator.measure.TraceRecorder;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The electrical side of a charger: its car, its meter, and the power that flows. It moves from one change to the
 * next, so its trace is exact however late or seldom it is asked. Every change is made at the time last advanced to.
 */
final class Outlet {

    /** The id of the only connector, and of the only EVSE. */
    static final int NUMBER = 1;

    enum State {
        EMPTY,
        /** A car is plugged in, and its transaction has not begun. */
        PLUGGED,
        CHARGING,
        /** The profiles allow no power. */
        HELD,
        FULL,
        /** The transaction is over, and the car is still there. */
        FINISHED
    }

    private final ProfileStore profiles;
    private final TraceRecorder recorder;
    private Instant now;
    private State state = State.EMPTY;
    private @Nullable Instant transactionStart;
    private long powerW;
    private long roomWh;
    private double earlierCarsWh;

    private Instant changed;
    private double deliveredWhenChangedWh;
    private Instant fullAt = Instant.MAX;
    private Instant nextChange = Instant.MAX;

    Outlet(ProfileStore profiles, Instant now) {
        this.profiles = profiles;
        this.recorder = new TraceRecorder(now);
        this.now = now;
        this.changed = now;
    }

    /** A wall clock that is set back is waited for. */
    void advanceTo(Instant time) {
        while (!nextChange.isAfter(time)) {
            now = nextChange;
            reconsider();
        }
        if (time.isAfter(now)) {
            now = time;
        }
    }

    void plugIn(long carRoomWh) {
        earlierCarsWh = meterWh();
        deliveredWhenChangedWh = 0;
        roomWh = carRoomWh;
        state = State.PLUGGED;
    }

    /** The transaction must have been ended. */
    void unplug() {
        state = State.EMPTY;
    }

    void beginTransaction() {
        transactionStart = now;
        reconsider();
    }

    void endTransaction() {
        transactionStart = null;
        state = State.FINISHED;
        profiles.endTransaction();
        reconsider();
    }

    /** Works the power out afresh, as is needed after any change to the profiles. */
    void reconsider() {
        deliveredWhenChangedWh = deliveredWh();
        changed = now;
        powerW = 0;
        fullAt = Instant.MAX;
        nextChange = Instant.MAX;
        if (transactionStart != null) {
            offerPower(transactionStart);
        }
        recorder.record(now, powerW);
    }

    private void offerPower(Instant start) {
        if (deliveredWhenChangedWh >= roomWh) {
            state = State.FULL;
            return;
        }
        powerW = profiles.offeredW(now, start);
        state = powerW > 0 ? State.CHARGING : State.HELD;
        if (powerW > 0) {
            fullAt = now.plus(Energy.timeToDraw(roomWh - deliveredWhenChangedWh, powerW));
        }
        nextChange = Collections.min(List.of(fullAt, profiles.nextChangeAfter(now, start)));
    }

    Instant now() {
        return now;
    }

    State state() {
        return state;
    }

    long powerW() {
        return powerW;
    }

    /** When the power may next change by itself, or {@link Instant#MAX}. */
    Instant nextChange() {
        return nextChange;
    }

    /** The energy given to the present car, or else the last. */
    double deliveredWh() {
        return now.isBefore(fullAt) ? deliveredWhenChangedWh + Energy.drawnWh(powerW, changed, now) : (double) roomWh;
    }

    /** The energy given to all cars. */
    double meterWh() {
        return earlierCarsWh + deliveredWh();
    }

    TraceRecorder recorder() {
        return recorder;
    }
}
