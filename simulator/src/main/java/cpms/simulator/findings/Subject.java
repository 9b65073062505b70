package cpms.simulator.findings;

import cpms.config.sessions.LoggedSession;
import cpms.config.sessions.SessionLog;
import cpms.simulator.measure.Visit;
import cpms.simulator.replay.Replay;
import cpms.simulator.replay.Scheduler;
import cpms.simulator.report.Block;
import cpms.simulator.report.Grid;
import cpms.simulator.report.Numbers;
import cpms.simulator.visits.LoggedVisits;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A session log as it was replayed.
 *
 * @param name the file's name, without its folders
 */
public record Subject(String name, SessionLog log, long chargerW, List<Visit> visits) {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);

    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMMM uuuu", Locale.ENGLISH);

    public static Subject of(String name, SessionLog log, long chargerW) {
        return new Subject(name, log, chargerW, LoggedVisits.of(log.sessions(), chargerW));
    }

    public ZoneId zone() {
        return log.zone();
    }

    public int skipped() {
        return log.skipped().values().stream().mapToInt(Integer::intValue).sum();
    }

    /** Results are shares of the capped needs, so they flatter a charger that is slower than the log's own. */
    public Optional<String> warning() {
        long loggedWh =
                log.sessions().stream().mapToLong(LoggedSession::energyWh).sum();
        double cutPct = 100 - 100.0 * visits.stream().mapToLong(Visit::needWh).sum() / loggedWh;
        return cutPct < 1
                ? Optional.empty()
                : Optional.of(
                        "%s%% of the logged energy does not fit into its stays at %s, and is left out of the needs"
                                .formatted(Numbers.fixed(cutPct, 1), Words.kw(chargerW)));
    }

    /** Such as "6,827 sessions from 21 December 2018 to 31 January 2020". */
    String summary() {
        String first = day(log.sessions().get(0).start());
        String last = day(log.sessions().get(visits.size() - 1).start());
        return Words.count(visits.size(), "session")
                + (first.equals(last) ? " on " + first : " from " + first + " to " + last);
    }

    /** A log's quiet months hide how its busiest one fared, and that is the month to buy a supply for. */
    Optional<String> busiestMonth(long limitW, Scheduler scheduler) {
        Map<YearMonth, Long> needsWh = visits.stream()
                .collect(Collectors.groupingBy(this::month, TreeMap::new, Collectors.summingLong(Visit::needWh)));
        if (needsWh.size() < 2) {
            return Optional.empty();
        }
        YearMonth busiest = Collections.max(needsWh.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        double percent = Replay.of(visits, limitW, scheduler)
                .card(visit -> month(visit).equals(busiest))
                .deliveredPct();
        return Optional.of("In the busiest month, " + MONTH.format(busiest) + ", a limit of " + Words.kw(limitW)
                + " delivers " + Numbers.percent(percent) + " with needs known.");
    }

    private YearMonth month(Visit visit) {
        return YearMonth.from(visit.arrival().atZone(zone()));
    }

    String zoneName() {
        return zone().equals(ZoneOffset.UTC) ? "UTC" : zone().getId();
    }

    String day(Instant time) {
        return DAY.format(time.atZone(zone()));
    }

    /** What a reader needs in order to trust the figures, or to doubt them. */
    List<Block> method(Scheduler scheduler) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("File", name));
        log.columns().forEach((role, column) -> rows.add(List.of("Column for the " + role, column)));
        rows.add(List.of("Time zone", zoneName()));
        log.skipped().forEach((reason, count) -> rows.add(List.of("Skipped: " + reason, Words.count(count, "row"))));
        log.warnings().forEach(warning -> rows.add(List.of("Warning", warning)));
        rows.add(List.of("Each charger", "Off, or at " + Words.kw(chargerW)));
        rows.add(List.of("Policy and consensus", scheduler.scheme().name()));
        return List.of(
                new Block.Section("How this was worked out"),
                new Block.Prose(
                        "Each session's energy is taken as its need, and its plug-out as its departure. Cars are chosen every "
                                + scheduler.slot().toMinutes()
                                + " minutes, and power that falls idle in between goes to a waiting car at once. "
                                + "Every car draws its charger's full power until it has its need. Other loads on the supply, and any growth in demand, come on top."
                                + warning().map(warning -> " " + warning + ".").orElse("")),
                new Grid("", List.of("Input", "Value"), rows));
    }
}
