package cpms.db.sites;

import cpms.core.chargers.OutletId;
import cpms.core.chargers.OutletStatus;
import cpms.core.effects.Alert;
import cpms.core.effects.Fact;
import cpms.core.effects.Memory;
import cpms.core.group.Terms;
import cpms.core.ledger.Draw;
import cpms.core.limits.FormerLimit;
import cpms.core.limits.GroupProfile;
import cpms.core.limits.LimitProfile;
import cpms.core.loans.Loan;
import cpms.core.sessions.Session;
import cpms.core.time.Stretch;
import cpms.db.sql.Row;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Reads a site's memory back. Each query follows an index to present state, so history does not slow a restart. */
public final class Recall {
    private final Handle handle;
    private final String site;
    private final Collection<String> chargers;

    public Recall(Handle handle, String site, Collection<String> chargers) {
        this.handle = handle;
        this.site = site;
        this.chargers = chargers;
    }

    public Memory at(Instant now) {
        return handle.inTransaction(snapshot -> {
            snapshot.execute("set transaction isolation level repeatable read, read only");
            return new Memory(
                    chargerStates(),
                    outlets(),
                    openSessions(),
                    loans(now),
                    profile(FactRows.Scope.SITE),
                    new GroupProfile(groupVersion(), profile(FactRows.Scope.GROUP)),
                    new RestrictionRows(site, FactRows.Scope.SITE).read(handle),
                    new RestrictionRows(site, FactRows.Scope.GROUP).read(handle),
                    formerGroupLimit(),
                    terms(),
                    openAlerts(),
                    ranAt(),
                    isFromBackup());
        });
    }

    private List<Fact.ChargerState> chargerStates() {
        return Row.query(
                handle,
                row -> ChargerRows.read(row, site),
                "select * from charger where id = any(?) order by id",
                chargers);
    }

    private List<Fact.OutletState> outlets() {
        Map<OutletId, List<Stretch>> stretches = stretches();
        Map<OutletId, Session> lost = Row.query(
                        handle,
                        SessionRows::read,
                        "select session.* from outlet join session on session.id = lost_session_id where outlet.charger = any(?) and stopped_at is not null",
                        chargers)
                .stream()
                .collect(Collectors.toMap(Session::outlet, session -> session));
        Row.Reader<Fact.OutletState> reader = row -> new Fact.OutletState(
                row.outlet("number"),
                row.word("status", OutletStatus.class),
                stretches.getOrDefault(row.outlet("number"), List.of()),
                row.has("draw_at")
                        ? new Draw(row.word("draw_evidence", Draw.Evidence.class), row.time("draw_at"))
                        : null,
                row.number("overdraw_w"),
                row.flag("mistimed"),
                lost.get(row.outlet("number")));
        return Row.query(
                handle, reader, "select * from outlet where charger = any(?) order by charger, number", chargers);
    }

    private Map<OutletId, List<Stretch>> stretches() {
        Row.Reader<Map.Entry<OutletId, Stretch>> reader =
                row -> Map.entry(row.outlet("number"), new Stretch(row.time("lower"), row.time("upper")));
        String sql = """
                select charger, number, lower(stretch), upper(stretch)
                from outlet, unnest(stretches) with ordinality as listed (stretch, place)
                where charger = any(?) and not isempty(stretch)
                order by place
                """;
        return Row.query(handle, reader, sql, chargers).stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    }

    private List<Session> openSessions() {
        return Row.query(
                handle,
                SessionRows::read,
                "select * from session where charger = any(?) and stopped_at is null order by id",
                chargers);
    }

    private @Nullable FormerLimit formerGroupLimit() {
        FactRows.Scope scope = FactRows.Scope.FORMER_GROUP;
        String sql = "select site from limit_profile where site = ? and scope = ?";
        return Row.query(handle, row -> row.text("site"), sql, site, scope).isEmpty()
                ? null
                : new FormerLimit(profile(scope), new RestrictionRows(site, scope).read(handle));
    }

    private Terms terms() {
        Row.Reader<Terms> reader = row -> new Terms(
                row.text("fingerprint"),
                row.flag("in_force"),
                new Terms.Share(row.number("part"), row.number("whole"), row.number("base_w")),
                Set.copyOf(row.texts("members")),
                Set.copyOf(row.texts("excused")),
                row.time("paused_until"));
        return Row.query(handle, reader, "select * from group_terms where site = ?", site).stream()
                .findAny()
                .orElse(Terms.NONE);
    }

    private Instant ranAt() {
        return Row.query(
                        handle, row -> row.time("slot_start"), "select slot_start from site_clock where site = ?", site)
                .stream()
                .findAny()
                .orElse(Instant.EPOCH);
    }

    private boolean isFromBackup() {
        String sql = """
                select id from restore
                where id > (select coalesce(max(restore_id), 0) from group_terms where site = ?)
                """;
        return !Row.query(handle, row -> row.number("id"), sql, site).isEmpty();
    }

    private List<Alert> openAlerts() {
        return Row.query(
                handle,
                History::readAlert,
                "select * from alert where site = ? and closed_at is null order by id",
                site);
    }

    private List<Loan> loans(Instant now) {
        Row.Reader<Loan> reader = row -> new Loan(
                row.slot(),
                row.text("lender"),
                row.number("number"),
                row.text("borrower"),
                row.number("amount_w"),
                row.number("named_limit_w"));
        return Row.query(
                handle,
                reader,
                "select * from loan where site = ? and slot_end > ? order by slot_start, lender, number",
                site,
                now);
    }

    /** Points less than a microsecond apart are stored as one instant, and the lowest of them holds. */
    private LimitProfile profile(FactRows.Scope scope) {
        String sql = """
                select starts_at, min(limit_w) as limit_w from limit_point where site = ? and scope = ?
                group by starts_at order by starts_at
                """;
        return new LimitProfile(Row.query(
                handle, row -> new LimitProfile.Point(row.time("starts_at"), row.number("limit_w")), sql, site, scope));
    }

    private GroupProfile.Version groupVersion() {
        List<GroupProfile.Version> stored = Row.query(
                handle,
                row -> new GroupProfile.Version(row.number("version_counter"), row.text("version_author")),
                "select version_counter, version_author from limit_profile where site = ? and scope = ?",
                site,
                FactRows.Scope.GROUP);
        return stored.isEmpty() ? GroupProfile.NONE.version() : stored.get(0);
    }
}
