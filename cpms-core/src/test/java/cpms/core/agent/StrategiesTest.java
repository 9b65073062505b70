package cpms.core.agent;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.chargers.Command;
import cpms.core.chargers.Trust;
import cpms.core.effects.Alert;
import cpms.core.settings.ChargerSettings;
import cpms.core.settings.Control;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StrategiesTest extends Depot {

    @ParameterizedTest
    @EnumSource(Control.Strategy.class)
    void carsThatShowNoTagShareTheRoomUnderEveryStrategy(Control.Strategy strategy) {
        use(strategy, first, second);
        world.start();
        first.arrive(10);
        second.arrive(10);
        world.run(Duration.ofHours(4));

        assertThat(world.bays).allMatch(bay -> bay.stayWh == 10_000);
        assertThat(world.alerts("depot")).isEmpty();
    }

    @Test
    void aDefaultProfileCountsUntilItIsReplacedEvenIfItsCarHasLeft() {
        use(Control.Strategy.DEFAULT_PROFILE, first);
        bothPluggedInWithTheFirstOn();
        first.refusesPlans = true;
        first.unplug();
        world.runSeconds(60);
        assertThat(second.isOn()).isFalse();

        first.refusesPlans = false;
        world.runSeconds(60);
        assertThat(first.plan()).isEmpty();
        assertThat(second.isOn()).isTrue();
    }

    @Test
    void aDefaultProfileIsWrittenAgainAfterTheZeroDefault() {
        use(Control.Strategy.DEFAULT_PROFILE, first);
        bothPluggedInWithTheFirstOn();
        world.restart("depot");

        assertThat(first.isOn()).isTrue();
    }

    @Test
    void aStoppedCarGoesOnWithItsTagAndWhatIsLeftOfItsNeed() {
        use(Control.Strategy.START_STOP, first);
        world.start();
        first.plugIn(50).needs(5, TOMORROW);
        world.runSeconds(1200);
        second.plugIn(50).needs(3, SOON);
        world.runSeconds(2);
        assertThat(first.isOn()).isFalse();
        assertThat(second.isOn()).isTrue();

        world.run(Duration.ofHours(3));
        assertThat(first.commands)
                .contains(new Command.StartRemotely(1, "TAG"))
                .noneMatch(Command.SetPlan.class::isInstance);
        assertThat(first.stayWh).isBetween(5000.0, 5150.0);
    }

    @Test
    void aTransactionThatAnOperatorStopsIsNotResumed() {
        bothPluggedInWithTheFirstOn();
        tell(new Event.StopRequested(second.id, "tx" + second.sessionId));
        second.obey(new Command.StopRemotely("tx" + second.sessionId));
        first.unplug();
        world.run(SOON);

        assertThat(second.starts).isZero();
    }

    @Test
    void aChargerThatEndsItsTransactionAtZeroIsFlaggedAndItsCarStartedAgain() {
        first.endsAtZero = true;
        bothPluggedInWithTheFirstOn();
        second.needs(3, SOON);
        world.runSeconds(20);
        assertThat(world.alerts("depot")).containsExactly(Alert.Kind.ENDS_WHEN_PAUSED);
        assertThat(world.disk("depot").session(first.sessionId).stoppedAt()).isNotNull();

        world.run(SOON);
        assertThat(first.isOn()).isTrue();
    }

    @Test
    void aChargerThatAlonePassesTheLimitAgainstItsProfileIsStoppedAsTheLastResort() {
        bothPluggedInWithTheFirstOn();
        world.bays.forEach(bay -> bay.ignoresPlans = true);
        world.runSeconds(240);

        assertThat(world.onW()).isEqualTo(6600);
        world.run(SOON);
        assertThat(world.bays).allMatch(bay -> bay.starts == 1);
    }

    @Test
    void aChargerIsReleasedOnlyOnceTheOthersHaveMadeRoom() {
        bothPluggedInWithTheFirstOn();
        tell(new Event.Released(second.id));
        world.runSeconds(10);
        assertThat(charger(second).released()).isFalse();

        world.runSeconds(10);
        world.restart("depot");
        assertThat(charger(second).released()).isTrue();
        assertThat(second.holdsProfiles()).isFalse();

        tell(new Event.TrustSet(second.id, Trust.FOLLOWS_PLAN));
        world.runSeconds(1);
        assertThat(charger(second).adopted()).isTrue();
    }

    @Test
    void aChargerCannotBeRemovedWhileItMayDraw() {
        bothPluggedInWithTheFirstOn();
        tell(new Event.ChargerRemoved(first.id));
        assertThat(world.view("depot").chargers()).hasSize(2);

        first.unplug();
        world.runSeconds(1);
        tell(new Event.ChargerRemoved(first.id));
        assertThat(world.view("depot").chargers()).hasSize(1);

        tell(new Event.ChargerSet(first.settings(), List.of()));
        first.connect();
        world.runSeconds(1);
        assertThat(first.commands).filteredOn(Command.Adopt.class::isInstance).hasSize(2);
    }

    @Test
    void aLoweredRatingCountsOnlyOnceTheOldPlanIsGone() {
        bothPluggedInWithTheFirstOn();
        first.disconnect();
        tell(new Event.ChargerSet(new ChargerSettings(first.id, 1400, 1, 230, 1), List.of()));
        world.runSeconds(60);
        assertThat(world.view("depot").ledgerW()).isEqualTo(6600);

        first.connect();
        first.carW = 1400;
        second.unplug();
        world.runSeconds(60);
        assertThat(world.view("depot").ledgerW()).isEqualTo(1400);
    }

    @Test
    void anOutletThatIsAddedGetsTheZeroDefault() {
        world.start();
        tell(new Event.ChargerSet(new ChargerSettings(first.id, 6600, 1, 230, 2), List.of()));
        world.runSeconds(1);

        assertThat(first.commands).contains(new Command.HoldAtZero(2));
    }

    @Test
    void aChargerWhoseStrategyChangedInTheSettingsIsAdoptedAnew() {
        world.start();
        use(Control.Strategy.START_STOP, first);
        world.restart("depot");

        assertThat(first.holdsProfiles()).isFalse();
    }
}
