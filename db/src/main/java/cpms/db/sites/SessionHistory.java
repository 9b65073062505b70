package cpms.db.sites;

import cpms.core.chargers.Sample;
import cpms.core.sessions.Session;
import cpms.core.time.Times;
import cpms.db.sql.Connections;
import cpms.db.sql.Row;
import cpms.db.sql.Selection;
import cpms.db.sql.StoredPage;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Searches the sessions, and reads their meter samples, in the manner of {@link History}. */
public final class SessionHistory {
    /**
     * How far outside its session a sample is looked for, as its charger's clock may have been set meanwhile. Samples are
     * found by outlet and time, which spares the busiest table an index by session.
     */
    private static final Duration CLOCK_MARGIN = Duration.ofDays(1);

    /** As pages name an outlet: {@code TWIN/2}. No charger's id has a slash. */
    private static final Pattern OUTLET = Pattern.compile("(.*?) ?/ ?(\\d{1,9})");

    /** What some sessions add up to. */
    public record Totals(long sessions, long energyWh) {}

    private final Connections connections;

    SessionHistory(Connections connections) {
        this.connections = connections;
    }

    public StoredPage<History.StoredSession> page(SessionFilter filter, @Nullable Long before, int limit) {
        return select(filter)
                .page(History::readSession, stored -> stored.session().id(), before, limit);
    }

    /** Latest start first. That is not the order of the ids, since a charger that was offline reports its sessions late. */
    public StoredPage<History.StoredSession> pageByStart(SessionFilter filter, @Nullable Long before, int limit) {
        return select(filter)
                .pageBy(
                        "started_at",
                        History::readSession,
                        stored -> stored.session().id(),
                        before,
                        limit);
    }

    /** Oldest first, so {@code next} is the following page's {@code after}. */
    public StoredPage<History.StoredSession> pageAfter(SessionFilter filter, @Nullable Long after, int limit) {
        return select(filter)
                .pageAfter(History::readSession, stored -> stored.session().id(), after, limit);
    }

    /** Empty if more than {@code most} sessions match. */
    public Optional<Totals> totals(SessionFilter filter, int most) {
        Totals totals = select(filter)
                .summary(
                        "count(*), coalesce(sum(energy_wh), 0) as energy_wh",
                        row -> new Totals(row.number("count"), row.number("energy_wh")),
                        most + 1);
        return totals.sessions() > most ? Optional.empty() : Optional.of(totals);
    }

    /** Samples have no id, so their cursor is a time: microseconds since the earliest that is looked for. */
    public StoredPage<Sample> readings(Session session, @Nullable Long before, int limit) {
        Instant earliest = earliest(session);
        Instant end = before == null ? Instant.MAX : earliest.plus(before, ChronoUnit.MICROS);
        return Selection.pageOf(
                readingsBefore(session, end, Selection.checked(limit) + 1),
                sample -> TimeUnit.MICROSECONDS.convert(Duration.between(earliest, sample.at())),
                limit);
    }

    /** The newest come first. */
    public List<Sample> latestReadings(Session session, int most) {
        return readingsBefore(session, Instant.MAX, most);
    }

    /** Some chargers send the energy and the power of one instant apart. They are given as one sample. */
    private List<Sample> readingsBefore(Session session, Instant end, int most) {
        String sql = """
                select taken_at, max(register_wh) as register_wh, max(power_w) as power_w from reading
                where charger = ? and outlet = ? and taken_at >= ? and taken_at < ? and session_id = ?
                group by taken_at order by taken_at desc limit ?
                """;
        Instant stoppedAt = session.stoppedAt();
        return connections.read(handle -> Row.query(
                handle,
                row -> new Sample(row.time("taken_at"), row.numberOrNull("register_wh"), row.numberOrNull("power_w")),
                sql,
                session.outlet().charger(),
                session.outlet().number(),
                earliest(session),
                stoppedAt == null ? end : Times.earlier(end, stoppedAt.plus(CLOCK_MARGIN)),
                session.id(),
                most));
    }

    private static Instant earliest(Session session) {
        return session.startedAt().minus(CLOCK_MARGIN);
    }

    private Selection startedWithin(SessionFilter filter) {
        Selection sessions = Selection.of(connections, "session");
        if (filter.ownPeriods().isEmpty()) {
            return sessions.matching("started_at >= ?", filter.from()).matching("started_at < ?", filter.to());
        }
        SessionFilter.Period usual = SessionFilter.Period.of(filter.from(), filter.to());
        sessions = sessions.where(
                "(site = any(?) or (started_at >= ? and started_at < ?))",
                filter.ownPeriods().keySet(),
                usual.from(),
                usual.to());
        Instant earliest = usual.from();
        Instant latest = usual.to();
        for (Map.Entry<String, SessionFilter.Period> own : filter.ownPeriods().entrySet()) {
            SessionFilter.Period period = own.getValue();
            sessions = sessions.where(
                    "(site <> ? or (started_at >= ? and started_at < ?))", own.getKey(), period.from(), period.to());
            earliest = Times.earlier(earliest, period.from());
            latest = Times.later(latest, period.to());
        }
        // This adds nothing, except that an index can serve it.
        return sessions.where("started_at >= ? and started_at < ?", earliest, latest);
    }

    /** The chargers with sessions whose id is this text in any letter case. If there is none, those whose id holds it. */
    private List<String> chargersLike(String text) {
        // This steps through the index from one charger to the next, where `distinct` would read every session.
        String sql = """
                with recursive ids (id) as (
                    select min(charger) from session
                    union all select (select min(charger) from session where charger > ids.id) from ids where id is not null)
                select id from ids where strpos(lower(id), lower(?)) > 0
                """;
        List<String> holding = connections.read(handle -> Row.query(handle, row -> row.text("id"), sql, text));
        List<String> whole = holding.stream().filter(text::equalsIgnoreCase).toList();
        return whole.isEmpty() ? holding : whole;
    }

    private Selection select(SessionFilter filter) {
        Selection sessions = startedWithin(filter)
                .matching("site = ?", filter.site())
                .atCharger(filter.charger())
                .matching("upper(tag) = upper(?::text)", filter.tag());
        if (filter.at() != null) {
            Matcher outlet = OUTLET.matcher(filter.at());
            sessions = outlet.matches()
                    ? sessions.where(
                            "charger = any(?) and outlet = ?",
                            chargersLike(outlet.group(1)),
                            Integer.valueOf(outlet.group(2)))
                    : sessions.where("charger = any(?)", chargersLike(filter.at()));
        }
        return filter.state() == null
                ? sessions
                : sessions.where(
                        filter.state() == SessionFilter.State.OPEN ? "stopped_at is null" : "stopped_at is not null");
    }
}
