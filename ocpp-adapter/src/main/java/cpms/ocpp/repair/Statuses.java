package cpms.ocpp.repair;

import com.google.gson.JsonObject;
import cpms.core.settings.ChargerSettings;
import cpms.core.time.Times;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The latest status of each of a charger's connectors, in either version. */
final class Statuses {
    private static final int MAX_CONNECTORS = 4 * ChargerSettings.MAX_OUTLETS;

    /** A clock that is a little off is set right by each heartbeat. */
    private static final Duration STEP_BACK = Duration.ofSeconds(10);

    private static final Set<String> VACANT = Set.of("Available", "Reserved");

    /** These free no power, so they are believed whenever they were made. */
    private static final Set<String> CAUTIOUS = Set.of("Charging", "Preparing", "Occupied");

    private static final Set<String> OTHERS =
            Set.of("SuspendedEV", "SuspendedEVSE", "Finishing", "Unavailable", "Faulted");

    private record Status(String word, Instant at) {}

    private final Map<List<Long>, Status> latest = new HashMap<>();
    private long highestOutlet;

    /** The charger has booted, and its clock may have been set. */
    void forget() {
        latest.clear();
    }

    /** Takes the status out of a message where it is no news. */
    void mend(JsonObject message, String field, long outlet, long connector, String occupied, Mending mending) {
        Instant at = Clocks.stamp(message, mending.now());
        Status last = latest.get(List.of(outlet, connector));
        String word = Mended.text(message, field);
        message.remove(field);
        if (!VACANT.contains(word) && !CAUTIOUS.contains(word) && !OTHERS.contains(word)) {
            mending.note(Repair.VALUE);
            if (word.isEmpty() || (last != null && !VACANT.contains(last.word()))) {
                return;
            }
            // Whatever it means, the outlet can no longer be taken for empty.
            word = occupied;
        }
        if (last != null && isLate(at, last.at(), mending.now())) {
            mending.note(Repair.ORDER);
            if (!CAUTIOUS.contains(word)) {
                return;
            }
        }
        message.addProperty(field, word);
        saw(outlet);
        if (last != null || latest.size() < MAX_CONNECTORS) {
            latest.put(List.of(outlet, connector), new Status(word, at));
        }
    }

    /** A transaction has ended, and the statuses that follow are news even by a clock that has been set back. */
    void expectNews() {
        latest.replaceAll((connector, status) -> new Status(status.word(), Instant.EPOCH));
    }

    void saw(long outlet) {
        highestOutlet = Math.max(highestOutlet, outlet);
    }

    boolean hasOneOutlet(Mending mending) {
        return mending.charger().outlets() == 1 && highestOutlet <= 1;
    }

    /** The outlet that has this status, if no other has. */
    Optional<Long> onlyOutletThatIs(String word) {
        List<Long> outlets = latest.entrySet().stream()
                .filter(entry -> entry.getValue().word().equals(word))
                .map(entry -> entry.getKey().get(0))
                .toList();
        return outlets.size() == 1 ? Optional.of(outlets.get(0)) : Optional.empty();
    }

    /** If the earlier one lies in the future or this one in the present, it is the clock that has gone back. */
    private static boolean isLate(Instant at, Instant latestAt, Instant now) {
        return at.plus(STEP_BACK).isBefore(Times.earlier(latestAt, now)) && !latestAt.isAfter(now.plus(STEP_BACK));
    }
}
