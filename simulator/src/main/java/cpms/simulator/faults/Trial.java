package cpms.simulator.faults;

import static cpms.simulator.faults.Agenda.END;
import static cpms.simulator.faults.Agenda.MINUTE;
import static cpms.simulator.faults.Agenda.START;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One day in the life of one group: three storms of faults, each followed by a calm. {@link Promise} checks the limits,
 * {@link Receipts} what was acknowledged, and {@link Recovery} that charging resumes.
 */
final class Trial {
    private static final int STORMS = 3;
    private static final long OVERRIDE_SPELL = 40 * MINUTE;
    private static final int TRACE_LINES = 60;

    private final World world;
    private final Network network;
    private final Promise group;
    private final List<ModelSite> sites;

    Trial(World world, Promise group) {
        this.world = world;
        network = new Network(world);
        this.group = group;
        sites = world.scenario().sites().stream()
                .map(site -> new ModelSite(world, site, network, group))
                .toList();
        network.link(sites);
    }

    static Verdict run(long seed, @Nullable Safeguard without) {
        Dice dice = new Dice(seed);
        World world = World.of(RandomScenario.of(dice.fork()), without, dice);
        Trial trial = new Trial(
                world, new Promise(world, null, world.scenario().group().limitW()));
        trial.planStorms();
        return trial.play(seed);
    }

    Verdict play(long seed) {
        try {
            sites.forEach(ModelSite::open);
            world.agenda().runToEnd();
            sites.forEach(site -> site.receipts().checkAll());
            return verdict(null);
        } catch (Breach breach) {
            String message = "at " + Diary.timeOfDay(world.now()) + " " + breach.getMessage();
            List<String> trace = new ArrayList<>(world.diary().last(TRACE_LINES, breach.site()));
            if (breach.kind() != Breach.Kind.ERROR) {
                sites.forEach(site -> trace.add(site.account()));
            }
            return verdict(new Verdict.Failure(seed, breach.kind(), message, trace));
        }
    }

    /** Checks that charging has resumed in a span of time that follows a storm. */
    void expectCalm(long from, long to) {
        new Recovery(world, sites, group).watch(from, to);
    }

    private void planStorms() {
        Storms storms = new Storms(world, sites, network);

        long period = (END - START) / STORMS;
        for (long start = START; start < END; start += period) {
            long calmEnd = start + period;
            long stormEnd = calmEnd - Recovery.calm(world.scenario().slot());
            long stormStart = start == START ? start : start + OVERRIDE_SPELL;
            if (start > START) {
                world.agenda().at(start, () -> storms.override(stormStart - 2 * MINUTE, stormEnd));
            }
            world.agenda().at(stormStart, () -> storms.rage(stormEnd, calmEnd));
            expectCalm(stormEnd, calmEnd);
        }
    }

    private Verdict verdict(Verdict.@Nullable Failure failure) {
        long waited = group.waited()
                + sites.stream().mapToLong(site -> site.promise().waited()).sum();
        return new Verdict(
                1,
                failure == null ? sites.size() : 0,
                sites.stream()
                        .flatMap(ModelSite::outlets)
                        .mapToLong(ModelOutlet::registerWh)
                        .sum(),
                sites.stream().mapToLong(site -> site.receipts().count()).sum(),
                (sites.size() + 1) * (world.now() - START),
                waited,
                world.weather().counts(),
                failure);
    }
}
