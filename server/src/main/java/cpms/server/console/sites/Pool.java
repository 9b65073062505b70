package cpms.server.console.sites;

import cpms.core.time.Slot;
import cpms.core.time.Stretch;
import cpms.core.time.Times;
import cpms.db.sites.PowerLog;
import cpms.server.console.cars.ParkedCar;
import cpms.server.console.frame.Chart;
import cpms.server.console.frame.LocalTimes;
import cpms.server.console.frame.Steps;
import cpms.server.console.frame.Words;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Sites whose power is shown as one sum, against one limit.
 *
 * @param isWholeGroup whether they are all the members of a group, so that its limit is theirs
 */
record Pool(List<Glance> sites, boolean isWholeGroup) {
    private static final Duration PAST = Duration.ofHours(24);
    private static final Duration LEAST_SHOWN = Duration.ofHours(2);
    private static final Duration AHEAD = Duration.ofHours(16);

    long powerW() {
        return sites.stream().mapToLong(Glance::powerW).sum();
    }

    long limitW() {
        return isWholeGroup
                ? Math.min(
                        first().view().groupLimitW(),
                        sites.stream().mapToLong(site -> site.view().limitW()).sum())
                : sites.stream().mapToLong(site -> site.view().capW()).sum();
    }

    /** The past day, as far as it is known, and the plans ahead. */
    Chart chart(PowerLog log) {
        LocalTimes times = first().times();
        Instant now = times.now();
        List<PowerLog.Point> past =
                log.since(now.minus(PAST), sites.stream().map(Glance::name).toList());
        Instant from = Times.earlier(
                now.minus(LEAST_SHOWN), past.isEmpty() ? now : past.get(0).at());
        Instant to = now.plus(AHEAD);

        Steps drawn =
                Steps.of(past, PowerLog.Point::powerW, now).then(now, powerW()).end(now.plusSeconds(1));
        Steps limit = Steps.of(
                        past, point -> isWholeGroup ? Math.min(point.groupLimitW(), point.limitW()) : point.capW(), now)
                .then(now, limitW());
        for (Slot slot = first().view().slot().next(); slot.start().isBefore(to); slot = slot.next()) {
            limit.then(slot.start(), limitAheadW(slot));
        }
        String summary = "Power over the past day, and the plan ahead. Now %s of %s."
                .formatted(Words.kw(powerW()), Words.kw(limitW()));
        boolean isBudget = !isWholeGroup && first().isInGroup();
        return Chart.of(
                summary,
                times,
                from,
                to,
                List.of(
                        drawn.as("Drawn", Chart.Look.MEASURED),
                        planned(now).as("Planned", Chart.Look.PLANNED),
                        limit.as(isBudget ? "Allowed" : "Limit", Chart.Look.LIMIT)));
    }

    /** Loans are made one slot at a time, so a part of a group can count on its shares alone. */
    private long limitAheadW(Slot slot) {
        if (isWholeGroup) {
            return Math.min(
                    first().view().limitsAhead().groupW(slot),
                    sites.stream()
                            .mapToLong(site -> site.view().limitsAhead().siteW(slot))
                            .sum());
        }
        return sites.stream().mapToLong(site -> site.assuredW(slot)).sum();
    }

    /** A turn is drawn up to its slot's end, or each change of cars would show as a notch. */
    private Steps planned(Instant now) {
        Slot slot = first().view().slot();
        Duration length = Duration.between(slot.start(), slot.end());
        SortedMap<Instant, Long> changesW = new TreeMap<>();
        for (Glance site : sites) {
            for (ParkedCar car : site.cars()) {
                for (Stretch turn : car.bay().outlet().plan()) {
                    changesW.merge(Times.later(turn.start(), now), car.view().expectedW(), Long::sum);
                    changesW.merge(
                            Slot.containing(turn.end(), length).end(),
                            -car.view().expectedW(),
                            Long::sum);
                }
            }
        }
        Steps steps = new Steps();
        long powerW = 0;
        for (Map.Entry<Instant, Long> change : changesW.entrySet()) {
            powerW += change.getValue();
            steps.then(change.getKey(), powerW);
        }
        return changesW.isEmpty() ? steps : steps.end(changesW.lastKey());
    }

    private Glance first() {
        return sites.get(0);
    }
}
