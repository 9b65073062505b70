package cpms.config.profiles;

import cpms.config.profiles.Times.Step;
import cpms.config.text.Text;
import cpms.config.text.Zones;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts the rows of one profile in order of time, through the days on which the clocks change. */
final class Timeline {

    private final Text text;
    private final ZoneId zone;
    private final boolean marksEnds;
    private final Set<LocalDateTime> seen = new HashSet<>();
    private final Set<LocalDateTime> givenTwice = new HashSet<>();
    private final Map<ZoneOffsetTransition, LocalDateTime> latestInRepeatedHour = new HashMap<>();
    private final Set<ZoneOffsetTransition> turnedBack = new HashSet<>();

    Timeline(Text text, ZoneId zone, boolean marksEnds) {
        this.text = text;
        this.marksEnds = marksEnds;
        this.zone = zone;
    }

    SortedMap<Instant, Step> sort(List<Step> written) {
        List<LocalDateTime> plain = written.stream()
                .map(Step::local)
                .filter(local -> zone.getRules().getTransition(local) == null)
                .distinct()
                .toList();
        long rises = IntStream.range(1, plain.size())
                .filter(i -> plain.get(i).isAfter(plain.get(i - 1)))
                .count();
        boolean newestFirst = plain.size() > 1
                ? rises == 0
                : plain.size() == 1
                        && written.get(0)
                                .local()
                                .isAfter(written.get(written.size() - 1).local());
        boolean sorted = newestFirst || rises >= plain.size() - 1;
        List<Step> steps = new ArrayList<>(written);
        if (newestFirst) {
            Collections.reverse(steps);
        }

        Set<LocalDateTime> once = new HashSet<>();
        steps.stream().map(Step::local).filter(local -> !once.add(local)).forEach(givenTwice::add);
        boolean named = namesTellThePass(steps);
        SortedMap<Instant, Step> byStart = new TreeMap<>();
        for (Step step : steps) {
            Instant time = changeEndedBy(step, steps)
                    .map(ZoneOffsetTransition::getInstant)
                    .orElseGet(() -> step.local().toInstant(offsetOf(step, sorted, named)));
            Step twin = byStart.put(time, step);
            if (twin != null) {
                throw text.error(
                        Math.max(step.row().line(), twin.row().line()),
                        "this time is already given on line "
                                + Math.min(step.row().line(), twin.row().line()) + "; keep one"
                                + (step.local().toLocalTime().equals(LocalTime.MIDNIGHT)
                                        ? ", or give each its time of day"
                                        : ""));
            }
        }
        return byStart;
    }

    /** An interval that ends as the clocks change may give the time that they showed until then. */
    private Optional<ZoneOffsetTransition> changeEndedBy(Step step, List<Step> steps) {
        if (!marksEnds || step.offset() != null) {
            return Optional.empty();
        }
        LocalDateTime local = step.local();
        return Stream.of(local, local.minusNanos(1))
                .flatMap(near -> Stream.ofNullable(zone.getRules().getTransition(near)))
                .filter(change -> change.getDateTimeBefore().equals(local))
                .filter(change -> change.isGap() || isFirstOfTwo(step, steps))
                .findFirst();
    }

    private static boolean isFirstOfTwo(Step step, List<Step> steps) {
        List<Step> alike = steps.stream()
                .filter(other -> other.local().equals(step.local()))
                .toList();
        return alike.size() == 2 && alike.get(0).equals(step);
    }

    /** Some files say CET all the year round, and mean the clock on the wall. */
    private boolean namesTellThePass(List<Step> steps) {
        ZoneRules rules = zone.getRules();
        List<LocalDateTime> inWinter = steps.stream()
                .filter(step -> Zones.isWinterTime(step.zoneName()))
                .map(Step::local)
                .toList();
        return Set.copyOf(inWinter).size() == inWinter.size()
                && inWinter.stream()
                        .noneMatch(local -> rules.getTransition(local) == null
                                && rules.isDaylightSavings(local.atZone(zone).toInstant()));
    }

    /**
     * A time in the repeated hour is of its second pass if it is named as winter time, if it was met before, or if
     * sorted rows have stepped back and it is given only once.
     */
    private ZoneOffset offsetOf(Step step, boolean sorted, boolean named) {
        if (step.offset() != null) {
            return step.offset();
        }
        LocalDateTime local = step.local();
        ZoneOffsetTransition change = zone.getRules().getTransition(local);
        if (change == null) {
            return zone.getRules().getOffset(local);
        }
        if (change.isGap()) {
            throw text.error(
                    step.row().line(),
                    "%s does not exist in %s, where the clocks go forward then; remove the row, or give its offset"
                            .formatted(local, zone));
        }
        if (named && Zones.isWinterTime(step.zoneName())) {
            return change.getOffsetAfter();
        }
        LocalDateTime previous = latestInRepeatedHour.put(change, local);
        if (sorted && previous != null && !local.isAfter(previous)) {
            turnedBack.add(change);
        }
        boolean isSecondPass = !seen.add(local) || (turnedBack.contains(change) && !givenTwice.contains(local));
        return isSecondPass ? change.getOffsetAfter() : change.getOffsetBefore();
    }
}
