package cpms.server.rehearsal;

import cpms.core.limits.LimitProfile;
import cpms.simulator.chargers.SimulatedCharger;
import cpms.simulator.measure.Totals;
import cpms.simulator.measure.Trace;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Adds up what the chargers really drew, under the group's limit and under each site's. It never asks the backend. */
final class Tally {
    private final Cast cast;
    private final Map<String, List<SimulatedCharger>> chargers = new HashMap<>();
    private Totals group = Totals.NONE;
    private double overSiteLimitsWh;

    Tally(Cast cast) {
        this.cast = cast;
    }

    void watch(String site, SimulatedCharger charger) {
        chargers.computeIfAbsent(site, name -> new ArrayList<>()).add(charger);
    }

    long powerW(String site) {
        return chargers.getOrDefault(site, List.of()).stream()
                .mapToLong(SimulatedCharger::powerW)
                .sum();
    }

    /** Takes in all that was drawn since the last time, during which the given profile held. */
    void fold(LimitProfile groupProfile, Instant until) {
        List<Trace> all = new ArrayList<>();
        chargers.forEach((site, own) -> {
            List<Trace> traces =
                    own.stream().map(charger -> charger.takeTrace(until)).toList();
            overSiteLimitsWh += Totals.of(traces, cast.siteLimitW(site)).overshootWh();
            all.addAll(traces);
        });
        group = group.then(Totals.of(all, groupProfile, cast.group().limitW()));
    }

    Totals totals() {
        return new Totals(group.energyWh(), group.peakW(), group.overshootWh() + overSiteLimitsWh, group.starts());
    }
}
