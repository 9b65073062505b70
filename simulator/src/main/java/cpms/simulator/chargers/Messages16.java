package cpms.simulator.chargers;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a charger says in OCPP 1.6. */
final class Messages16 implements Messages {

    @Override
    public Message boot() {
        return Message.passing(
                "BootNotification", Payload.of("chargePointVendor", VENDOR).with("chargePointModel", MODEL));
    }

    @Override
    public Message authorize(String tag) {
        return Message.passing("Authorize", Payload.of("idTag", tag));
    }

    @Override
    public boolean admits(Fields answer) {
        return answer.object("idTagInfo").text("status").equals("Accepted");
    }

    @Override
    public Message status(Outlet.State state, Instant at) {
        String status = switch (state) {
            case EMPTY -> "Available";
            case PLUGGED -> "Preparing";
            case CHARGING -> "Charging";
            case HELD -> "SuspendedEVSE";
            case FULL -> "SuspendedEV";
            case FINISHED -> "Finishing";
        };
        return Message.passing(
                "StatusNotification",
                connector().with("status", status).with("errorCode", "NoError").with("timestamp", at));
    }

    @Override
    public Optional<Message> changed(
            Outlet.State from, Outlet.State to, @Nullable Transaction transaction, Reading reading) {
        return Optional.of(status(to, reading.at()));
    }

    /** The id comes with the answer to the start. */
    @Override
    public void name(Transaction transaction, Instant start) {}

    @Override
    public Message started(Transaction transaction, Outlet.State state, Reading reading) {
        Payload payload = connector()
                .with("idTag", transaction.tag())
                .with("meterStart", reading.meterWh())
                .with("timestamp", reading.at());
        return Message.of("StartTransaction", Message.Worth.RECORD, () -> payload)
                .then(answer -> transaction.identify(String.valueOf(answer.integer("transactionId"))));
    }

    @Override
    public Message sampled(Transaction transaction, Reading reading) {
        return Message.of(
                "MeterValues", Message.Worth.UPDATE, () -> meterValues(transaction, reading, "Sample.Periodic"));
    }

    @Override
    public Message triggered(@Nullable Transaction transaction, Reading reading) {
        return Message.of("MeterValues", Message.Worth.PASSING, () -> meterValues(transaction, reading, "Trigger"));
    }

    /** This version has no events, so the status says all that there is to say. */
    @Override
    public Message progress(Transaction transaction, Outlet.State state, Reading reading) {
        return status(state, reading.at());
    }

    @Override
    public Message stopped(Transaction transaction, Transaction.End end, Reading reading) {
        String reason = switch (end) {
            case UNPLUGGED -> "EVDisconnected";
            case REMOTE -> "Remote";
            case DEAUTHORIZED -> "DeAuthorized";
        };
        return Message.of(
                "StopTransaction",
                Message.Worth.RECORD,
                () -> Payload.of("reason", reason)
                        .with("transactionId", Integer.valueOf(transaction.id()))
                        .with("meterStop", reading.meterWh())
                        .with("timestamp", reading.at()));
    }

    private static Payload meterValues(@Nullable Transaction transaction, Reading reading, String context) {
        List<Payload> values = reading.values().stream()
                .map(value -> value.describe(context)
                        .with("value", value.amount().toPlainString())
                        .with("unit", value.measurand().unit))
                .toList();
        return connector()
                .with("transactionId", transaction == null ? null : Integer.valueOf(transaction.id()))
                .with(
                        "meterValue",
                        List.of(Payload.of("timestamp", reading.at()).with("sampledValue", values)));
    }

    private static Payload connector() {
        return Payload.of("connectorId", Outlet.NUMBER);
    }
}
