package cpms.core.agent;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.consensus.Consensus;
import cpms.core.limits.LimitProfile;
import cpms.core.scoring.Policy;
import cpms.core.settings.Rules;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random groups under random faults. {@link World} fails the test if a limit is passed at any event. */
class PromiseTest {
    private static final long[] RATED_W = {1400, 3300, 6600, 11_000};

    @Property(seed = "5", tries = 150)
    void noLimitIsPassedWhateverIsLostAndChargingResumesAfterwards(@ForAll long seed) {
        Random random = new Random(seed);
        long limitW = 11_000L + random.nextInt(30_000);
        World world = new World(seed, limitW);
        world.rules = new Rules(
                Duration.ofMinutes(2),
                Duration.ofSeconds(15),
                Policy.all().get(random.nextInt(2)),
                Consensus.all().get(random.nextInt(4) / 3));
        int sites = 1 + random.nextInt(5);
        for (int site = 0; site < sites; site++) {
            world.site("s" + site, 1 + random.nextInt(3), limitW - random.nextInt(3) * 3000L, "s" + (site - 1));
            for (int bay = 1 + random.nextInt(4); bay > 0; bay--) {
                world.bay("s" + site, RATED_W[random.nextInt(RATED_W.length)]);
            }
        }
        world.start();
        List<LimitProfile.Point> points = new ArrayList<>();
        for (int i = 1; i < 8; i++) {
            points.add(new LimitProfile.Point(
                    world.now().plusSeconds(i * 250L), i == 7 ? limitW : random.nextLong(2 * limitW)));
        }
        world.promise("s0", new LimitProfile(points));
        world.runSeconds(1);

        world.loss = random.nextDouble() * 0.2;
        world.crashes = random.nextDouble() * 0.002;
        for (int step = 0; step < 90; step++) {
            disturb(world, sites, random);
            world.runSeconds(random.nextInt(40));
        }

        world.loss = 0;
        world.crashes = 0;
        world.runSeconds(400);
        IntStream.range(1, sites).forEach(site -> world.setLink("s" + site, "s" + (site - 1), true));
        for (Bay bay : world.bays) {
            bay.connect();
            if (bay.hasCar()) {
                bay.unplug();
            }
            bay.plugIn(100);
        }
        world.runSeconds(400);
        world.runToNextSlot();
        long idleW = limitW - world.onW();
        for (Bay waiting : world.bays.stream().filter(bay -> !bay.isOn()).toList()) {
            SiteView site = world.view(waiting.site);
            assertThat(waiting.ratedW)
                    .as("%s would fit", waiting.id)
                    .isGreaterThan(Math.min(idleW, site.limitW() - site.ledgerW()));
        }
    }

    private static void disturb(World world, int sites, Random random) {
        Bay bay = world.bays.get(random.nextInt(world.bays.size()));
        int site = random.nextInt(sites);
        switch (random.nextInt(8)) {
            case 0 -> world.setLink("s" + site, "s" + (site - 1), site == 0 || random.nextBoolean());
            case 1 -> bay.disconnect();
            case 2, 3 -> bay.connect();
            case 4 -> bay.needs(random.nextDouble() * 2, Duration.ofMinutes(random.nextInt(60)));
            default -> {
                if (!bay.hasCar()) {
                    bay.plugIn(random.nextDouble() * 3);
                } else if (random.nextInt(3) == 0) {
                    bay.unplug();
                }
            }
        }
    }
}
