package cpms.config.sessions;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Sorts a log's rows into sessions, rows to skip, and rows of other days. */
final class Sieve {
    /** With fewer, the rows were rather written by hand, and each is easily seen in the count. */
    private static final int FEWEST_SKIPPED_TO_STOP = 5;

    private static final Duration LONG_STAY = Duration.ofDays(21);
    private static final Duration LONGEST_STAY = Duration.ofDays(366);
    private static final BigDecimal MAX_ENERGY_WH = BigDecimal.valueOf(10_000_000);

    private final LogOptions options;
    private final ZoneId dayZone;
    private final StayReader times;
    private final Energies energies;
    private final List<LoggedSession> sessions = new ArrayList<>();
    private final SortedMap<String, Integer> skipped = new TreeMap<>();
    private final SortedSet<LocalDate> days = new TreeSet<>();
    private int dated;
    private int chosen;

    Sieve(LogOptions options, ZoneId dayZone, StayReader times, Energies energies) {
        this.options = options;
        this.dayZone = dayZone;
        this.times = times;
        this.energies = energies;
    }

    void add(LogRow row) {
        ZonedDateTime start = times.start(row).orElse(null);
        if (start == null) {
            skip(lacking(row.start(), Role.START));
            return;
        }
        LocalDate day = LocalDate.ofInstant(start.toInstant(), dayZone);
        days.add(day);
        dated++;
        if (isChosen(day)) {
            chosen++;
            add(row, start);
        }
    }

    SessionLog result(Map<String, String> columns, List<String> earlierWarnings) {
        sessions.sort(Comparator.comparing(LoggedSession::start));
        List<String> warnings = new ArrayList<>(earlierWarnings);
        long overlong = sessions.stream()
                .filter(session ->
                        Duration.between(session.start(), session.end()).compareTo(LONG_STAY) > 0)
                .count();
        if (overlong * 100 > sessions.size()) {
            warnings.add("%d stays last over %d days; see that the dates' days and months are not swapped"
                    .formatted(overlong, LONG_STAY.toDays()));
        }
        return new SessionLog(sessions, skipped, columns, dayZone, warnings);
    }

    /** Why what is left of the log cannot be trusted, if it cannot. */
    Optional<String> fault(Map<String, String> columns) {
        if (!days.isEmpty() && days.stream().noneMatch(this::isChosen)) {
            return Optional.of(
                    "no session begins on the chosen days; the log runs from %s to %s, so change --from and --to (which is left out)"
                            .formatted(days.first(), days.last()));
        }
        String why =
                " %s with the columns %s; check them, and overrule them with --start-column, --end-column or --energy-column"
                        .formatted(skipped, columns);
        if (sessions.isEmpty()) {
            return Optional.of("every row was skipped" + why);
        }
        int count = skipped.values().stream().mapToInt(Integer::intValue).sum();
        // A row with no start may be of any day, so it counts only by the share of the rows that were chosen.
        double chosenShare = (double) chosen / Math.max(1, dated);
        int undated = count - (chosen - sessions.size());
        boolean mostSkipped = count - undated + undated * chosenShare > sessions.size();
        return mostSkipped && count >= FEWEST_SKIPPED_TO_STOP && !options.mostMayBeSkipped()
                ? Optional.of("most rows were skipped" + why + ", or add --allow-skipped to use the " + sessions.size()
                        + " that are left")
                : Optional.empty();
    }

    private void add(LogRow row, ZonedDateTime arrival) {
        Instant start = arrival.toInstant();
        Instant end = times.end(row, arrival).orElse(null);
        BigDecimal energyWh = energies.readWh(row).orElse(null);
        if (end == null) {
            skip(lacking(row.end(), Role.END));
        } else if (!end.isAfter(start)) {
            skip(end.equals(start) ? "no time" : "ends before it starts");
        } else if (Duration.between(start, end).compareTo(LONGEST_STAY) > 0) {
            skip("longer than a year");
        } else if (energyWh == null) {
            skip(lacking(row.energy(), Role.ENERGY));
        } else if (energyWh.signum() <= 0) {
            skip(energyWh.signum() == 0 ? "no energy" : "negative energy");
        } else if (energyWh.compareTo(MAX_ENERGY_WH) > 0) {
            skip("more than 10 MWh");
        } else if (row.site() != null && row.site().isEmpty()) {
            skip("no site");
        } else {
            sessions.add(new LoggedSession(row.site(), start, end, energyWh.longValueExact()));
        }
    }

    private boolean isChosen(LocalDate day) {
        return (options.from() == null || !day.isBefore(options.from()))
                && (options.to() == null || day.isBefore(options.to()));
    }

    private static String lacking(String cell, Role role) {
        return (LogRow.isBlank(cell) ? "no " : "unreadable ") + role.label();
    }

    private void skip(String reason) {
        skipped.merge(reason, 1, Integer::sum);
    }
}
