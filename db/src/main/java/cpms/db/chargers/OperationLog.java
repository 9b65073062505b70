package cpms.db.chargers;

import cpms.core.time.Timekeeper;
import cpms.db.ownership.Lease;
import cpms.db.sql.Parameters;
import cpms.db.writes.Write;
import cpms.db.writes.Writer;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Writes the notices and reservations of one site's chargers. Each write fails alone. Thread-safe. */
public final class OperationLog {

    private final Lease lease;
    private final Writer writer;
    private final Timekeeper time;

    public OperationLog(Lease lease, Writer writer, Timekeeper time) {
        this.lease = lease;
        this.writer = writer;
        this.time = time;
    }

    /** A notice that is the same in every way, its time included, is stored once. */
    public CompletableFuture<Void> notice(
            String charger,
            Enum<?> kind,
            String status,
            @Nullable Long requestId,
            @Nullable String detail,
            Instant at) {
        Instant now = time.now();
        String sql = """
                insert into notice (charger, kind, status, request_id, detail, happened_at, received_at)
                values (?, ?, ?, ?, ?, ?, ?) on conflict do nothing
                """;
        Parameters.Json whole = detail == null ? null : new Parameters.Json(detail);
        return writer.execute(
                new Write.Chain(lease),
                1,
                transaction -> transaction.add(sql, charger, kind, status, requestId, whole, at, now));
    }

    /** Gives the id of a new, unconfirmed reservation. */
    public CompletableFuture<Long> reserve(String charger, @Nullable Integer outlet, String tag, Instant expiresAt) {
        Instant now = time.now();
        String sql =
                "insert into reservation (charger, outlet, tag, made_at, expires_at) values (?, ?, ?, ?, ?) returning id";
        return writer.submit(
                new Write.Chain(lease),
                1,
                transaction -> transaction
                        .query(row -> row.number("id"), sql, charger, outlet, tag, now, expiresAt)
                        .get(0));
    }

    /** Changes only a reservation of this charger that is still open. */
    public CompletableFuture<Void> reservationIs(String charger, long id, Reservation.State state) {
        String sql =
                "update reservation set state = ? where charger = ? and id = ?::bigint and state in ('UNCONFIRMED', 'ACTIVE')";
        return writer.execute(new Write.Chain(lease), 1, transaction -> transaction.add(sql, state, charger, id));
    }
}
