package cpms.core.limits;

import cpms.core.limits.GroupProfile.Version;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** Which changes a copy of the {@link Restrictions} has seen: the counter of the latest from each member. */
public record Edition(Map<String, Long> counters) {
    public static final Edition NONE = new Edition(Map.of());

    public Edition {
        counters = Collections.unmodifiableMap(new TreeMap<>(counters));
    }

    /** Whether it has seen all that the other has. */
    public boolean covers(Edition other) {
        return other.counters.entrySet().stream()
                .allMatch(seen -> hasSeen(new Version(seen.getValue(), seen.getKey())));
    }

    boolean hasSeen(Version change) {
        return counters.getOrDefault(change.author(), 0L) >= change.counter();
    }

    /** The counter follows the clock, so a change made at a member that was cut off still beats older ones. */
    Version next(String author, Instant now) {
        long highest =
                counters.values().stream().mapToLong(Long::longValue).max().orElse(0);
        return new Version(Math.max(highest + 1, now.toEpochMilli()), author);
    }

    Edition with(Version change) {
        return with(new Edition(Map.of(change.author(), change.counter())));
    }

    Edition with(Edition other) {
        Map<String, Long> both = new HashMap<>(counters);
        other.counters.forEach((author, counter) -> both.merge(author, counter, Math::max));
        return new Edition(both);
    }
}
