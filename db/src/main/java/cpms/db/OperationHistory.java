package cpms.db;

import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Queries of notices and reservations, in the manner of {@link History}. */
public final class OperationHistory {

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
                         when expires_at <= '%s' then 'EXPIRED'
                         else state end as state
             from reservation as held) as reservation
            """;

    private final History history;

    public OperationHistory(History history) {
        this.history = history;
    }

    public History.Page<StoredNotice> notices(
            @Nullable String charger, @Nullable Enum<?> kind, @Nullable Long before, int limit) {
        String rows = kind == null ? "notice" : "(select * from notice where kind = '" + kind.name() + "') as notice";
        return history.page(rows, OperationHistory::readNotice, StoredNotice::id, charger, before, limit);
    }

    public History.Page<Reservation> reservations(
            @Nullable String charger, Instant now, @Nullable Long before, int limit) {
        return history.page(
                RESERVATIONS.formatted(now),
                OperationHistory::readReservation,
                Reservation::id,
                charger,
                before,
                limit);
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
