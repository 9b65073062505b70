package cpms.core.agent;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.chargers.Command;
import cpms.core.chargers.OutletStatus;
import cpms.core.limits.LimitProfile;
import cpms.core.settings.Control;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Transactions that end and begin again while their car stays. */
class StopsAndStartsTest extends Depot {

    @Test
    void carsThatWaitWithoutATransactionWhenTheBackendStartsGetTheirTurns() {
        use(Control.Strategy.START_STOP, first, second);
        first.arrive(5);
        second.arrive(5);
        world.start();
        world.run(Duration.ofHours(3));

        assertThat(world.bays).allMatch(bay -> bay.stayWh == 5000);
    }

    @Test
    void aStartThatIsSlowToComeCountsAfterItsTurnHasGone() {
        pauseTheFirst();
        first.startsAfter = Duration.ofSeconds(40);
        second.unplug();
        world.runSeconds(1);
        second.plugIn(50).needs(6, SOON);
        world.runSeconds(30);
        assertThat(second.isOn()).isFalse();

        world.runToNextSlot();
        assertThat(second.isOn()).isTrue();
    }

    @Test
    void aDriverWhoStopsAfterOurStopWasRefusedIsNotOverruled() {
        first.refusesStops = true;
        pauseTheFirst();
        first.stopByDriver();
        second.unplug();
        world.run(SOON);

        assertThat(first.starts).isOne();
    }

    @ParameterizedTest
    @CsvSource({"START_STOP, FINISHED", "START_STOP, PLUGGED", "TX_PROFILE, PLUGGED"})
    void aDriversStopOutlastsARestart(Control.Strategy strategy, OutletStatus afterwards) {
        use(strategy, first);
        first.afterwards = afterwards;
        world.start();
        first.plugIn(50);
        world.runSeconds(60);
        first.stopByDriver();
        world.runSeconds(1);
        world.restart("depot");
        world.run(SOON);

        assertThat(first.starts).isOne();
    }

    @ParameterizedTest
    @EnumSource(names = {"FINISHED", "PLUGGED"})
    void aPausedCarGoesOnAfterARestart(OutletStatus afterwards) {
        first.afterwards = afterwards;
        pauseTheFirst();
        world.restart("depot");
        world.runSeconds(60);
        assertThat(second.isOn()).isTrue();

        second.unplug();
        world.runSeconds(60);
        assertThat(first.isOn()).isTrue();
    }

    @Test
    void aStopOfOursThatIsReportedAfterARestartIsStillAPause() {
        use(Control.Strategy.START_STOP, first);
        world.start();
        first.plugIn(50);
        world.runSeconds(60);
        world.kill("depot");
        first.obey(new Command.StopRemotely("tx" + first.sessionId));
        world.boot("depot");
        world.run(SOON);

        assertThat(first.isOn()).isTrue();
    }

    @Test
    void aTransactionThatEndedAtZeroWhileTheBackendWasDownIsBegunAgain() {
        first.endsAtZero = true;
        world.start();
        first.plugIn(50).needs(20, TOMORROW);
        world.runSeconds(1);
        tell(new Event.SiteProfileSet(new LimitProfile(List.of(
                new LimitProfile.Point(world.rules.slotAt(world.now()).end(), 0L),
                new LimitProfile.Point(world.rules.slotAt(world.now()).next().end(), 7000L)))));
        world.runSeconds(1);
        world.kill("depot");
        world.run(Duration.ofMinutes(35));
        world.boot("depot");
        world.run(SOON);

        assertThat(first.isOn()).isTrue();
    }

    @Test
    void anotherDriversCarDoesNotInheritTheNeedOfAPausedOne() {
        use(Control.Strategy.START_STOP, first);
        world.start();
        first.plugIn(50).needs(1, SOON);
        world.run(SOON);
        first.tag = "OTHER";
        first.plugIn(50);
        world.runSeconds(60);

        assertThat(first.isOn()).isTrue();
    }

    @Test
    void aChargerLosesItsZeroDefaultToStartStopOnlyOnceItsCarHasBeenStopped() {
        bothPluggedInWithTheFirstOn();
        use(Control.Strategy.START_STOP, first, second);
        world.restart("depot");
        world.runSeconds(60);

        assertThat(world.bays).noneMatch(Bay::holdsProfiles);
        assertThat(world.onW()).isEqualTo(6600);
    }

    @Test
    void aPausedCarGoesOnWhenItsChargerChangesToDefaultProfiles() {
        first.afterwards = OutletStatus.PLUGGED;
        pauseTheFirst();
        use(Control.Strategy.DEFAULT_PROFILE, first);
        tell(new Event.ChargerSet(first.settings(), List.of()));
        second.unplug();
        world.runSeconds(60);

        assertThat(first.isOn()).isTrue();
    }

    @Test
    void aStopByForceThatFailsIsSoonTriedAgain() {
        bothPluggedInWithTheFirstOn();
        world.bays.forEach(bay -> bay.ignoresPlans = true);
        world.bays.forEach(bay -> bay.refusesStops = true);
        world.runSeconds(240);
        world.bays.forEach(bay -> bay.refusesStops = false);
        world.runSeconds(180);

        assertThat(world.onW()).isEqualTo(6600);
    }

    private void pauseTheFirst() {
        use(Control.Strategy.START_STOP, first);
        world.start();
        first.plugIn(50).needs(20, TOMORROW);
        world.runSeconds(60);
        second.plugIn(50).needs(6, SOON);
        world.runSeconds(5);
        assertThat(first.commands).hasAtLeastOneElementOfType(Command.StopRemotely.class);
    }
}
