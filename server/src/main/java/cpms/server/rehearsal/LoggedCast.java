package cpms.server.rehearsal;

import cpms.config.InputException;
import cpms.core.group.LinkGraph;
import cpms.core.group.Shares;
import cpms.core.settings.GroupSettings;
import cpms.core.settings.Rules;
import cpms.simulator.chargers.ChargerSpec;
import cpms.simulator.measure.Visit;
import cpms.simulator.visits.Seating;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Casts a session log: its sites form a ring with equal shares, and have as many chargers as their cars need. */
public final class LoggedCast {

    /** Every site hears every other in each slot, so the work grows with the square of their number. */
    private static final int MOST_SITES = 100;

    private static final int MOST_CHARGERS = 2000;

    private LoggedCast() {}

    public static Cast of(List<Visit> visits, long limitW, Rules rules, ZoneId zone) {
        List<Cast.Role> roles = new ArrayList<>();
        for (Seating.Bay bay : Seating.of(visits)) {
            // Amperes are rounded down, which would cost every car a little of its rated power.
            ChargerSpec spec =
                    Cast.spec("bay-" + (roles.size() + 1), roles.size(), bay.ratedW(), 1, ChargerSpec.Unit.W);
            roles.add(new Cast.Role(bay.site(), spec, bay.visits().iterator()));
        }
        List<String> sites = roles.stream().map(Cast.Role::site).distinct().toList();
        if (sites.size() > MOST_SITES || roles.size() > MOST_CHARGERS) {
            throw new InputException(
                    "--live takes up to %d sites and %d chargers, and these days have %d and %d; leave it out, or choose fewer days"
                            .formatted(MOST_SITES, MOST_CHARGERS, sites.size(), roles.size()));
        }
        Map<String, List<String>> ring = new HashMap<>();
        for (int i = 0; i < sites.size(); i++) {
            ring.put(sites.get(i), List.of(sites.get((i + 1) % sites.size())));
        }
        return new Cast(
                rules, zone, new GroupSettings(limitW, Shares.equal(sites), new LinkGraph(ring)), Map.of(), roles);
    }
}
