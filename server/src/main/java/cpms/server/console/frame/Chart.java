package cpms.server.console.frame;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Power over time, for {@code frame/chart.jte}. Times are seconds since the epoch.
 *
 * @param summary what it shows, for those who cannot see it
 */
public record Chart(String summary, String zone, long from, long to, long now, List<Series> series) {
    /** How a series is drawn. */
    public enum Look {
        /** Power that was drawn. */
        MEASURED,
        /** Power that may be drawn. */
        PLANNED,
        LIMIT,
        /** Something to compare with. */
        OTHER
    }

    /** Steps in time order. */
    public record Series(String label, Look look, List<Step> steps) {}

    /** Holds until the next step, or the end of the chart. Null watts leave a gap. */
    public record Step(long at, @Nullable Long watts) {
        public static Step of(Instant at, @Nullable Long watts) {
            return new Step(at.getEpochSecond(), watts);
        }
    }

    public static Chart of(String summary, LocalTimes times, Instant from, Instant to, List<Series> series) {
        return new Chart(
                summary,
                times.zone().getId(),
                from.getEpochSecond(),
                to.getEpochSecond(),
                times.now().getEpochSecond(),
                series);
    }
}
