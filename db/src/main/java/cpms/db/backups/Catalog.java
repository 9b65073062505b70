package cpms.db.backups;

import cpms.db.sql.Row;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;
import org.postgresql.copy.CopyOut;

/** What is in our schema, as PostgreSQL lists it, so that backups know of a new table unaided. */
record Catalog(Handle handle) {
    /** Flyway's own table. A backup has the manifest in its place. */
    static final String HISTORY = "flyway_schema_history";

    private static final String OURS = "(select oid from pg_namespace where nspname = current_schema())";

    /** Oldest first, so that one comes after those that it may refer to. */
    List<String> tables() {
        return names("select relname as name from pg_class where relkind = 'r' and relnamespace = " + OURS
                + " and relname <> '" + HISTORY + "' and " + notOfExtension("oid") + " order by oid");
    }

    boolean hasHistory() {
        return !names("select relname as name from pg_class where relname = '" + HISTORY + "' and relnamespace = "
                        + OURS)
                .isEmpty();
    }

    boolean hasRows(String table) {
        return !names("select '' as name from " + quoted(table) + " limit 1").isEmpty();
    }

    /** The last value that each has given out, or 0. */
    Map<String, Long> sequences() {
        return numbers("""
                select sequencename as name, coalesce(last_value, 0) as number
                from pg_sequences where schemaname = current_schema()
                """);
    }

    /** The checksum of each that has been run, by its version. */
    Map<String, Long> migrations() {
        return numbers(
                "select version as name, checksum as number from " + HISTORY + " where success and type = 'SQL'");
    }

    Instant now() {
        return Row.query(handle, row -> row.time("now"), "select now()").get(0);
    }

    /** Leaves only Flyway's table, empty, and what belongs to extensions. */
    void clear() throws SQLException {
        List<String> drops = names("""
                select 'drop ' || type || ' if exists ' || identity || ' cascade' as name
                from pg_depend as listed, pg_identify_object(classid, objid, 0)
                where refclassid = 'pg_namespace'::regclass and refobjid = %s and name is distinct from '%s' and %s
                    and type in ('table', 'view', 'materialized view', 'sequence', 'function', 'procedure', 'type')
                order by type <> 'table'
                """.formatted(OURS, HISTORY, notOfExtension("listed.objid")));
        for (String drop : drops) {
            run(drop);
        }
        run("delete from " + HISTORY);
    }

    /** Runs SQL as it stands, with no character taken for a parameter. */
    void run(String sql) throws SQLException {
        try (Statement statement = handle.getConnection().createStatement()) {
            statement.execute(sql);
        }
    }

    /**
     * Writes a table's rows, and gives their number. If the stream fails, the connection can only be closed. The driver's
     * own loop would cancel the copy, and report that in place of the full disk.
     */
    long copyOut(String table, OutputStream out) throws SQLException, IOException {
        CopyOut copy = copier().copyOut("copy " + quoted(table) + " to stdout (header)");
        for (byte[] row = copy.readFromCopy(); row != null; row = copy.readFromCopy()) {
            out.write(row);
        }
        return copy.getHandledRowCount();
    }

    long copyIn(String table, InputStream in) throws SQLException, IOException {
        return copier().copyIn("copy " + quoted(table) + " from stdin (header match)", in);
    }

    static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    private static String notOfExtension(String oid) {
        return oid + " not in (select objid from pg_depend where deptype = 'e')";
    }

    private CopyManager copier() throws SQLException {
        return handle.getConnection().unwrap(PGConnection.class).getCopyAPI();
    }

    private List<String> names(String sql) {
        return Row.query(handle, row -> row.text("name"), sql);
    }

    private Map<String, Long> numbers(String sql) {
        return Row.query(handle, row -> Map.entry(row.text("name"), row.number("number")), sql).stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
