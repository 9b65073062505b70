package cpms.ocpp.operations;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a charger reports, or a check of it finds, that is for its operator and not for the ledger.
 *
 * @param status the charger's own word: a status, the type of a security event, or the type of a certificate
 * @param reference the id of the request or the reservation that it is about
 * @param at by the charger's clock, where it gives a time
 */
public record Notice(
        Kind kind,
        String status,
        @Nullable Long reference,
        @Nullable String detail,
        Instant at) {

    /** What a notice is about. */
    public enum Kind {
        FIRMWARE,
        LOG,
        SECURITY,
        CERTIFICATE_REQUEST,
        /** A commissioning check has ended: it is {@code Passed}, {@code Failed} or {@code NoResult}. */
        CHECK,
        /** A reservation has ended: it is {@code Used}, {@code Expired} or {@code Removed}. */
        RESERVATION
    }
}
