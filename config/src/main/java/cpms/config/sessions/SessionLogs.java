package cpms.config.sessions;

import static cpms.config.InputException.quote;

import cpms.config.InputException;
import cpms.config.text.CsvTable;
import cpms.config.text.DateOrder;
import cpms.config.text.DateOrders;
import cpms.config.text.Heading;
import cpms.config.text.JsonTable;
import cpms.config.text.Row;
import cpms.config.text.Sheet;
import cpms.config.text.Table;
import cpms.config.text.Text;
import cpms.config.text.Workbook;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a session log: any CSV or workbook with a start, an end or a duration, and an energy, or ACN-Data's JSON. */
public final class SessionLogs {
    private static final int MAX_BYTES = 128 << 20;
    private static final int MAX_ROWS = 2_000_000;
    private static final List<String> LIST_KEYS = List.of("_items", "items", "sessions", "data", "results");

    private final Table table;
    private final LogOptions options;
    private final Columns columns;
    private final TimeColumns start;
    private final TimeColumns end;
    private final @Nullable Stays stays;
    private final EnergyColumns energy;
    private final Optional<Column> site;
    private final Optional<Columns.Zone> ownZone;

    private SessionLogs(Table table, LogOptions options) {
        this.table = table;
        this.options = options;
        this.columns = new Columns(table, options);
        TimeFinder times = new TimeFinder(columns, options);
        this.start = times.start();
        Optional<TimeColumns> ends = times.end(start);
        this.end = ends.orElseGet(
                () -> new TimeColumns(Stays.columnIn(columns, options).orElseThrow(), null));
        this.stays = ends.isPresent() ? null : Stays.of(table, columns, end.date(), options);
        this.energy = EnergyColumns.in(columns, start, options);
        this.site = Optional.ofNullable(options.siteColumn()).map(name -> columns.named(name, "--site-column"));
        this.ownZone = options.zone() == null ? columns.zone() : Optional.empty();
    }

    /** Gives at least one session, or an {@link InputException} that says why there is none. */
    public static SessionLog read(Path file, LogOptions options) {
        return new SessionLogs(tableIn(file, options), options).log();
    }

    private static Table tableIn(Path file, LogOptions options) {
        byte[] bytes = Text.bytes(file, MAX_BYTES);
        String source = file.toString();
        Text.requireSize(bytes, source, MAX_BYTES);
        if (Workbook.matches(bytes)) {
            return Workbook.sheet(bytes, source, options.sheet(), sheet -> hasSessions(sheet, options), "--sheet");
        }
        Text text = Text.decode(bytes, source, MAX_BYTES, Text.WESTERN).unwrapped();
        return text.looksLikeJson() || source.endsWith(".json")
                ? JsonTable.ofDownload(text, LIST_KEYS, MAX_ROWS)
                : CsvTable.of(text);
    }

    private static boolean hasSessions(Sheet sheet, LogOptions options) {
        try {
            TimeFinder times = new TimeFinder(new Columns(sheet, options), options);
            return times.end(times.start()).isPresent() || new SessionLogs(sheet, options).stays != null;
        } catch (InputException e) {
            return false;
        }
    }

    private SessionLog log() {
        List<LogRow> all = rows();
        // Rows of units above the sessions, and of totals below them, are no sessions to count as skipped.
        int from = (int)
                all.stream().takeWhile(row -> !row.hasTimes(stays != null)).count();
        int to = all.size();
        while (to > from && !all.get(to - 1).hasTimes(stays != null)) {
            to--;
        }
        List<LogRow> rows = all.subList(from, to);
        Heading energyHeading = new Heading(
                from == 0 ? energy.name() : energy.name() + " " + all.get(0).energy());
        ZoneId zone = Optional.ofNullable(options.zone())
                .or(() -> ownZone.map(Columns.Zone::id))
                .orElse(ZoneOffset.UTC);
        DateOrder order =
                DateOrders.of(table.text(), rows.stream().flatMap(LogRow::dates), options.dateOrder(), "--date-order ");
        Sieve sieve = new Sieve(
                options,
                zone,
                new StayReader(table.text(), order, start.zone(zone), end.zone(zone), stays),
                Energies.of(table, energyHeading, rows, options));
        rows.forEach(sieve::add);
        Optional<String> fault = sieve.fault(columnsTaken());
        if (fault.isPresent()) {
            throw table.text().error(fault.get());
        }
        return sieve.result(columnsTaken(), warnings());
    }

    private List<LogRow> rows() {
        List<LogRow> rows = new ArrayList<>();
        Row header = columns.header();
        Column meterAtStart = energy.meterAtStart();
        table.scan(row -> {
            if (rows.size() == MAX_ROWS) {
                throw table.text().error(row.line(), "a log may not pass " + MAX_ROWS + " rows; split it");
            }
            if (row.line() >= header.line() && !row.written().equals(header.written())) {
                table.requireFit(row, header);
                LogRow cells = new LogRow(
                        row.line(),
                        site.map(column -> row.cell(column.index())).orElse(null),
                        start.cell(row),
                        end.cell(row),
                        energy.energy().cell(row),
                        meterAtStart == null ? null : meterAtStart.cell(row));
                if (!cells.isEmpty()) {
                    rows.add(cells);
                }
            }
            return true;
        });
        return rows;
    }

    private Map<String, String> columnsTaken() {
        Map<String, String> taken = new LinkedHashMap<>();
        taken.put(Role.START.label(), start.name());
        taken.put(stays == null ? Role.END.label() : "duration", end.name());
        taken.put(Role.ENERGY.label(), energy.name());
        site.ifPresent(column -> taken.put("site", column.name()));
        ownZone.ifPresent(zone -> taken.put("time zone", zone.column().name()));
        return taken;
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>(columns.guesses());
        if (stays != null && stays.isChargingTime()) {
            warnings.add(quote(end.name()) + " is the time spent charging, and each stay was taken to end with it;"
                    + " cars that stayed longer would do with a lower limit");
        }
        if (start.time() == null && start.date().hasOnlyDays() && end.date().hasOnlyDays()) {
            warnings.add("the sessions begin and end at midnight; if the times of day are in other columns,"
                    + " name them, as in --start-column 'Date+Time'");
        }
        if (table instanceof JsonTable json && json.isCutShort()) {
            warnings.add("the file ends before its list does, so later sessions may be missing; its "
                    + json.objects().size() + " whole ones were read");
        }
        return warnings;
    }
}
