package cpms.simulator.faults;

import static cpms.simulator.faults.Agenda.SECOND;

import cpms.core.chargers.OutletId;
import cpms.core.time.Stretch;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Checks that the other cars give way, within four seconds and their ramp, to an outlet that draws against its plan. */
final class GivingWay {
    private final World world;
    private final ModelSite site;
    private final ModelCharger charger;
    private final OutletId outlet;
    private long lastOffered;

    GivingWay(World world, ModelSite site, ModelCharger charger, OutletId outlet) {
        this.world = world;
        this.site = site;
        this.charger = charger;
        this.outlet = outlet;
    }

    /** The outlet's plan lets it draw, or has just ceased to. */
    void offered() {
        lastOffered = world.now();
    }

    /** A report near a stretch shows nothing. Nor does one that the outlet has had a turn since. */
    void reported(List<Stretch> plan, BooleanSupplier stillDefies) {
        long reportedAt = world.now();
        long margin = 2 * world.scenario().settle();
        if (reportedAt - lastOffered > margin
                && plan.stream()
                        .noneMatch(stretch -> Math.abs(stretch.start().toEpochMilli()
                                        - charger.clock().now())
                                < margin)) {
            world.agenda().after(4 * SECOND + site.spec().longestRamp(), () -> {
                if (stillDefies.getAsBoolean() && lastOffered < reportedAt) {
                    check();
                }
            });
        }
    }

    private void check() {
        world.weather().count(Fault.OVERRIDE_REPORTED);
        if (!site.promise().hasRoomFor(charger.spec().ratedW()) || !site.circuitsHaveRoomFor(charger.spec())) {
            throw new Breach(Breach.Kind.OVERSHOOT, site.name(), "the other cars have not given way to " + outlet);
        }
    }
}
