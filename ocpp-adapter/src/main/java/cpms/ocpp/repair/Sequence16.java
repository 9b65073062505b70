package cpms.ocpp.repair;

import com.google.gson.JsonObject;
import cpms.core.settings.ChargerSettings;
import cpms.ocpp.binding.Fields;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The order of things in OCPP 1.6, where the backend gives each transaction its id. */
final class Sequence16 implements Sequence {
    private static final String CONNECTOR = "connectorId";
    private static final String ID = "transactionId";

    /** A start that no stop has followed. */
    private static final class Start {
        final String written;
        final String key;
        final Instant at;
        final long registerWh;

        /** The id that we gave it, or 0. */
        long id;

        /** Whether the charger has shown that it knows the id. */
        boolean isQuoted;

        Start(String written, String key, Instant at, long registerWh) {
            this.written = written;
            this.key = key;
            this.at = at;
            this.registerWh = registerWh;
        }
    }

    private final Statuses statuses = new Statuses();
    private final Meters meters = new Meters();
    private final Map<Long, Start> starts = new HashMap<>();

    @Override
    public void mend(String action, JsonObject message, JsonObject written, Mending mending) {
        switch (action) {
            case "BootNotification" -> statuses.forget();
            case "StatusNotification" -> status(message, mending);
            case "StartTransaction" -> start(message, written, mending);
            case "MeterValues" -> meterValues(message, mending);
            case "StopTransaction" -> stop(message, mending);
            default -> {}
        }
    }

    @Override
    public void answered(String action, JsonObject message, JsonObject answer) {
        Start start = action.equals("StartTransaction") ? starts.get(Mended.number(message, CONNECTOR, 0)) : null;
        if (start != null && start.key.equals(Mended.text(message, "key"))) {
            start.id = Mended.number(answer, ID, 0);
        }
    }

    private void status(JsonObject message, Mending mending) {
        statuses.mend(message, "status", connector(message, mending), 0, "Preparing", mending);
    }

    /** Adds the {@code key} by which a repeat is known. */
    private void start(JsonObject message, JsonObject written, Mending mending) {
        boolean saysAnything = message.has("idTag") || message.has("meterStart");
        if (Mended.number(message, CONNECTOR, 0) == 0 && saysAnything) {
            mending.note(Repair.MISSING);
            (statuses.hasOneOutlet(mending) ? Optional.of(1L) : statuses.onlyOutletThatIs("Preparing"))
                    .ifPresent(outlet -> message.addProperty(CONNECTOR, outlet));
        }
        long outlet = Mended.number(message, CONNECTOR, 0);
        long registerWh = Mended.number(message, "meterStart", 0);
        boolean hasOwnTime = message.has("timestamp") && !mending.made().contains(Repair.CLOCK);
        Instant at = Clocks.stamp(message, mending.now());
        String time = hasOwnTime ? at.toString() : Fields.text(String.valueOf(written.get("timestamp")));
        String text = outlet + " " + time + " " + registerWh + " " + Mended.text(message, "idTag");
        Start start = starts.get(outlet);
        if (start != null && start.written.equals(text)) {
            mending.note(Repair.REPEAT);
        } else {
            mending.noteIf(start != null, Repair.MISSING);
            // With no clock and no register, all of one driver's starts read the same.
            start = new Start(text, hasOwnTime || registerWh > 0 ? text : text + " " + at, at, registerWh);
            meters.forget(outlet);
        }
        message.addProperty("key", start.key);
        if (outlet > 0 && outlet <= ChargerSettings.MAX_OUTLETS) {
            statuses.saw(outlet);
            starts.put(outlet, start);
        }
    }

    private void meterValues(JsonObject message, Mending mending) {
        if (!isPossible(message)) {
            mending.noteIf(message.remove(ID) != null, Repair.TRANSACTION);
        }
        long id = Mended.number(message, ID, -1);
        starts.values().forEach(start -> start.isQuoted |= start.id == id);
        meters.total(message, "meterValue", connector(message, mending), mending);
    }

    private void stop(JsonObject message, Mending mending) {
        Instant at = Clocks.stamp(message, mending.now());
        if (!isPossible(message)) {
            mending.note(Repair.TRANSACTION);
            message.addProperty(ID, unnamedTransaction(at, Mended.number(message, "meterStop", -1)));
        }
        long id = Mended.number(message, ID, -1);
        meters.total(message, "transactionData", 0, mending);
        starts.forEach((outlet, start) -> {
            if (start.id == id) {
                meters.forget(outlet);
            }
        });
        starts.values().removeIf(start -> start.id == id);
        statuses.expectNews();
    }

    /** A charger that missed our answer to a start has no id for its stop. It is -1 unless just one start fits. */
    private long unnamedTransaction(Instant at, long registerWh) {
        List<Start> fitting = starts.values().stream()
                .filter(start ->
                        start.id > 0 && !start.isQuoted && !at.isBefore(start.at) && registerWh >= start.registerWh)
                .toList();
        return fitting.size() == 1 ? fitting.get(0).id : -1;
    }

    /** We give out ids from 1. Chargers write 0, -1 or their largest number for none. */
    private static boolean isPossible(JsonObject message) {
        long id = Mended.number(message, ID, 0);
        return id > 0 && id <= Shapes.MOST;
    }

    private long connector(JsonObject message, Mending mending) {
        long connector = Mended.number(message, CONNECTOR, statuses.hasOneOutlet(mending) ? 1 : 0);
        message.addProperty(CONNECTOR, connector);
        return connector;
    }
}
