package cpms.db;

import cpms.db.sql.Connections;
import cpms.db.sql.Parameters;
import cpms.db.sql.StorageException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * Deletes old readings and logs, a small run at a time. It never uses the writer's connection, and passes over any row
 * that a writer holds. Blocks, and throws {@link StorageException}.
 */
public final class Pruning {

    static final int ROWS_A_RUN = 1000;

    /** A table, and the indexed column that gives a row's age. Where that is null, the row stays. */
    private record Aged(String table, String column) {}

    /** An unmatched stop is stored as a reading too, and the two go together. */
    private static final List<Aged> READINGS =
            List.of(new Aged("reading", "received_at"), new Aged("unmatched_stop", "received_at"));

    private static final List<Aged> LOGS = List.of(
            new Aged("command", "sent_at"),
            new Aged("message", "at"),
            new Aged("decision", "made_at"),
            new Aged("alert", "closed_at"),
            new Aged("notice", "received_at"),
            new Aged("site_power", "at"),
            new Aged("agreement", "slot_end"),
            // A loan binds nobody once its slot has ended.
            new Aged("loan", "slot_end"),
            new Aged("reservation", "expires_at"));

    /** Who did something is often asked long after the logs have gone. */
    private static final Duration AUDIT_OUTLASTS_LOGS = Duration.ofDays(365);

    private static final Aged AUDIT = new Aged("audit", "at");

    private final Connections connections;

    Pruning(Connections connections) {
        this.connections = connections;
    }

    /** Makes one run in each table, and says whether any may have more to delete. */
    public boolean run(Instant readingsBefore, Instant logsBefore) {
        int most = Math.max(mostDeleted(READINGS, readingsBefore), mostDeleted(LOGS, logsBefore));
        return Math.max(most, delete(AUDIT, logsBefore.minus(AUDIT_OUTLASTS_LOGS))) == ROWS_A_RUN;
    }

    private int mostDeleted(List<Aged> tables, Instant before) {
        int most = 0;
        for (Aged table : tables) {
            most = Math.max(most, delete(table, before));
        }
        return most;
    }

    private int delete(Aged aged, Instant before) {
        String sql = """
                delete from %1$s where ctid = any (array(
                    select ctid from %1$s where %2$s < ? order by %2$s limit ? for update skip locked))
                """.formatted(aged.table(), aged.column());
        return connections.use(
                "delete old rows from the database",
                handle -> Parameters.bind(handle.createUpdate(sql), before, ROWS_A_RUN)
                        .execute());
    }
}
