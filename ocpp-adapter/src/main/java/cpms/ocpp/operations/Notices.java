package cpms.ocpp.operations;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import cpms.ocpp.binding.Fields;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Finds the notice in a charger's call, in either version. None is refused, since the charger would only repeat it. */
public final class Notices {

    private static final int LONGEST_REQUEST = 5500;
    private static final int LONGEST_INFO = 255;

    private Notices() {}

    public static Optional<Notice> in(String action, JsonObject payload, Instant now) {
        return switch (action) {
            case "FirmwareStatusNotification", "SignedFirmwareStatusNotification" ->
                Optional.of(progress(Notice.Kind.FIRMWARE, payload, now));
            case "DiagnosticsStatusNotification", "LogStatusNotification" ->
                Optional.of(progress(Notice.Kind.LOG, payload, now));
            case "SecurityEventNotification" -> Optional.of(securityEvent(payload, now));
            case "SignCertificate" ->
                certificateRequest(payload)
                        .map(pem -> new Notice(
                                Notice.Kind.CERTIFICATE_REQUEST,
                                word(payload, "certificateType", "ChargingStationCertificate"),
                                null,
                                pem,
                                now));
            case "StartTransaction", "TransactionEvent" -> reservation(payload, "Used", now);
            case "ReservationStatusUpdate" ->
                reservation(payload, word(payload, "reservationUpdateStatus", "Removed"), now);
            default -> Optional.empty();
        };
    }

    /** Accepting promises only that the request has been kept. */
    public static CompletableFuture<JsonObject> answerCertificateRequest(JsonObject payload) {
        return CompletableFuture.completedFuture(
                Payloads.object("status", certificateRequest(payload).isPresent() ? "Accepted" : "Rejected"));
    }

    private static Notice progress(Notice.Kind kind, JsonObject payload, Instant now) {
        return new Notice(
                kind,
                word(payload, "status", "Unknown"),
                id(payload, "requestId").orElse(null),
                null,
                now);
    }

    private static Notice securityEvent(JsonObject payload, Instant now) {

        String info = text(payload, "techInfo")
                .map(text ->
                        text.substring(0, Math.min(text.length(), LONGEST_INFO)).replaceAll("[\\p{Cc}\\p{Cs}]", " "))
                .orElse(null);
        return new Notice(
                Notice.Kind.SECURITY,
                word(payload, "type", "Unknown"),
                null,
                info,
                text(payload, "timestamp").map(Instant::parse).orElse(now));
    }

    private static Optional<String> certificateRequest(JsonObject payload) {
        return text(payload, "csr")
                .filter(pem -> !pem.isBlank() && pem.length() <= LONGEST_REQUEST && pem.matches("[ -~\\r\\n]+"));
    }

    private static Optional<Notice> reservation(JsonObject payload, String status, Instant now) {
        return id(payload, "reservationId").map(id -> new Notice(Notice.Kind.RESERVATION, status, id, null, now));
    }

    private static String word(JsonObject payload, String field, String ifMissing) {
        return text(payload, field).map(Fields::optionalText).orElse(ifMissing);
    }

    /** Some chargers write 0 or -1 for none. */
    private static Optional<Long> id(JsonObject payload, String field) {
        return text(payload, field)
                .filter(text -> text.matches("[1-9]\\d{0,9}"))
                .map(Long::valueOf);
    }

    private static Optional<String> text(JsonObject payload, String field) {
        return payload.entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase(field) && entry.getValue() instanceof JsonPrimitive)
                .map(entry -> entry.getValue().getAsString())
                .findFirst();
    }
}
