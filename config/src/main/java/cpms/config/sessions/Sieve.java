package cpms.config.sessions;

import cpms.config.text.DateOrder;
import cpms.config.text.Stamp;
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
import java.util.regex.Pattern;

/** Sorts a log's rows into sessions, rows to skip, and rows of other days. */
final class Sieve {
    private static final Pattern BLANK = Pattern.compile("(?i)[-–— ]*|(#?n/?a ?|nan|nat|null|none|\\\\n){1,2}");
    private static final Duration LONGEST_STAY = Duration.ofDays(366);
    private static final BigDecimal MAX_ENERGY_WH = BigDecimal.valueOf(10_000_000);

    private final LogOptions options;
    private final ZoneId dayZone;
    private final DateOrder order;
    private final ZoneId startZone;
    private final ZoneId endZone;
    private final Energies energies;
    private final List<LoggedSession> sessions = new ArrayList<>();
    private final SortedMap<String, Integer> skipped = new TreeMap<>();
    private final SortedSet<LocalDate> days = new TreeSet<>();

    Sieve(LogOptions options, ZoneId dayZone, DateOrder order, ZoneId startZone, ZoneId endZone, Energies energies) {
        this.options = options;
        this.dayZone = dayZone;
        this.order = order;
        this.startZone = startZone;
        this.endZone = endZone;
        this.energies = energies;
    }

    void add(LogRow row) {
        Instant start =
                time(row.start(), startZone).map(ZonedDateTime::toInstant).orElse(null);
        if (start == null) {
            skip(lacking(row.start(), Role.START));
            return;
        }
        LocalDate day = LocalDate.ofInstant(start, dayZone);
        days.add(day);
        if (isChosen(day)) {
            add(row, start);
        }
    }

    SessionLog result(Map<String, String> columns) {
        sessions.sort(Comparator.comparing(LoggedSession::start));
        return new SessionLog(sessions, skipped, columns, dayZone);
    }

    String whyNone(Map<String, String> columns) {
        if (!days.isEmpty() && days.stream().noneMatch(this::isChosen)) {
            return "no session begins on the chosen days; the log runs from %s to %s, so change --from and --to (which is left out)"
                    .formatted(days.first(), days.last());
        }
        return "every row was skipped %s with the columns %s; check them, and overrule them with --start-column, --end-column or --energy-column"
                .formatted(skipped, columns);
    }

    private void add(LogRow row, Instant start) {
        // An end in the hour that the clocks repeat is in its first pass, unless the car had not yet come.
        Instant end = time(row.end(), endZone)
                .map(time -> time.toInstant().isBefore(start) ? time.withLaterOffsetAtOverlap() : time)
                .map(ZonedDateTime::toInstant)
                .orElse(null);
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

    private Optional<ZonedDateTime> time(String cell, ZoneId zone) {
        return Stamp.parse(cell)
                .flatMap(stamp ->
                        order.read(stamp).map(local -> local.atZone(stamp.offset() == null ? zone : stamp.offset())));
    }

    private boolean isChosen(LocalDate day) {
        return (options.from() == null || !day.isBefore(options.from()))
                && (options.to() == null || day.isBefore(options.to()));
    }

    private static String lacking(String cell, Role role) {
        return (BLANK.matcher(cell).matches() ? "no " : "unreadable ") + role.label();
    }

    private void skip(String reason) {
        skipped.merge(reason, 1, Integer::sum);
    }
}
