package cpms.db.sites;

import cpms.core.chargers.Report;
import cpms.core.sessions.Meter;
import cpms.core.sessions.Need;
import cpms.core.sessions.Session;
import cpms.core.sessions.SessionStart;
import cpms.db.sql.Row;
import cpms.db.writes.Transaction;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** How a session lies in its table. */
final class SessionRows {
    private SessionRows() {}

    static Session open(Transaction transaction, String site, SessionStart start) {
        // A start that is repeated must find the session as earlier writes of this commit have left it.
        transaction.flush();
        String charger = start.outlet().charger();
        // Looking first spares an id, which even an insert that conflicts would use up.
        List<Session> known = transaction.query(
                SessionRows::read, "select * from session where charger = ? and start_key = ?", charger, start.key());
        if (!known.isEmpty()) {
            return known.get(0);
        }
        Optional<Session> underAnotherKey =
                start.transactionId() == null ? Optional.empty() : sameTransaction(transaction, start);
        if (underAnotherKey.isPresent()) {
            return underAnotherKey.get();
        }
        List<Session> inserted = transaction.query(
                SessionRows::read,
                """
                insert into session (site, charger, outlet, start_key, transaction_id, tag, started_at, register_wh)
                values (?, ?, ?, ?, ?, ?, ?, ?)
                returning *
                """,
                site,
                charger,
                start.outlet().number(),
                start.key(),
                start.transactionId(),
                start.tag(),
                start.at(),
                start.registerWh());
        return inserted.get(0);
    }

    /**
     * A charger may use an id again, so a start with a new key is a new session, but for two cases. A session that was
     * first seen running has only its id for a key, and its start is one that is no later. And a start that is repeated
     * with a new timestamp finds its session open, with nothing in it yet.
     */
    private static Optional<Session> sameTransaction(Transaction transaction, SessionStart start) {
        return transaction
                .query(
                        SessionRows::read,
                        """
                        select * from session
                        where charger = ? and transaction_id = ?
                            and ((start_key = charger || ' ' || transaction_id and started_at >= ?)
                                or (stopped_at is null and energy_wh = 0 and outlet = ? and tag is not distinct from ?
                                    and register_wh is not distinct from ?::bigint))
                        order by id desc
                        """,
                        start.outlet().charger(),
                        start.transactionId(),
                        start.at(),
                        start.outlet().number(),
                        start.tag(),
                        start.registerWh())
                .stream()
                .findFirst();
    }

    /** The transaction's session, which is made only if nothing shows the transaction to be over. */
    static Optional<Session> takeUp(Transaction transaction, String site, SessionStart sighting) {
        transaction.flush();
        String charger = sighting.outlet().charger();
        String id = sighting.transactionId();
        List<Session> known = transaction.query(
                SessionRows::read,
                "select * from session where charger = ? and coalesce(transaction_id, id::text) = ? order by id desc",
                charger,
                id);
        if (!known.isEmpty()) {
            return Optional.of(known.get(0));
        }
        boolean over = transaction
                .query(
                        row -> row.flag("over"),
                        """
                        select exists (select from unmatched_stop where charger = ? and transaction_id = ?)
                            or exists (select from session where charger = ? and outlet = ?
                                and (started_at > ? or (stopped_at is null and read_at > ?))) as over
                        """,
                        charger,
                        id,
                        charger,
                        sighting.outlet().number(),
                        sighting.at(),
                        sighting.at())
                .get(0);
        return over ? Optional.empty() : Optional.of(open(transaction, site, sighting));
    }

    static void noteStop(Transaction transaction, String charger, String transactionId, Instant now) {
        transaction.add("""
                insert into unmatched_stop (charger, transaction_id, received_at)
                select * from (values (?::text, ?::text, ?::timestamptz)) as stop (charger, id, received_at)
                where not exists (select from session where charger = stop.charger and stopped_at is null
                    and coalesce(transaction_id, id::text) = stop.id)
                on conflict do nothing
                """, charger, transactionId, now);
    }

    /** A station may use an id again, so the stop is that of the latest session which had begun by then, if any had. */
    static void correct(Transaction transaction, String charger, Report.Stopped stop) {
        transaction.flush();
        transaction
                .query(SessionRows::read, """
                select * from session where charger = ? and coalesce(transaction_id, id::text) = ? and stopped_at is not null
                order by started_at <= ? desc, id desc limit 1
                """, charger, stop.transactionId(), stop.at())
                .forEach(session -> update(transaction, session.stopped(stop.at(), stop.registerWh())));
    }

    static void update(Transaction transaction, Session session) {
        Meter meter = session.meter();
        Need need = session.need();
        transaction.gatherLatest(
                """
                update session set
                    tag = given.tag, stopped_at = given.stopped_at, energy_wh = given.energy_wh,
                    register_wh = given.register_wh, stray_wh = given.stray_wh, power_w = given.power_w,
                    read_at = given.read_at, power_at = given.power_at, need_wh = given.need_wh, departure = given.departure,
                    need_source = given.need_source, charge_now = given.charge_now
                from unnest(?::text[], ?::timestamptz[], ?::bigint[], ?::bigint[], ?::bigint[], ?::bigint[],
                        ?::timestamptz[], ?::timestamptz[], ?::bigint[], ?::timestamptz[], ?::text[], ?::boolean[], ?::bigint[])
                    as given (tag, stopped_at, energy_wh, register_wh, stray_wh, power_w, read_at, power_at, need_wh, departure, need_source, charge_now, id)
                where session.id = given.id
                """,
                session.id(),
                session.tag(),
                session.stoppedAt(),
                meter.energyWh(),
                meter.registerWh(),
                meter.strayWh(),
                meter.powerW(),
                meter.readAt(),
                meter.powerAt(),
                need == null ? null : need.energyWh(),
                need == null ? null : need.departure(),
                need == null ? null : need.source(),
                need != null && need.chargeNow(),
                session.id());
    }

    static Session read(Row row) throws SQLException {
        long id = row.number("id");
        return new Session(
                id,
                row.outlet("outlet"),
                row.has("transaction_id") ? row.text("transaction_id") : Long.toString(id),
                row.textOrNull("tag"),
                row.time("started_at"),
                row.timeOrNull("stopped_at"),
                new Meter(
                        row.number("energy_wh"),
                        row.numberOrNull("register_wh"),
                        row.numberOrNull("stray_wh"),
                        row.numberOrNull("power_w"),
                        row.timeOrNull("read_at"),
                        row.timeOrNull("power_at")),
                row.has("need_wh")
                        ? new Need(
                                row.number("need_wh"),
                                row.time("departure"),
                                row.word("need_source", Need.Source.class),
                                row.flag("charge_now"))
                        : null);
    }
}
