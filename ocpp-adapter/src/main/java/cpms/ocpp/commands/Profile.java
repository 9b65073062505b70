package cpms.ocpp.commands;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An absolute charging profile that never expires.
 *
 * @param outlet 0 for all of them
 * @param transactionId the transaction of a plan, or null for a default
 */
public record Profile(
        int id,
        int outlet,
        int stackLevel,
        @Nullable String transactionId,
        Instant start,
        Unit unit,
        int phases,
        List<Period> periods) {

    public record Period(int startSecond, double limit) {}

    public enum Purpose {
        TRANSACTION,
        DEFAULT,
        CHARGER_MAXIMUM
    }

    /** Picks the profiles that match in every respect that is given. */
    public record Filter(
            Purpose purpose,
            @Nullable Integer outlet,
            @Nullable Integer stackLevel) {}

    public Purpose purpose() {
        return transactionId == null ? Purpose.DEFAULT : Purpose.TRANSACTION;
    }
}
