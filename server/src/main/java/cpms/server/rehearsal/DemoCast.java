package cpms.server.rehearsal;

import cpms.core.group.LinkGraph;
import cpms.core.group.Shares;
import cpms.core.limits.LimitProfile;
import cpms.core.settings.GroupSettings;
import cpms.core.settings.Rules;
import cpms.simulator.chargers.ChargerSpec;
import cpms.simulator.visits.MadeUpVisits;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;

/** The demo: three sites in a line, with about three times as much charger power as their shared limit allows. */
public final class DemoCast {
    private static final long LIMIT_W = 30_000;
    private static final int DAYS = 365;

    private record Change(int hour, long limitW) {}

    /** What the buildings leave over: least at lunch and at supper. */
    private static final List<Change> DAY = List.of(
            new Change(11, 24_000),
            new Change(13, LIMIT_W),
            new Change(17, 24_000),
            new Change(18, 18_000),
            new Change(20, LIMIT_W));

    private record Stage(String name, long percent, long limitW, List<String> links, List<Long> ratedW) {}

    private static final List<Stage> SITES = List.of(
            new Stage("depot", 50, 22_000, List.of("flats"), List.of(6600L, 6600L, 6600L, 6600L, 6600L, 3300L, 3300L)),
            new Stage("flats", 30, 14_000, List.of("office"), List.of(6600L, 6600L, 3300L, 3300L, 3300L, 1400L, 1400L)),
            new Stage("office", 20, 11_000, List.of(), List.of(6600L, 6600L, 3300L, 3300L, 3300L, 1400L)));

    private DemoCast() {}

    public static Cast of(ZonedDateTime start, long seed) {
        SortedMap<String, Long> parts = new TreeMap<>();
        Map<String, List<String>> links = new HashMap<>();
        Map<String, Long> limitsW = new HashMap<>();
        List<Cast.Role> roles = new ArrayList<>();
        SplittableRandom seeds = new SplittableRandom(seed);
        for (Stage site : SITES) {
            parts.put(site.name(), site.percent());
            links.put(site.name(), site.links());
            limitsW.put(site.name(), site.limitW());
            for (int i = 0; i < site.ratedW().size(); i++) {
                long ratedW = site.ratedW().get(i);
                ChargerSpec.Unit unit = roles.size() % 3 == 0 ? ChargerSpec.Unit.A : ChargerSpec.Unit.W;
                ChargerSpec spec =
                        Cast.spec(site.name() + "-" + (i + 1), roles.size(), ratedW, ratedW > 6000 ? 3 : 1, unit);
                MadeUpVisits visits =
                        new MadeUpVisits(site.name(), ratedW, start.toInstant(), start.getZone(), 1, seeds.nextLong());
                roles.add(new Cast.Role(site.name(), spec, visits));
            }
        }
        GroupSettings group = new GroupSettings(LIMIT_W, new Shares(parts, 100), new LinkGraph(links));
        return new Cast(Rules.defaults(), start.getZone(), group, limitsW, roles);
    }

    /** A limit that varies through each day, for the chargers to track. */
    public static LimitProfile profile(ZonedDateTime start) {
        List<LimitProfile.Point> points = new ArrayList<>();
        for (int day = 0; day < DAYS; day++) {
            ZonedDateTime date = start.plusDays(day).truncatedTo(ChronoUnit.HOURS);
            for (Change change : DAY) {
                points.add(new LimitProfile.Point(date.withHour(change.hour()).toInstant(), change.limitW()));
            }
        }
        return new LimitProfile(points);
    }
}
