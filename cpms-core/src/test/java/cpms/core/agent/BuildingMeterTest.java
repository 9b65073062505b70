package cpms.core.agent;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.effects.Alert;
import cpms.core.effects.Fact;
import cpms.core.limits.LimitSource;
import cpms.core.settings.MeterSettings;
import java.time.Duration;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Four cars of 7 kW under a peak of 40 kW, of which 8 kW are safe whatever the building does. */
class BuildingMeterTest {
    private static final Duration STALE_AFTER = Duration.ofMinutes(1);
    private static final Duration RISE_AFTER = Duration.ofMinutes(3);

    private final World world = new World(1, 50_000).site("depot", 1, 50_000);

    @Test
    void limitStartsAtTheSafeValueAndRisesOnceReadingsHaveLeftMoreForAWhile() {
        start(true, 15_000);
        assertThat(world.onW()).isEqualTo(7000);
        assertThat(source()).isEqualTo(LimitSource.SAFE_VALUE);

        world.run(RISE_AFTER);

        assertThat(world.onW()).isEqualTo(21_000);
        assertThat(source()).isEqualTo(LimitSource.METER);
        assertThat(world.disk("depot").all(Fact.Alerted.class)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void carsGiveWayToTheBuildingAtOnceAndNoMoreOfThemThanMust(boolean includesChargers) {
        Building building = settled(includesChargers, 10_000);
        assertThat(world.onW()).isEqualTo(28_000);

        building.loadW = 24_000;
        world.run(Building.EVERY.plus(Building.LAG).plusSeconds(1));
        assertThat(world.onW()).isEqualTo(14_000);

        world.runSeconds(120);
        assertThat(world.onW()).isEqualTo(14_000);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void steadyBuildingPausesNoCarAtABoundary(boolean hasMeters) {
        settled(true, 10_000);
        world.bays.forEach(bay -> bay.hasMeter = hasMeters);

        world.run(Duration.ofHours(1));

        assertThat(world.bays).allMatch(bay -> bay.isOn() && bay.pauses == 0);
    }

    @Test
    void carsThatTakeTurnsAreNotMistakenForTheBuilding() {
        settled(true, 24_000);
        world.checks.add(() -> assertThat(world.view("depot").limitW()).isEqualTo(16_000));

        world.bays.stream().filter(bay -> !bay.isOn()).forEach(bay -> bay.needs(40, Duration.ofHours(1)));
        world.run(Duration.ofMinutes(20));

        assertThat(world.bays).allMatch(bay -> bay.starts > 0);
    }

    @Test
    void noiseAroundTheRoomForOneMoreCarCostsNoWrites() {
        Building building = settled(true, 19_500);
        world.run(Duration.ofHours(1));
        long quiet = writes();

        Random random = new Random(1);
        building.noiseW = () -> random.nextInt(-3000, 3000);
        world.run(Duration.ofHours(1));

        assertThat(writes() - quiet).isLessThanOrEqualTo(quiet);
        assertThat(world.onW()).isEqualTo(14_000);
    }

    @Test
    void silentMeterLeavesTheSafeValueAndAnAlertUntilItIsBack() {
        Building building = settled(true, 10_000);

        building.isSilent = true;
        world.run(STALE_AFTER.plusSeconds(3));
        assertThat(world.onW()).isEqualTo(7000);
        assertThat(world.alerts("depot")).containsExactly(Alert.Kind.METER_STALE);

        building.isSilent = false;
        world.runSeconds(10);
        assertThat(world.alerts("depot")).isEmpty();
        assertThat(world.onW()).isEqualTo(7000);

        world.run(RISE_AFTER);
        assertThat(world.onW()).isEqualTo(28_000);
    }

    @Test
    void silenceAfterAReadingThatLeftNothingRisesToTheSafeValueOnlyWithPatience() {
        Building building = settled(true, 45_000);

        building.isSilent = true;
        world.run(STALE_AFTER.plusSeconds(10));
        assertThat(world.onW()).isZero();

        world.run(RISE_AFTER);
        assertThat(world.onW()).isEqualTo(7000);
    }

    @Test
    void restartForgetsTheReadingsAndAMeterThatNeverSpeaksRaisesTheAlert() {
        settled(true, 10_000).isSilent = true;
        world.run(Building.EVERY);

        world.restart("depot");
        assertThat(world.onW()).isLessThanOrEqualTo(7000);
        assertThat(world.alerts("depot")).isEmpty();

        world.run(STALE_AFTER);
        assertThat(world.onW()).isEqualTo(7000);
        assertThat(world.alerts("depot")).containsExactly(Alert.Kind.METER_STALE);
    }

    @Test
    void deadBackendLeavesCarsTakingTurnsWithinTheSafeValueFromTheNextSlot() {
        settled(true, 10_000);

        world.kill("depot");
        world.runToNextSlot();
        world.checks.add(() -> assertThat(world.drawW("depot")).isLessThanOrEqualTo(8000));
        double beforeWh = energyWh();
        world.run(Duration.ofHours(2));

        assertThat(energyWh() - beforeWh).isGreaterThan(13_000);
    }

    @Test
    void exportIsNotCountedOn() {
        settled(true, -30_000);

        assertThat(world.view("depot").limitW()).isEqualTo(40_000);
    }

    private Building start(boolean includesChargers, long loadW) {
        Building building = new Building(
                world, "depot", new MeterSettings(40_000, 8000, includesChargers, STALE_AFTER, RISE_AFTER));
        building.loadW = loadW;
        IntStream.range(0, 4).forEach(i -> world.bay("depot", 7000));
        world.start();
        world.bays.forEach(bay -> bay.plugIn(100).needs(40, Duration.ofHours(8)));
        world.runSeconds(1);
        return building;
    }

    private Building settled(boolean includesChargers, long loadW) {
        Building building = start(includesChargers, loadW);
        world.run(RISE_AFTER.plusMinutes(1));
        return building;
    }

    private LimitSource source() {
        SiteView view = world.view("depot");
        return view.limitsAhead().siteSource(view.slot());
    }

    private long writes() {
        return world.bays.stream().mapToLong(Bay::planWrites).sum();
    }

    private double energyWh() {
        return world.bays.stream().mapToDouble(bay -> bay.energyWh).sum();
    }
}
