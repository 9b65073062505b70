package cpms.db;

import cpms.core.effects.Alert;
import cpms.core.effects.Fact;
import cpms.core.effects.Reason;
import cpms.core.sessions.Session;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Queries of what has been committed, newest first. They block, and throw {@link StorageException}. Pages follow ids, so
 * the last costs no more than the first, and rows that arrive meanwhile shift nothing.
 */
public final class History {
    public static final int MAX_LIMIT = 1000;

    /** {@code next} is the {@code before} of the following page, or null on the last. */
    public record Page<T>(List<T> items, @Nullable Long next) {}

    /** A session, and the site at which it began. */
    public record StoredSession(String site, Session session) {}

    /** An alert, and the site that raised it. */
    public record StoredAlert(long id, String site, Alert alert) {}

    /** A call to a charger. */
    public record Call(
            long id,
            String charger,
            String action,
            String payloadJson,
            String outcome,
            @Nullable String responseJson,
            Instant sentAt,
            @Nullable Instant answeredAt) {}

    private final Connections connections;

    History(Connections connections) {
        this.connections = connections;
    }

    public Page<StoredSession> sessions(@Nullable String charger, @Nullable Long before, int limit) {
        return page("session", History::readSession, stored -> stored.session().id(), charger, before, limit);
    }

    /** The next sessions that began in a stretch of time, oldest first. */
    public List<StoredSession> sessionsAfter(long id, @Nullable String charger, Instant from, Instant to) {
        String sql = """
                select * from session where id > ?::bigint and charger = coalesce(?, charger) and started_at >= ? and started_at < ?
                order by id limit ?
                """;
        return query(History::readSession, sql, id, charger, from, to, MAX_LIMIT);
    }

    public Optional<StoredSession> session(long id) {
        return query(History::readSession, "select * from session where id = ?", id).stream()
                .findFirst();
    }

    public Page<Call> calls(@Nullable String charger, @Nullable Long before, int limit) {
        return page("command", History::readCall, Call::id, charger, before, limit);
    }

    public Page<StoredAlert> alerts(boolean onlyOpen, @Nullable Long before, int limit) {
        String rows = onlyOpen ? "(select * from alert where closed_at is null) as open" : "alert";
        return page(rows, History::readStoredAlert, StoredAlert::id, null, before, limit);
    }

    /** The sites' alerts that have opened or closed since a time and not been reported as they are, oldest first. */
    public List<StoredAlert> unreportedAlerts(Collection<String> sites, Instant since) {
        String sql = """
                select * from alert
                where not reported and site = any(?) and coalesce(closed_at, 'infinity') > ?
                order by id limit ?
                """;
        return query(History::readStoredAlert, sql, sites, since, MAX_LIMIT);
    }

    public List<Fact.Decision> decisions(long sessionId, int limit) {
        Row.Reader<Fact.Decision> reader = row -> new Fact.Decision(
                row.slot(), row.time("made_at"), sessionId, row.real("score"), row.word("reason", Reason.class));
        return query(
                reader,
                "select * from decision where session_id = ? order by made_at desc, sequence desc limit ?",
                sessionId,
                checked(limit));
    }

    public Map<String, ChargerModel> chargerModels() {
        return query(row -> Map.entry(row.text("charger"), readModel(row)), "select * from charger_model").stream()
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    <T> Page<T> page(
            String table,
            Row.Reader<T> reader,
            ToLongFunction<T> id,
            @Nullable String charger,
            @Nullable Long before,
            int limit) {
        long belowId = before == null ? Long.MAX_VALUE : before;
        // One row more shows whether another page follows.
        int wanted = checked(limit) + 1;
        String select = "select * from " + table;
        List<T> found = charger == null
                ? query(reader, select + " where id < ? order by id desc limit ?", belowId, wanted)
                : query(
                        reader,
                        select + " where charger = ? and id < ? order by id desc limit ?",
                        charger,
                        belowId,
                        wanted);
        return found.size() < wanted
                ? new Page<>(List.copyOf(found), null)
                : new Page<>(List.copyOf(found.subList(0, limit)), id.applyAsLong(found.get(limit - 1)));
    }

    private <T> List<T> query(Row.Reader<T> reader, String sql, @Nullable Object... values) {
        return connections.read(handle -> Row.query(handle, reader, sql, values));
    }

    private static int checked(int limit) {
        if (limit < 1 || limit > MAX_LIMIT) {
            throw new IllegalArgumentException("the limit must lie between 1 and " + MAX_LIMIT + ": " + limit);
        }
        return limit;
    }

    private static StoredSession readSession(Row row) throws SQLException {
        return new StoredSession(row.text("site"), SessionRows.read(row));
    }

    private static StoredAlert readStoredAlert(Row row) throws SQLException {
        return new StoredAlert(row.number("id"), row.text("site"), readAlert(row));
    }

    static Alert readAlert(Row row) throws SQLException {
        return new Alert(
                row.word("kind", Alert.Kind.class),
                row.text("subject"),
                row.text("message"),
                row.time("opened_at"),
                row.timeOrNull("closed_at"));
    }

    private static Call readCall(Row row) throws SQLException {
        return new Call(
                row.number("id"),
                row.text("charger"),
                row.text("action"),
                row.text("payload"),
                row.text("outcome"),
                row.textOrNull("response"),
                row.time("sent_at"),
                row.timeOrNull("answered_at"));
    }

    private static ChargerModel readModel(Row row) throws SQLException {
        return new ChargerModel(
                row.text("ocpp_version"),
                row.text("vendor"),
                row.text("model"),
                row.textOrNull("serial"),
                row.textOrNull("firmware"));
    }
}
