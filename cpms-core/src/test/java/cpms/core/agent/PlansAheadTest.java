package cpms.core.agent;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.consensus.Exact;
import cpms.core.limits.LimitProfile;
import cpms.core.scoring.Policy;
import cpms.core.settings.Rules;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Six chargers on room for two. */
class PlansAheadTest {

    private final World world = new World(1, 14_000).site("depot", 1, 14_000);
    private final List<Bay> bays =
            Stream.generate(() -> world.bay("depot", 6600)).limit(6).toList();

    @ParameterizedTest
    @CsvSource({"deadline, 24", "deadline, 3", "paper, 24", "paper, 5"})
    void carsTakeTurnsWhileTheBackendIsDown(String policy, int periods) {
        world.rules = new Rules(
                World.SLOT, Duration.ofSeconds(15), Policy.named(policy).orElseThrow(), new Exact());
        bays.forEach(bay -> bay.periods = periods);
        world.start();
        for (Bay bay : bays) {
            bay.plugIn(50);
            world.runSeconds(1);
        }
        for (Bay bay : bays) {
            bay.needs(12, Duration.ofHours(7));
            world.runSeconds(20);
        }

        world.kill("depot");
        world.run(Duration.ofHours(7));

        assertThat(bays).allSatisfy(bay -> assertThat(bay.energyWh).isBetween(0.95 * 12_000, 14_000.0));
    }

    @Test
    void anUrgentCarTakesBookedTurnsFromCarsThatCanWait() {
        world.start();
        bays.subList(0, 5).forEach(bay -> bay.plugIn(50).needs(15, Duration.ofHours(10)));
        world.runSeconds(600);
        bays.get(5).plugIn(50).needs(12, Duration.ofHours(2));
        world.runSeconds(20);

        world.kill("depot");
        world.run(Duration.ofHours(2));
        assertThat(bays.get(5).energyWh).isGreaterThan(0.95 * 12_000);

        world.run(Duration.ofHours(8));
        assertThat(bays.subList(0, 5)).allMatch(bay -> bay.energyWh > 0.95 * 15_000);
    }

    @Test
    void aCarThatComesLastAndCanWaitRewritesNoOtherPlan() {
        world.start();
        bays.subList(0, 5).forEach(bay -> bay.plugIn(50).needs(10, Duration.ofHours(10)));
        world.runSeconds(600);
        long writes = planWrites();

        bays.get(5).plugIn(50).needs(10, Duration.ofHours(20));
        world.runSeconds(20);

        assertThat(planWrites()).isEqualTo(writes + 1);
        assertThat(bays.get(5).plan()).isNotEmpty();
    }

    @Test
    void aLimitThatFallsLaterIsKeptWithoutTheBackend() {
        world.start();
        bays.forEach(bay -> bay.plugIn(50));
        world.runSeconds(5);
        Instant fall = world.now().plus(Duration.ofHours(2));
        world.deliver("depot", new Event.SiteProfileSet(new LimitProfile(List.of(new LimitProfile.Point(fall, 7000)))));
        assertThat(world.view("depot").fits()).isFalse();
        world.runSeconds(1);
        assertThat(world.view("depot").fits()).isTrue();

        world.kill("depot");
        world.run(Duration.ofHours(2));
        for (int slot = 0; slot < 20; slot++) {
            world.runToNextSlot();
            assertThat(world.onW()).isEqualTo(6600);
        }
    }

    @Test
    void aCarThatTakesLessThanIsOfferedIsBookedForLonger() {
        Bay bay = bays.get(0);
        bay.carW = 3300;
        world.start();
        bay.plugIn(50).needs(15, Duration.ofHours(10));
        world.run(World.SLOT);

        world.kill("depot");
        world.run(Duration.ofHours(10));

        assertThat(bay.energyWh).isGreaterThan(15_000);
    }

    @Test
    void aChargerWithTwoPeriodsIsStartedWhenItsTurnComes() {
        bays.forEach(bay -> bay.periods = 2);
        world.start();
        bays.forEach(bay -> bay.plugIn(50).needs(5, Duration.ofHours(4)));
        world.run(Duration.ofHours(4));

        assertThat(bays).allMatch(bay -> bay.energyWh >= 5000);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSessionCostsFewWrites(boolean needsAreStated) {
        World depot = new World(2, 33_000).site("depot", 1, 33_000);
        List<Bay> many =
                Stream.generate(() -> depot.bay("depot", 6600)).limit(20).toList();
        depot.start();
        Random random = new Random(2);
        for (Bay bay : many) {
            double kwh = 5 + random.nextInt(25);
            Duration stay = Duration.ofMinutes(600 + random.nextInt(240));
            depot.later(Duration.ofSeconds(random.nextInt(6 * 3600)), () -> {
                bay.plugIn(kwh);
                depot.later(stay, bay::unplug);
                if (needsAreStated) {
                    depot.later(Duration.ofSeconds(30), () -> bay.needs(kwh, stay));
                }
            });
        }
        depot.run(Duration.ofHours(21));

        double writes = many.stream().mapToLong(Bay::planWrites).average().orElseThrow();
        System.out.printf("20 cars on room for 5, needs stated: %b: %.1f writes a session%n", needsAreStated, writes);
        assertThat(writes).isBetween(1.0, 12.0);
    }

    private long planWrites() {
        return bays.stream().mapToLong(Bay::planWrites).sum();
    }
}
