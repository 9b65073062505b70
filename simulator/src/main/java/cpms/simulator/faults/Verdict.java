package cpms.simulator.faults;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one or more trials showed.
 *
 * @param siteDays whole days only: a trial that fails counts for none
 * @param receipts the acknowledgements that were checked against the disk
 * @param watched for how long limits were watched, summed over sites and groups
 * @param waited the part of that in which a new limit did not yet bind
 * @param failure the first, if there was one
 */
public record Verdict(
        long runs,
        long siteDays,
        long deliveredWh,
        long receipts,
        long watched,
        long waited,
        Map<Fault, Long> faults,
        @Nullable Failure failure) {
    static final Verdict NONE = new Verdict(0, 0, 0, 0, 0, 0, Map.of(), null);

    /** A trial that ended in a breach, with the last things that happened in it. */
    public record Failure(long seed, Breach.Kind kind, String message, List<String> trace) {
        @Override
        public String toString() {
            return String.join("\n", trace) + "\nSeed " + seed + " failed: " + message;
        }
    }

    public double waitingPct() {
        return 100.0 * waited / Math.max(1, watched);
    }

    Verdict plus(Verdict later) {
        Map<Fault, Long> allFaults = new EnumMap<>(Fault.class);
        allFaults.putAll(faults);
        later.faults.forEach((fault, count) -> allFaults.merge(fault, count, Long::sum));
        return new Verdict(
                runs + later.runs,
                siteDays + later.siteDays,
                deliveredWh + later.deliveredWh,
                receipts + later.receipts,
                watched + later.watched,
                waited + later.waited,
                allFaults,
                failure == null ? later.failure : failure);
    }
}
