package cpms.ocpp.commands;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A charging profile that never expires.
 *
 * @param outlet 0 for all of them
 * @param transactionId null for a default
 * @param start null for a relative profile, whose periods count from the start of the transaction
 * @param phases null for a charger that refuses to be told
 */
public record Profile(
        int id,
        int outlet,
        int stackLevel,
        @Nullable String transactionId,
        @Nullable Instant start,
        Unit unit,
        @Nullable Integer phases,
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

    /** In the word that both versions use. */
    public String kind() {
        return start == null ? "Relative" : "Absolute";
    }
}
