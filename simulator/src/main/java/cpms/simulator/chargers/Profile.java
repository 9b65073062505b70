package cpms.simulator.chargers;

import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A charging profile as a charger stores it, in terms that both versions of OCPP share.
 *
 * @param outlet the connector or EVSE that it was set on; 0 for the whole charger
 * @param transactionId the transaction that it names, if any
 * @param validFrom {@link Instant#MIN} if it names none
 * @param validTo {@link Instant#MAX} if it names none
 */
record Profile(
        int id,
        int outlet,
        Purpose purpose,
        int stackLevel,
        @Nullable String transactionId,
        Instant validFrom,
        Instant validTo,
        Schedule schedule) {

    enum Purpose {
        /** Caps the whole charger, whatever the other purposes allow. */
        MAXIMUM,
        /** Holds for any transaction, wherever no {@link #TRANSACTION} profile does. */
        DEFAULT,
        TRANSACTION,
        /** Stands for limits from outside the backend, so the backend may not set it. */
        EXTERNAL
    }

    /** The period in force, or none if the profile says nothing about this time. */
    Optional<Schedule.Period> periodAt(Instant time, Instant transactionStart) {
        boolean valid = !time.isBefore(validFrom) && time.isBefore(validTo);
        return valid ? schedule.periodAt(time, transactionStart) : Optional.empty();
    }

    /** Times that include the next at which {@link #periodAt} changes. Some may have passed. */
    Stream<Instant> edgesAround(Instant time, Instant transactionStart) {
        return Stream.concat(Stream.of(validFrom, validTo), schedule.edgesAround(time, transactionStart));
    }

    Profile forTransaction(String running) {
        return new Profile(id, outlet, purpose, stackLevel, running, validFrom, validTo, schedule);
    }

    boolean isValidTogetherWith(Profile other) {
        return validFrom.isBefore(other.validTo) && other.validFrom.isBefore(validTo);
    }
}
