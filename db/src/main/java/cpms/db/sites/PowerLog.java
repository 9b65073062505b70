package cpms.db.sites;

import cpms.core.agent.SiteView;
import cpms.db.ownership.Lease;
import cpms.db.sql.Connections;
import cpms.db.sql.Row;
import cpms.db.writes.Write;
import cpms.db.writes.Writer;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** What each site drew and was allowed, a row a minute. Thread-safe. */
public final class PowerLog {
    public static final Duration INTERVAL = Duration.ofMinutes(1);

    /**
     * One site, or the sum of several, at one time.
     *
     * @param capW the lower of the limit and the budget
     * @param groupLimitW not summed
     */
    public record Point(Instant at, int sites, long powerW, long limitW, long capW, long groupLimitW) {}

    private final Connections connections;
    private final Writer writer;

    public PowerLog(Connections connections, Writer writer) {
        this.connections = connections;
        this.writer = writer;
    }

    public CompletableFuture<Void> add(Lease lease, Instant at, SiteView site, Instant now) {
        String sql = """
                insert into site_power (at, site, power_w, limit_w, budget_w, group_limit_w)
                values (?, ?, ?, ?, ?, ?) on conflict do nothing
                """;
        long powerW = site.likelyW(now);
        return writer.execute(
                new Write.Chain(lease),
                1,
                transaction -> transaction.add(
                        sql, at, site.name(), powerW, site.limitW(), site.budgetW(), site.groupLimitW()));
    }

    /** The sums of some sites since a time, oldest first. Blocks. */
    public List<Point> since(Instant from, Collection<String> sites) {
        String sql = """
                select at, count(*) as sites, sum(power_w) as power_w, sum(limit_w) as limit_w,
                    sum(least(limit_w, budget_w)) as cap_w, min(group_limit_w) as group_limit_w
                from site_power where at >= ? and site = any(?) group by at order by at
                """;
        Row.Reader<Point> reader = row -> new Point(
                row.time("at"),
                (int) row.number("sites"),
                row.number("power_w"),
                row.number("limit_w"),
                row.number("cap_w"),
                row.number("group_limit_w"));
        return connections.read(handle -> Row.query(handle, reader, sql, from, sites));
    }
}
