package cpms.core.agent;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.chargers.Trust;
import cpms.core.effects.Alert;
import cpms.core.effects.Fact;
import cpms.core.limits.LimitProfile;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Room for three of four chargers. The last one has the lowest rank, and is the one that misbehaves. */
class TrustTest {

    private final World world = new World(1, 20_000).site("depot", 1, 20_000);
    private final List<Bay> bays =
            Stream.generate(() -> world.bay("depot", 6600)).limit(4).toList();
    private final Bay third = bays.get(2);
    private final Bay last = bays.get(3);

    @Test
    void onlyTheLowestCarGivesWayToAChargerThatDrawsAgainstItsPlan() {
        allPluggedIn();
        last.ignoresPlans = true;
        world.runSeconds(4);

        assertThat(bays).filteredOn(bay -> !bay.isOn()).containsExactly(third);
        assertThat(world.alerts("depot")).containsExactly(Alert.Kind.DRAWS_AGAINST_PROFILE);
    }

    @Test
    void trustFallsStepByStepSurvivesARestartAndIsRaisedOnlyByAnOperator() {
        allPluggedIn();
        last.ignoresPlans = true;
        world.runSeconds(1);
        last.read();
        world.runSeconds(1);
        assertThat(trust(last)).isEqualTo(Trust.FOLLOWS_COMMANDS);

        world.runSeconds(120);
        assertThat(trust(last)).isEqualTo(Trust.UNCONTROLLED);

        last.ignoresPlans = false;
        world.restart("depot");
        world.run(World.SLOT);
        assertThat(third.isOn()).isFalse();
        assertThat(world.alerts("depot")).containsExactly(Alert.Kind.TRUST_LOWERED);

        world.deliver("depot", new Event.TrustSet(last.id, Trust.FOLLOWS_PLAN));
        world.runToNextSlot();
        assertThat(world.onW()).isEqualTo(19_800);
        assertThat(world.disk("depot").openAlerts()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theNextCarIsShedWhenTheLowestRefusesOrIgnoresItsCut(boolean refuses) {
        allPluggedIn();
        third.refusesPlans = refuses;
        third.ignoresCalls = !refuses;
        world.deliver(
                "depot",
                new Event.SiteProfileSet(new LimitProfile(List.of(new LimitProfile.Point(world.now(), 14_000)))));
        world.runSeconds(4);

        assertThat(bays).filteredOn(Bay::isOn).containsExactly(bays.get(0), third);
        assertThat(world.alerts("depot")).containsExactly(Alert.Kind.PROFILE_NOT_ACCEPTED);

        world.run(World.SLOT.multipliedBy(2));
        assertThat(world.onW()).isEqualTo(13_200);
    }

    @Test
    void aChargerThatDrawsOverItsRatingCountsAtWhatItDraws() {
        allPluggedIn();
        bays.get(0).carW = 11_000;
        bays.get(0).read();
        world.runSeconds(1);

        assertThat(bays).filteredOn(Bay::isOn).containsExactly(bays.get(0), bays.get(1));
        assertThat(world.alerts("depot")).containsExactly(Alert.Kind.DRAWS_OVER_RATING);
    }

    @Test
    void aChargerThatOnlyFollowsCommandsIsToldToStopAndCountsUntilItHas() {
        third.ignoresTimes = true;
        world.start();
        world.deliver("depot", new Event.TrustSet(third.id, Trust.FOLLOWS_COMMANDS));
        bays.forEach(bay -> bay.plugIn(50).needs(10, Duration.ofHours(4)));
        for (int second = 0; second < 4 * 3600; second++) {
            world.runSeconds(1);
            assertThat(bays.stream().mapToLong(Bay::drawW).sum()).isLessThanOrEqualTo(20_000);
        }

        assertThat(bays).allMatch(bay -> bay.energyWh >= 10_000 && !bay.isOn());
        assertThat(trust(third)).isEqualTo(Trust.FOLLOWS_COMMANDS);
    }

    @Test
    void noTurnAheadRestsOnAChargerThatOnlyFollowsCommandsStopping() {
        third.ignoresTimes = true;
        world.start();
        world.deliver("depot", new Event.TrustSet(third.id, Trust.FOLLOWS_COMMANDS));
        third.plugIn(100).needs(1, Duration.ofMinutes(20));
        bays.stream().filter(bay -> bay != third).forEach(bay -> bay.plugIn(50));
        world.runSeconds(5);

        world.kill("depot");
        for (int slot = 0; slot < 24; slot++) {
            world.runToNextSlot();
            assertThat(third.isOn()).isTrue();
            assertThat(world.onW()).isLessThanOrEqualTo(20_000);
        }
    }

    @Test
    void aChargerThatOnlyFollowsCommandsNeverRunsOnALoan() {
        World group = new World(1, 20_000).site("west", 1, 20_000, "east").site("east", 4, 20_000);
        Bay bay = group.bay("west", 6600);
        group.start();
        group.deliver("west", new Event.TrustSet(bay.id, Trust.FOLLOWS_COMMANDS));
        bay.plugIn(50);
        group.run(World.SLOT.multipliedBy(2));
        assertThat(bay.starts).isZero();

        group.deliver("west", new Event.TrustSet(bay.id, Trust.FOLLOWS_PLAN));
        group.runSeconds(1);
        assertThat(bay.isOn()).isTrue();
    }

    @Test
    void aSiteDoesNotFitALaterLimitThatAnUncontrolledChargerWouldPass() {
        world.start();
        last.plugIn(50);
        world.deliver("depot", new Event.TrustSet(last.id, Trust.UNCONTROLLED));
        world.runSeconds(1);
        assertThat(world.view("depot").fits()).isTrue();

        Instant later = world.now().plus(Duration.ofHours(3));
        world.deliver(
                "depot", new Event.SiteProfileSet(new LimitProfile(List.of(new LimitProfile.Point(later, 5000)))));
        world.runSeconds(60);
        assertThat(world.view("depot").fits()).isFalse();
    }

    @Test
    void anOfflineChargerThatIsMarkedOutOfServiceFreesItsPower() {
        allPluggedIn();
        third.disconnect();
        third.unplug();
        world.runSeconds(60);
        assertThat(last.isOn()).isFalse();

        world.deliver("depot", new Event.TrustSet(third.id, Trust.OUT_OF_SERVICE));
        world.runSeconds(1);
        assertThat(last.isOn()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {-100, -20, 20, 100})
    void aChargerWhoseClockIsOffKeepsToItsTurns(int seconds) {
        List.of(third, last).forEach(bay -> bay.clockAhead = Duration.ofSeconds(seconds));
        world.start();
        bays.forEach(bay -> bay.plugIn(50).needs(10, Duration.ofHours(4)));
        world.runSeconds(30);
        assertThat(world.alerts("depot")).containsOnly(Alert.Kind.CLOCK_OFF);

        world.kill("depot");
        world.run(Duration.ofHours(4));
        assertThat(bays).allMatch(bay -> bay.energyWh >= 9500);
    }

    @Test
    void aSlowClocksTurnIsCutEvenWhenItIsOverByOurs() {
        third.clockAhead = Duration.ofSeconds(-100);
        world.start();
        third.plugIn(50).needs(20, Duration.ofHours(4));
        Instant cut = world.rules.slotAt(world.now()).end();
        world.deliver("depot", new Event.SiteProfileSet(new LimitProfile(List.of(new LimitProfile.Point(cut, 0)))));
        world.runSeconds(120);
        world.run(Duration.between(world.now(), third.plan().get(0).end()).plusSeconds(5));
        assertThat(third.isOn()).isTrue();

        world.deliver(
                "depot", new Event.SiteProfileSet(new LimitProfile(List.of(new LimitProfile.Point(world.now(), 0)))));
        world.runSeconds(1);
        assertThat(third.isOn()).isFalse();
    }

    @Test
    void aCarThatTakesNothingAtAFastClockGivesUpItsTurnInTime() {
        World quiet = new World(1, 7000).site("depot", 1, 7000);
        Bay full = quiet.bay("depot", 6600);
        Bay hungry = quiet.bay("depot", 6600);
        full.clockAhead = Duration.ofSeconds(100);
        full.hasMeter = false;
        hungry.hasMeter = false;
        quiet.start();
        Instant opening = quiet.rules.slotAt(quiet.now()).end();
        quiet.deliver(
                "depot",
                new Event.SiteProfileSet(new LimitProfile(
                        List.of(new LimitProfile.Point(quiet.now(), 0), new LimitProfile.Point(opening, 7000)))));
        full.plugIn(0).needs(20, Duration.ofHours(3));
        hungry.plugIn(50).needs(10, Duration.ofHours(20));
        quiet.runToNextSlot();
        assertThat(hungry.isOn()).isFalse();

        quiet.runSeconds(300);

        assertThat(hungry.isOn()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 20, 40, 58})
    void aChargerThatDefiesItsPlanInASlotsLastSecondsStillCountsInTheNext(int secondsLeft) {
        last.hasMeter = false;
        allPluggedIn();
        world.run(Duration.between(world.now(), world.rules.slotAt(world.now()).end())
                .minusSeconds(secondsLeft));
        last.ignoresPlans = true;

        for (int second = 0; second < 120; second++) {
            world.runSeconds(1);
            assertThat(second < 5 || world.onW() <= 20_000)
                    .as("%d s later", second)
                    .isTrue();
        }
    }

    @Test
    void readingsThatWereQueuedOfflineSayNothingOfTheClock() {
        allPluggedIn();
        third.disconnect();
        world.run(World.SLOT);
        third.connect();
        world.runSeconds(1);

        assertThat(world.disk("depot").all(Fact.ChargerState.class))
                .allMatch(state -> state.clockAhead().isZero());
    }

    @Test
    void aSlowChargerIsGivenItsOwnSettle() {
        for (Bay bay : bays) {
            bay.ramp = Duration.ofSeconds(100);
            bay.settle = Duration.ofSeconds(102);
        }
        allPluggedIn();
        last.needs(10, Duration.ofHours(1));
        world.runSeconds(100);
        assertThat(last.isOn()).isFalse();

        world.runSeconds(4);
        assertThat(last.isOn()).isTrue();
        world.run(Duration.ofHours(8));
    }

    private void allPluggedIn() {
        world.start();
        for (Bay bay : bays) {
            bay.plugIn(50).needs(20, Duration.ofHours(10 + bays.indexOf(bay)));
            world.runSeconds(1);
        }
    }

    private Trust trust(Bay bay) {
        return world.view("depot").chargers().get(bays.indexOf(bay)).trust();
    }
}
