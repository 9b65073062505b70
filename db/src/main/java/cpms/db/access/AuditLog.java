package cpms.db.access;

import cpms.db.sql.Connections;
import cpms.db.sql.Parameters;
import cpms.db.sql.Row;
import cpms.db.sql.Selection;
import cpms.db.sql.StorageException;
import cpms.db.sql.StoredPage;
import cpms.db.writes.Writer;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The audit trail. It belongs to no site, so any process adds to it. Every method blocks. */
public final class AuditLog {
    /**
     * What somebody asked for, and how it ended.
     *
     * @param valuesJson an object, or null if nothing was given
     * @param changesJson for each field that an edit made different, its value before and after. Null if there is none.
     * @param status of the HTTP answer
     * @param detail why it was refused, or what a charger answered
     */
    public record Deed(
            Instant at,
            String actor,
            String address,
            String action,
            String target,
            @Nullable String valuesJson,
            @Nullable String changesJson,
            int status,
            @Nullable String detail) {}

    /** A deed, and its place in the trail. */
    public record Entry(long id, Deed deed) {}

    /**
     * Which entries are wanted. Null matches all, and letter case does not count.
     *
     * @param text a part of anything that an entry shows but its time
     * @param to excluded
     */
    public record Filter(
            @Nullable String actor,
            @Nullable String text,
            boolean onlyFailed,
            @Nullable Instant from,
            @Nullable Instant to) {}

    /** The outcome, in the words of the console's page. */
    private static final String OUTCOME = """
            case when status >= 500 then 'failed' when status >= 400 then 'refused'
                when detail is null or detail = 'Released' then 'done'
                when detail = 'NoResult' then 'no result' when detail = 'NotReleased' then 'not released'
                when detail not in ('Passed', 'Failed') then 'sent the call ended as' end""";

    private static final String SHOWN = """
            concat_ws(' ', action, target, replace(given::text, ':null', ':none'),
                regexp_replace(replace(changes::text, ':null', ':none'), '"(before|after)":', '', 'g'),
                actor, address, %s, detail)""".formatted(OUTCOME);

    /** Punctuation counts as a space on both sides, so that {@code kw: 11} finds the JSON that it was made from. */
    private static final String PLAIN = "trim(regexp_replace(lower(%s), '[][{}\":;,.→[:space:]]+', ' ', 'g'))";

    private static final String HAS_TEXT = "strpos(%s, %s) > 0".formatted(PLAIN.formatted(SHOWN), PLAIN.formatted("?"));

    private final Connections connections;

    private final Writer writer;

    public AuditLog(Connections connections, Writer writer) {
        this.writer = writer;
        this.connections = connections;
    }

    public void add(Deed deed) {
        if (deed.status() >= 500 && !writer.isUp()) {
            // Its client has waited for the database once already.
            throw new StorageException("the database is down");
        }
        String values = deed.valuesJson();
        String changes = deed.changesJson();
        connections.write(handle -> Parameters.run(
                handle,
                "insert into audit (at, actor, address, action, target, given, changes, status, detail) values (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                deed.at(),
                deed.actor(),
                deed.address(),
                deed.action(),
                deed.target(),
                values == null ? null : new Parameters.Json(values),
                changes == null ? null : new Parameters.Json(changes),
                deed.status(),
                deed.detail()));
    }

    /** Newest first. */
    public StoredPage<Entry> page(Filter filter, @Nullable Long before, int limit) {
        return Selection.of(connections, "audit")
                .matching("lower(actor) = lower(?)", filter.actor())
                .matching(HAS_TEXT, filter.text())
                .matching("(status >= ? or detail in ('Failed', 'NotReleased'))", filter.onlyFailed() ? 400 : null)
                .matching("at >= ?", filter.from())
                .matching("at < ?", filter.to())
                .page(AuditLog::read, Entry::id, before, limit);
    }

    private static Entry read(Row row) throws SQLException {
        return new Entry(
                row.number("id"),
                new Deed(
                        row.time("at"),
                        row.text("actor"),
                        row.text("address"),
                        row.text("action"),
                        row.text("target"),
                        row.textOrNull("given"),
                        row.textOrNull("changes"),
                        (int) row.number("status"),
                        row.textOrNull("detail")));
    }
}
