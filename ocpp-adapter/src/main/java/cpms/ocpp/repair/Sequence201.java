package cpms.ocpp.repair;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import cpms.core.settings.ChargerSettings;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The order of things in OCPP 2.0.1, where a transaction's events are numbered. */
final class Sequence201 implements Sequence {
    private static final int MAX_TRANSACTIONS = 2 * ChargerSettings.MAX_OUTLETS;
    private static final String EVSE = "evseId";
    private static final String TYPE = "eventType";
    private static final String STATE = "chargingState";

    /** What is known of a transaction. */
    private static final class Transaction {
        final IdUses uses;
        long outlet;
        long highestNumber = -1;
        boolean hasEnded;

        /** The number and the time of the latest event to give its state. */
        long stateNumber = -1;

        Instant stateAt = Instant.MIN;

        Transaction(IdUses uses) {
            this.uses = uses;
        }
    }

    private final Statuses statuses = new Statuses();
    private final Meters meters = new Meters();
    private final Map<String, Transaction> transactions = new LinkedHashMap<>();

    @Override
    public void mend(String action, JsonObject message, JsonObject written, Mending mending) {
        switch (action) {
            case "BootNotification" -> {
                statuses.forget();
                transactions.values().forEach(transaction -> transaction.uses.booted());
            }
            case "NotifyEvent" -> notices(message, mending);
            case "StatusNotification" -> status(message, mending);
            case "MeterValues" -> meters.total(message, "meterValue", evse(message, mending), mending);
            case "NotifyEVChargingNeeds" -> evse(message, mending);
            case "TransactionEvent" -> event(message, written, mending);
            default -> {}
        }
    }

    private void status(JsonObject message, Mending mending) {
        long connector = Mended.number(message, "connectorId", 1);
        message.addProperty("connectorId", connector);
        statuses.mend(message, "connectorStatus", evse(message, mending), connector, "Occupied", mending);
    }

    /** Adds the {@code statuses} that it gives of connectors, each in the form of a StatusNotification. */
    private void notices(JsonObject message, Mending mending) {
        JsonArray found = new JsonArray();
        for (JsonObject event : Mended.objects(message, "eventData")) {
            JsonObject component = Mended.object(event, "component");
            JsonObject evse = Mended.object(component, "evse");
            if (Mended.text(component, "name").equalsIgnoreCase("Connector")
                    && Mended.text(Mended.object(event, "variable"), "name").equalsIgnoreCase("AvailabilityState")) {
                if (evse.has("id")) {
                    event.add(EVSE, evse.get("id"));
                }
                event.addProperty("connectorId", Mended.number(evse, "connectorId", 1));
                event.addProperty("connectorStatus", Mended.text(event, "actualValue"));
                status(event, mending);
                found.add(event);
            }
        }
        message.add("statuses", found);
    }

    private void event(JsonObject message, JsonObject written, Mending mending) {
        JsonObject info = Mended.object(message, "transactionInfo");
        long named = Mended.number(Mended.object(message, "evse"), "id", 0);
        statuses.saw(named);
        if (!message.has(TYPE)) {
            boolean isFirst = Mended.number(message, "seqNo", -1) == 0;
            message.addProperty(TYPE, info.has("stoppedReason") ? "Ended" : isFirst ? "Started" : "Updated");
        }
        String type = Mended.text(message, TYPE);
        if (Mended.text(info, "transactionId").isEmpty() && !type.equals("Started")) {
            runningAt(named).ifPresent(running -> info.addProperty("transactionId", running));
        }
        String id = Mended.text(info, "transactionId");
        Transaction transaction = transaction(id);
        if (transaction.uses.mark(message, written, mending)) {
            transaction = new Transaction(transaction.uses);
            transactions.put(id, transaction);
        }
        if (message.has("isOfEarlierUse")) {
            Mended.object(message, "evse").addProperty("id", named);
            meters.total(message, "meterValue", 0, mending);
            return;
        }
        boolean carIsThere = !type.equals("Ended")
                && info.has(STATE)
                && !Mended.text(info, STATE).equals("Idle");
        if (named == 0 && transaction.outlet == 0 && carIsThere && statuses.hasOneOutlet(mending)) {
            mending.note(Repair.MISSING);
            named = 1;
        }
        Mended.object(message, "evse").addProperty("id", named);
        transaction.outlet = named > 0 ? named : transaction.outlet;
        if (type.equals("Started")) {
            meters.forget(transaction.outlet);
        }
        meters.total(message, "meterValue", transaction.outlet, mending);
        order(message, info, transaction, mending);
        if (type.equals("Ended")) {
            transaction.hasEnded = true;
            statuses.expectNews();
        }
    }

    /** A late event keeps its readings, which have their own times, but not the state that it gives. */
    private static void order(JsonObject message, JsonObject info, Transaction transaction, Mending mending) {
        Instant at = Clocks.stamp(message, mending.now());
        long number = Mended.number(message, "seqNo", transaction.highestNumber + 1);
        mending.noteIf(number < transaction.highestNumber, Repair.ORDER);
        mending.noteIf(transaction.highestNumber >= 0 && number > transaction.highestNumber + 1, Repair.MISSING);
        transaction.highestNumber = Math.max(number, transaction.highestNumber);
        // The time must agree, since some count from 0 again after a boot.
        if (number < transaction.stateNumber && !at.isAfter(transaction.stateAt)) {
            info.remove(STATE);
        } else if (info.has(STATE)) {
            transaction.stateNumber = number;
            transaction.stateAt = at;
        }
    }

    /** The one transaction that is running at an outlet, or at any if that is 0. */
    private Optional<String> runningAt(long outlet) {
        List<String> running = transactions.entrySet().stream()
                .filter(entry -> !entry.getValue().hasEnded && (outlet == 0 || entry.getValue().outlet == outlet))
                .map(Map.Entry::getKey)
                .toList();
        return running.size() == 1 ? Optional.of(running.get(0)) : Optional.empty();
    }

    private Transaction transaction(String id) {
        Transaction transaction =
                Objects.requireNonNullElseGet(transactions.remove(id), () -> new Transaction(new IdUses()));
        if (transactions.size() == MAX_TRANSACTIONS) {
            transactions.remove(transactions.keySet().iterator().next());
        }
        if (!id.isEmpty()) {
            transactions.put(id, transaction);
        }
        return transaction;
    }

    private long evse(JsonObject message, Mending mending) {
        long outlet = Mended.number(message, EVSE, statuses.hasOneOutlet(mending) ? 1 : 0);
        message.addProperty(EVSE, outlet);
        return outlet;
    }
}
