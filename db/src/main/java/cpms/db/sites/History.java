package cpms.db.sites;

import cpms.core.effects.Alert;
import cpms.core.effects.Fact;
import cpms.core.effects.Reason;
import cpms.core.sessions.Session;
import cpms.db.chargers.ChargerModel;
import cpms.db.chargers.Reservation;
import cpms.db.sql.Connections;
import cpms.db.sql.Row;
import cpms.db.sql.Selection;
import cpms.db.sql.StorageException;
import cpms.db.sql.StoredPage;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Queries of what has been committed, newest first. They block, and throw {@link StorageException}. */
public final class History {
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

    /** What a charger has reported for its operator. */
    public record StoredNotice(
            long id,
            String charger,
            String kind,
            String status,
            @Nullable Long requestId,
            @Nullable String detail,
            Instant happenedAt,
            Instant receivedAt) {}

    /** A 1.6 charger says nothing when a reservation expires, and some do not name the one that a start has used. */
    private static final String RESERVATIONS = """
            (select id, charger, outlet, tag, made_at, expires_at,
                    case when state not in ('UNCONFIRMED', 'ACTIVE') then state
                         when exists (select from session
                                      where charger = held.charger and outlet = coalesce(held.outlet, outlet)
                                        and upper(tag) = upper(held.tag)
                                        and started_at between held.made_at and held.expires_at) then 'USED'
                         when expires_at <= ? then 'EXPIRED'
                         else state end as state
             from reservation as held) as reservation
            """;

    private final Connections connections;

    public History(Connections connections) {
        this.connections = connections;
    }

    public SessionHistory sessions() {
        return new SessionHistory(connections);
    }

    public Optional<StoredSession> session(long id) {
        return query(History::readSession, "select * from session where id = ?", id).stream()
                .findFirst();
    }

    public StoredPage<Call> calls(@Nullable String charger, @Nullable Long before, int limit) {
        return Selection.of(connections, "command").atCharger(charger).page(History::readCall, Call::id, before, limit);
    }

    public StoredPage<StoredNotice> notices(
            @Nullable String charger, @Nullable Enum<?> kind, @Nullable Long before, int limit) {
        return Selection.of(connections, "notice")
                .atCharger(charger)
                .matching("kind = ?", kind)
                .page(History::readNotice, StoredNotice::id, before, limit);
    }

    public StoredPage<Reservation> reservations(
            @Nullable String charger, Instant now, @Nullable Long before, int limit) {
        return Selection.of(connections, RESERVATIONS, now)
                .atCharger(charger)
                .page(History::readReservation, Reservation::id, before, limit);
    }

    /** One charger's calls that hold a text, in any letter case, in their action, payload, outcome or response. */
    public StoredPage<Call> callsWith(String text, String charger, @Nullable Long before, int limit) {
        return Selection.of(connections, "command")
                .atCharger(charger)
                .where("strpos(lower(concat_ws(' ', action, payload, outcome, response)), lower(?)) > 0", text)
                .page(History::readCall, Call::id, before, limit);
    }

    public StoredPage<StoredAlert> alerts(boolean onlyOpen, @Nullable Long before, int limit) {
        return alerts(onlyOpen ? "closed_at is null" : "true", before, limit);
    }

    /** All of them, which is a few for each charger at most. */
    public List<StoredAlert> openAlerts() {
        return query(History::readStoredAlert, "select * from alert where closed_at is null order by id desc");
    }

    public StoredPage<StoredAlert> closedAlerts(@Nullable Long before, int limit) {
        return alerts("closed_at is not null", before, limit);
    }

    /** The sites' alerts that have opened or closed since a time and not been reported as they are, oldest first. */
    public List<StoredAlert> unreportedAlerts(Collection<String> sites, Instant since) {
        String sql = """
                select * from alert
                where not reported and site = any(?) and coalesce(closed_at, 'infinity') > ?
                order by id limit ?
                """;
        return query(History::readStoredAlert, sql, sites, since, StoredPage.MAX_LIMIT);
    }

    public List<Fact.Decision> decisions(long sessionId, int limit) {
        Row.Reader<Fact.Decision> reader = row -> new Fact.Decision(
                row.slot(), row.time("made_at"), sessionId, row.real("score"), row.word("reason", Reason.class));
        return query(
                reader,
                "select * from decision where session_id = ? order by made_at desc, sequence desc limit ?",
                sessionId,
                Selection.checked(limit));
    }

    public Map<String, ChargerModel> chargerModels() {
        return query(row -> Map.entry(row.text("charger"), readModel(row)), "select * from charger_model").stream()
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private StoredPage<StoredAlert> alerts(String condition, @Nullable Long before, int limit) {
        return Selection.of(connections, "alert")
                .where(condition)
                .page(History::readStoredAlert, StoredAlert::id, before, limit);
    }

    private <T> List<T> query(Row.Reader<T> reader, String sql, @Nullable Object... values) {
        return connections.read(handle -> Row.query(handle, reader, sql, values));
    }

    static StoredSession readSession(Row row) throws SQLException {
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

    private static StoredNotice readNotice(Row row) throws SQLException {
        return new StoredNotice(
                row.number("id"),
                row.text("charger"),
                row.text("kind"),
                row.text("status"),
                row.numberOrNull("request_id"),
                row.textOrNull("detail"),
                row.time("happened_at"),
                row.time("received_at"));
    }

    private static Reservation readReservation(Row row) throws SQLException {
        return new Reservation(
                row.number("id"),
                row.text("charger"),
                row.numberOrNull("outlet"),
                row.text("tag"),
                row.time("made_at"),
                row.time("expires_at"),
                row.word("state", Reservation.State.class));
    }
}
