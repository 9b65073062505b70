package cpms.config.profiles;

import cpms.config.profiles.Times.Step;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Some exports keep rows for the hour that the clocks skip, and leave them empty or fill them with zeros. */
final class SkippedHour {
    private SkippedHour() {}

    static List<Step> leftOut(List<Step> steps, ZoneId zone, boolean marksEnds, Values values) {
        Set<LocalDateTime> written = steps.stream().map(Step::local).collect(Collectors.toSet());
        Set<LocalDateTime> filled = steps.stream()
                .filter(step -> changeAt(step, zone).isPresent() && !isNothing(step, values))
                .map(Step::local)
                .collect(Collectors.toSet());
        return steps.stream()
                .filter(step -> changeAt(step, zone)
                        .filter(change -> isPadding(step, change, marksEnds, written, filled, values))
                        .isEmpty())
                .toList();
    }

    private static boolean isPadding(
            Step step,
            ZoneOffsetTransition change,
            boolean marksEnds,
            Set<LocalDateTime> written,
            Set<LocalDateTime> filled,
            Values values) {
        LocalDateTime before = change.getDateTimeBefore();
        LocalDateTime after = change.getDateTimeAfter();
        if (step.local().equals(after)) {
            // As ends, 02:00 and 03:00 are the same moment, and only one of them can be meant.
            return marksEnds && written.contains(before) && !filled.contains(after);
        } else if (marksEnds && step.local().equals(before)) {
            return filled.contains(after) && !filled.contains(before);
        }
        // A limit of 0 that was set for a time in that hour is meant, unless the next row takes over at once.
        return !values.hasValue(step.row()) || (isNothing(step, values) && written.contains(after));
    }

    /** The change that skips this time, or that leads to it. */
    private static Optional<ZoneOffsetTransition> changeAt(Step step, ZoneId zone) {
        return Stream.of(step.local(), step.local().minusNanos(1))
                .filter(time -> step.offset() == null)
                .flatMap(time -> Stream.ofNullable(zone.getRules().getTransition(time)))
                .filter(ZoneOffsetTransition::isGap)
                .findFirst();
    }

    private static boolean isNothing(Step step, Values values) {
        return values.read(step.row()).filter(value -> value.signum() != 0).isEmpty();
    }
}
