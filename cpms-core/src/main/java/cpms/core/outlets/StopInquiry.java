package cpms.core.outlets;

import cpms.core.chargers.Report;
import cpms.core.ledger.Entry;
import cpms.core.time.Stretches;
import java.time.Duration;
import java.time.Instant;

/** Works out whether a charger ended a transaction only because we had switched its car off. */
record StopInquiry(Charger charger, Entry entry, Car car, Report.Stopped stopped) {

    /** It goes by the turns, since an end may come before the answer to what caused it, or after a restart. */
    boolean mayFollowFromPlan(Stretches accepted, Instant now) {
        if (stopped.cause() == Report.Stopped.Cause.FINAL) {
            return false;
        }
        Stretches plan = car.turns().plan(entry.margins(), now);
        boolean wasOn = plan.contains(now) && plan.contains(at());
        boolean isLocal = stopped.cause() == Report.Stopped.Cause.LOCAL;
        return switch (charger.strategy()) {
            case TX_PROFILE -> charger.isAdopted() && !wasOn && (!isLocal || followsOurZero(accepted));
            case START_STOP -> !isLocal;
            case DEFAULT_PROFILE -> false;
        };
    }

    /** Whether it came within seconds of the end of a stretch, or of a start under the zero default. */
    private boolean followsOurZero(Stretches accepted) {
        Duration soon = entry.margins().after();
        return stopped.at().isBefore(car.session().startedAt().plus(soon))
                || entry.stretches().plus(accepted).overlaps(at().minus(soon), at().plusSeconds(1));
    }

    /** By our clock. */
    private Instant at() {
        return charger.clock().isWrong()
                ? charger.clock().ourTime(stopped.at())
                : stopped.at().minus(charger.clockAhead());
    }
}
