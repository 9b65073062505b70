package cpms.db.chargers;

import cpms.core.time.Timekeeper;
import cpms.db.ownership.Lease;
import cpms.db.sql.Parameters;
import cpms.db.writes.Write;
import cpms.db.writes.Writer;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * The record of calls to one site's chargers. Its writes share the order and the thread of the {@code SiteJournal}s, but each
 * fails alone. Thread-safe.
 */
public final class CallLog {
    /** A long document takes the room of many rows in the queue. */
    private static final int CHARS_A_ROW = 500;

    private final Lease lease;
    private final Writer writer;
    private final MessageLog messages;
    private final Timekeeper time;

    public CallLog(Lease lease, Writer writer, MessageLog messages, Timekeeper time) {
        this.messages = messages;
        this.lease = lease;
        this.writer = writer;
        this.time = time;
    }

    /** Adds a frame to the {@link MessageLog}. */
    public void logged(String charger, boolean fromCharger, String frame, List<String> repairs) {
        messages.add(lease, charger, fromCharger, frame, repairs);
    }

    /** Gives the call's id once it is committed, and so may be sent. Its outcome is "Pending" until it is answered. */
    public CompletableFuture<Long> calling(String charger, String action, String payloadJson) {
        Instant now = time.now();
        String sql = """
                insert into command (id, charger, action, payload, sent_at)
                select * from unnest(?::bigint[], ?::text[], ?::text[], ?::text[], ?::timestamptz[])
                """;
        Parameters.Json payload = new Parameters.Json(payloadJson);
        return writer.submit(new Write.Chain(lease), payloadJson.length() / CHARS_A_ROW, transaction -> {
            long id = transaction.nextCommandId();
            transaction.gather(sql, id, charger, action, payload, now);
            return id;
        });
    }

    public CompletableFuture<Void> answered(long id, String outcome, @Nullable String responseJson) {
        Instant now = time.now();
        String sql = """
                update command set outcome = given.outcome, response = given.response, answered_at = given.at
                from unnest(?::text[], ?::text[], ?::timestamptz[], ?::bigint[]) as given (outcome, response, at, id)
                where command.id = given.id
                """;
        Parameters.Json response = responseJson == null ? null : new Parameters.Json(responseJson);
        int rows = responseJson == null ? 1 : responseJson.length() / CHARS_A_ROW;
        return writer.execute(
                new Write.Chain(lease),
                rows,
                transaction -> transaction.gatherLatest(sql, id, outcome, response, now, id));
    }
}
