package cpms.db.sites;

import cpms.core.limits.Cut;
import cpms.core.limits.Edition;
import cpms.core.limits.GroupProfile.Version;
import cpms.core.limits.Restrictions;
import cpms.core.limits.WeeklyPattern;
import cpms.db.sql.Row;
import cpms.db.writes.Transaction;
import java.sql.SQLException;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;

/** The weekly pattern and the cuts of a site, or its copy of the group's, as rows. */
record RestrictionRows(String site, FactRows.Scope scope) {
    void delete(Transaction transaction) {
        transaction.flush();
        for (String table : List.of("restrictions", "weekly_window", "cut")) {
            transaction.add("delete from " + table + " where site = ? and scope = ?", site, scope);
        }
        transaction.flush();
    }

    void replace(Transaction transaction, Restrictions restrictions) {
        delete(transaction);
        Map<String, Long> seen = restrictions.edition().counters();
        transaction.add(
                """
                insert into restrictions (site, scope, authors, counters, weekly_counter, weekly_author, weekly_zone)
                values (?, ?, ?, ?, ?, ?, ?)
                """,
                site,
                scope,
                seen.keySet(),
                seen.values(),
                restrictions.weeklyVersion().counter(),
                restrictions.weeklyVersion().author(),
                restrictions.weekly().zone().getId());
        int place = 0;
        for (WeeklyPattern.Window window : restrictions.weekly().windows()) {
            transaction.add(
                    "insert into weekly_window (site, scope, place, days, starts_at, ends_at, limit_w) values (?, ?, ?, ?, ?, ?, ?)",
                    site,
                    scope,
                    place++,
                    window.days(),
                    window.from().toString(),
                    window.to().toString(),
                    window.limitW());
        }
        restrictions
                .cuts()
                .forEach((made, cut) -> transaction.add(
                        "insert into cut (site, scope, counter, author, id, starts_at, ends_at, limit_w) values (?, ?, ?, ?, ?, ?, ?, ?)",
                        site,
                        scope,
                        made.counter(),
                        made.author(),
                        cut.id(),
                        cut.start(),
                        cut.end(),
                        cut.limitW()));
    }

    Restrictions read(Handle handle) {
        List<WeeklyPattern.Window> windows =
                select(handle, "* from weekly_window", "order by place", RestrictionRows::window);
        Map<Version, Cut> cuts = toMap(select(handle, "* from cut", "", RestrictionRows::cut));
        Edition edition = new Edition(toMap(select(
                handle,
                "author, counter from restrictions, unnest(authors, counters) as seen (author, counter)",
                "",
                row -> Map.entry(row.text("author"), row.number("counter")))));
        Row.Reader<Restrictions> head = row -> new Restrictions(
                edition,
                new Version(row.number("weekly_counter"), row.text("weekly_author")),
                new WeeklyPattern(ZoneId.of(row.text("weekly_zone")), windows),
                cuts);
        return select(handle, "* from restrictions", "", head).stream()
                .findAny()
                .orElse(Restrictions.NONE);
    }

    private <T> List<T> select(Handle handle, String what, String order, Row.Reader<T> reader) {
        return Row.query(handle, reader, "select " + what + " where site = ? and scope = ? " + order, site, scope);
    }

    private static WeeklyPattern.Window window(Row row) throws SQLException {
        return new WeeklyPattern.Window(
                row.texts("days").stream().map(DayOfWeek::valueOf).collect(Collectors.toSet()),
                LocalTime.parse(row.text("starts_at")),
                LocalTime.parse(row.text("ends_at")),
                row.number("limit_w"));
    }

    private static Map.Entry<Version, Cut> cut(Row row) throws SQLException {
        return Map.entry(
                new Version(row.number("counter"), row.text("author")),
                new Cut(row.text("id"), row.time("starts_at"), row.time("ends_at"), row.number("limit_w")));
    }

    private static <K, V> Map<K, V> toMap(List<Map.Entry<K, V>> entries) {
        return entries.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
