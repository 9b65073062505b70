package cpms.simulator.faults;

import static cpms.simulator.faults.Agenda.END;
import static cpms.simulator.faults.Agenda.HOUR;
import static cpms.simulator.faults.Agenda.START;

import cpms.core.group.LinkGraph;
import cpms.core.group.Shares;
import cpms.core.limits.LimitProfile;
import cpms.core.scoring.PaperPolicy;
import cpms.core.settings.GroupSettings;
import cpms.core.settings.Phase;
import cpms.core.settings.Rules;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * One day of the paper's consensus used bare, and of the real agents, on the same cars while messages between sites are
 * lost. Both score cars as the paper does, and nothing else goes wrong.
 */
public record LossyDay(Score bare, Score agents) {
    public static final int ITERATIONS = 70;
    public static final int SITES = 10;
    public static final int CARS_AT_EACH = 8;
    public static final long LIMIT_W = 50_000;

    /** The paper's chargers and batteries, in its proportions. */
    private static final List<Long> RATED_W = List.of(1400L, 1400L, 3300L, 3300L, 6600L);

    private static final List<Long> BATTERY_WH = List.of(9900L, 9900L, 26_400L, 26_400L, 39_600L);

    /** What the cars drew. */
    public record Score(double deliveredWh, double overshootWh, long peakW, double slotsOverPct) {}

    /** The cars hang on the seed alone. */
    public static LossyDay play(int lossPct, long seed) {
        Dice dice = new Dice(seed);
        Scenario scenario = scenario(lossPct / 100.0, dice);
        Score bare = new BareDay(scenario, lossPct / 100.0, dice.fork()).play();
        World world = World.of(scenario, null, dice);
        world.weather().stormUntil(END);
        Gauge gauge = new Gauge(world.agenda(), scenario);
        Promise limit = new Promise(world, null, LIMIT_W);
        limit.measureWith(gauge);
        Verdict.Failure failure = new Trial(world, limit).play(seed).failure();
        if (failure != null) {
            throw new IllegalStateException(failure.toString());
        }
        return new LossyDay(bare, gauge.score());
    }

    /** A ring of sites with equal shares and no limits of their own. */
    private static Scenario scenario(double loss, Dice dice) {
        List<Scenario.Site> sites = new ArrayList<>();
        Map<String, List<String>> ring = new TreeMap<>();
        for (int site = 0; site < SITES; site++) {
            String name = "s" + site;
            ring.put(name, List.of("s" + (site + 1) % SITES));
            sites.add(new Scenario.Site(
                    name,
                    LimitProfile.MAX_W,
                    IntStream.range(0, CARS_AT_EACH)
                            .mapToObj(bay -> charger(name + "-" + bay, dice))
                            .toList(),
                    List.of()));
        }
        Rules usual = Rules.defaults();
        return new Scenario(
                new GroupSettings(LIMIT_W, Shares.equal(ring.keySet()), new LinkGraph(ring)),
                new Rules(usual.slot(), usual.settle(), new PaperPolicy(), usual.consensus()),
                sites,
                0,
                Map.of(Fault.MESSAGE_LOST, loss));
    }

    /** The day runs from noon, so its one car comes in the evening and leaves in the morning. */
    private static Scenario.Charger charger(String id, Dice dice) {
        long needWh = dice.oneOf(BATTERY_WH) * dice.between(35, 65) / 100;
        Scenario.Stay stay = new Scenario.Stay(
                START + dice.between(2 * HOUR, 8 * HOUR),
                START + dice.between(17 * HOUR, 21 * HOUR),
                needWh,
                needWh,
                true,
                0);
        return new Scenario.Charger(
                id, dice.oneOf(RATED_W), List.of(Phase.L1), Scenario.Habits.USUAL, START, List.of(List.of(stay)));
    }
}
