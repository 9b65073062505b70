package cpms.config.sessions;

import cpms.config.InputException;
import cpms.config.text.CsvTable;
import cpms.config.text.DateOrders;
import cpms.config.text.Heading;
import cpms.config.text.JsonTable;
import cpms.config.text.Table;
import cpms.config.text.Text;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a session log: any CSV with a start, an end and an energy column, or ACN-Data's JSON. */
public final class SessionLogs {
    private static final int MAX_BYTES = 128 << 20;
    private static final int MAX_ROWS = 2_000_000;

    private final Table table;
    private final LogOptions options;
    private final ColumnFinder finder;
    private final TimeColumns start;
    private final TimeColumns end;
    private final Column energy;
    private final Optional<Column> site;
    private final Optional<ColumnFinder.Zone> ownZone;

    private SessionLogs(Table table, LogOptions options) {
        this.table = table;
        this.options = options;
        this.finder = new ColumnFinder(table, options);
        this.start = finder.time(Role.START);
        this.end = finder.time(Role.END);
        this.energy = finder.energy();
        this.site = finder.site();
        this.ownZone = options.zone() == null ? finder.zone() : Optional.empty();
    }

    /** Gives at least one session, or an {@link InputException} that says why there is none. */
    public static SessionLog read(Path file, LogOptions options) {
        Text text = Text.read(file, MAX_BYTES, Text.WESTERN);
        boolean json = text.looksLikeJson() || file.toString().endsWith(".json");
        return new SessionLogs(json ? JsonTable.ofDownload(text, List.of("_items"), MAX_ROWS) : CsvTable.of(text), options).log();
    }

    private SessionLog log() {
        List<LogRow> all = rows();
        // Rows of units above the sessions, and of totals below them, are no sessions to count as skipped.
        int from = (int) all.stream().takeWhile(row -> !row.hasTimes()).count();
        int to = all.size();
        while (to > from && !all.get(to - 1).hasTimes()) {
            to--;
        }
        List<LogRow> rows = all.subList(from, to);
        Heading energyHeading = new Heading(
                from == 0 ? energy.name() : energy.name() + " " + all.get(0).energy());

        ZoneId zone = Optional.ofNullable(options.zone())
                .or(() -> ownZone.map(ColumnFinder.Zone::id))
                .orElse(ZoneOffset.UTC);
        Sieve sieve = new Sieve(
                options,
                zone,
                DateOrders.of(table.text(), rows.stream().flatMap(LogRow::dates), options.dateOrder(), "--date-order "),
                start.zone(zone),
                end.zone(zone),
                Energies.of(table, energyHeading, rows, options));
        rows.forEach(sieve::add);
        SessionLog log = sieve.result(columnsTaken());
        if (log.sessions().isEmpty()) {
            throw table.text().error(sieve.whyNone(log.columns()));
        }
        return log;
    }

    private List<LogRow> rows() {
        List<LogRow> rows = new ArrayList<>();
        table.scan(row -> {
            if (rows.size() == MAX_ROWS) {
                throw table.text().error(row.line(), "a log may not pass " + MAX_ROWS + " rows; split it");
            }
            if (row.line() >= finder.header().line()
                    && !row.written().equals(finder.header().written())) {
                table.requireFit(row, finder.header());
                String siteName = site.map(column -> row.cell(column.index())).orElse(null);
                rows.add(new LogRow(row.line(), siteName, start.cell(row), end.cell(row), row.cell(energy.index())));
            }
            return true;
        });
        return rows;
    }

    private Map<String, String> columnsTaken() {
        Map<String, String> columns = new LinkedHashMap<>();
        columns.put(Role.START.label(), start.name());
        columns.put(Role.END.label(), end.name());
        columns.put(Role.ENERGY.label(), energy.name());
        site.ifPresent(column -> columns.put("site", column.name()));
        ownZone.ifPresent(zone -> columns.put("time zone", zone.column().name()));
        return columns;
    }
}
