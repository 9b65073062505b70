package cpms.simulator.chargers;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What a charger says in OCPP 2.0.1. */
final class Messages201 implements Messages {
    private final String chargerId;
    private final BooleanSupplier online;
    private int transactions;

    Messages201(String chargerId, BooleanSupplier online) {
        this.chargerId = chargerId;
        this.online = online;
    }

    @Override
    public Message boot() {
        Payload station = Payload.of("vendorName", VENDOR).with("model", MODEL);
        return Message.passing(
                "BootNotification", Payload.of("reason", "PowerUp").with("chargingStation", station));
    }

    @Override
    public Message authorize(String tag) {
        return Message.passing("Authorize", Payload.of("idToken", token(tag, "ISO14443")));
    }

    @Override
    public boolean admits(Fields answer) {
        return !answer.has("idTokenInfo")
                || answer.object("idTokenInfo").text("status").equals("Accepted");
    }

    @Override
    public Message status(Outlet.State state, Instant at) {
        return Message.passing(
                "StatusNotification",
                Payload.of("connectorStatus", state == Outlet.State.EMPTY ? "Available" : "Occupied")
                        .with("evseId", Outlet.NUMBER)
                        .with("connectorId", Outlet.NUMBER)
                        .with("timestamp", at));
    }

    /** The status says only whether a car is there. All else is an event of the transaction. */
    @Override
    public Optional<Message> changed(
            Outlet.State from, Outlet.State to, @Nullable Transaction transaction, Reading reading) {
        if (from == Outlet.State.EMPTY || to == Outlet.State.EMPTY) {
            return Optional.of(status(to, reading.at()));
        }
        if (transaction == null || from == Outlet.State.PLUGGED || from == Outlet.State.FINISHED) {
            // The event that started or ended the transaction has told of this state.
            return Optional.empty();
        }
        return Optional.of(stateEvent("ChargingStateChanged", transaction, to, reading, "Other"));
    }

    @Override
    public void name(Transaction transaction, Instant start) {
        // The id must be new after a restart too, and yet the same in every run of one scenario.
        String origin = chargerId + "/" + start + "/" + transactions++;
        transaction.identify(
                UUID.nameUUIDFromBytes(origin.getBytes(StandardCharsets.UTF_8)).toString());
    }

    @Override
    public Message started(Transaction transaction, Outlet.State state, Reading reading) {
        boolean remote = transaction.remoteStartId() != null;
        Payload info = info(transaction)
                .with("chargingState", chargingState(state))
                .with("remoteStartId", transaction.remoteStartId());
        Payload payload = event("Started", remote ? "RemoteStart" : "Authorized", transaction, info, reading)
                .with("idToken", token(transaction.tag(), remote ? "Central" : "ISO14443"))
                .with("meterValue", meterValue(reading, "Transaction.Begin"));
        return transactionEvent(Message.Worth.RECORD, payload);
    }

    @Override
    public Message sampled(Transaction transaction, Reading reading) {
        Payload payload = event("Updated", "MeterValuePeriodic", transaction, info(transaction), reading)
                .with("meterValue", meterValue(reading, "Sample.Periodic"));
        return transactionEvent(Message.Worth.UPDATE, payload);
    }

    @Override
    public Message triggered(@Nullable Transaction transaction, Reading reading) {
        return Message.passing(
                "MeterValues", Payload.of("evseId", Outlet.NUMBER).with("meterValue", meterValue(reading, "Trigger")));
    }

    @Override
    public Message progress(Transaction transaction, Outlet.State state, Reading reading) {
        return stateEvent("Trigger", transaction, state, reading, "Trigger");
    }

    @Override
    public Message stopped(Transaction transaction, Transaction.End end, Reading reading) {
        record Words(String trigger, String reason, String state) {}
        Words words = switch (end) {
            case UNPLUGGED -> new Words("EVCommunicationLost", "EVDisconnected", "Idle");
            case REMOTE -> new Words("RemoteStop", "Remote", "EVConnected");
            case DEAUTHORIZED -> new Words("Deauthorized", "DeAuthorized", "EVConnected");
        };
        Payload info = info(transaction).with("stoppedReason", words.reason()).with("chargingState", words.state());
        Payload payload = event("Ended", words.trigger(), transaction, info, reading)
                .with("meterValue", meterValue(reading, "Transaction.End"));
        return transactionEvent(Message.Worth.RECORD, payload);
    }

    private Message stateEvent(
            String trigger, Transaction transaction, Outlet.State state, Reading reading, String context) {
        Payload info = info(transaction).with("chargingState", chargingState(state));
        Payload payload =
                event("Updated", trigger, transaction, info, reading).with("meterValue", meterValue(reading, context));
        return transactionEvent(Message.Worth.UPDATE, payload);
    }

    private static Message transactionEvent(Message.Worth worth, Payload payload) {
        return Message.of("TransactionEvent", worth, () -> payload);
    }

    private Payload event(String type, String trigger, Transaction transaction, Payload info, Reading reading) {
        return Payload.of("eventType", type)
                .with("triggerReason", trigger)
                .with("timestamp", reading.at())
                .with("seqNo", transaction.nextSequenceNumber())
                .with("offline", !online.getAsBoolean())
                .with("evse", Payload.of("id", Outlet.NUMBER).with("connectorId", Outlet.NUMBER))
                .with("transactionInfo", info);
    }

    private static Payload info(Transaction transaction) {
        return Payload.of("transactionId", transaction.id());
    }

    private static Payload token(String tag, String type) {
        return Payload.of("idToken", tag).with("type", type);
    }

    private static String chargingState(Outlet.State state) {
        return switch (state) {
            case EMPTY -> "Idle";
            case PLUGGED, FINISHED -> "EVConnected";
            case CHARGING -> "Charging";
            case HELD -> "SuspendedEVSE";
            case FULL -> "SuspendedEV";
        };
    }

    private static List<Payload> meterValue(Reading reading, String context) {
        List<Payload> values = reading.values().stream()
                .map(value -> value.describe(context)
                        .with("value", value.amount())
                        .with("unitOfMeasure", Payload.of("unit", value.measurand().unit)))
                .toList();
        return List.of(Payload.of("timestamp", reading.at()).with("sampledValue", values));
    }
}
