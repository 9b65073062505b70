package cpms.core.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import cpms.core.chargers.Command;
import cpms.core.chargers.Quirk;
import cpms.core.chargers.Report;
import cpms.core.effects.Alert;
import cpms.core.limits.LimitProfile;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Chargers that obey their profiles, but keep them as some real firmware does. */
class FirmwareTest extends Depot {

    @Test
    void chargerThatIgnoresItsDefaultOfflineCountsAsOnUntilItIsBack() {
        second.quirks = Set.of(Quirk.IGNORES_DEFAULT_OFFLINE);
        world.start();
        first.plugIn(50).needs(20, TOMORROW);
        world.runSeconds(5);
        assertThat(first.isOn()).isTrue();
        assertThat(world.alerts("depot")).containsExactly(Alert.Kind.IGNORES_PROFILES_OFFLINE);

        second.disconnect();
        world.runSeconds(5);
        assertThat(first.isOn()).isFalse();

        second.connect();
        world.run(World.SLOT);
        assertThat(first.isOn()).isTrue();
    }

    @Test
    void chargerThatIgnoresItsDefaultOfflineCountsAsOnAfterARestart() {
        second.quirks = Set.of(Quirk.IGNORES_DEFAULT_OFFLINE);
        world.start();
        world.kill("depot");
        second.staysAway = true;
        world.boot("depot");

        first.plugIn(50).needs(20, TOMORROW);
        world.run(World.SLOT);

        assertThat(first.starts).isZero();
    }

    @Test
    void powerOfAnEndedPlanIsHandedOnOnceTheDefaultIsAcceptedAgain() {
        first.quirks = Set.of(Quirk.PLAN_OUTLIVES_TRANSACTION);
        bothPluggedInWithTheFirstOn();
        first.commands.clear();

        first.unplug();
        world.runSeconds(1);

        assertThat(first.commands).containsExactly(new Command.HoldAtZero(1));
        assertThat(second.isOn()).isTrue();
    }

    @Test
    void endedPlanCountsAtAChargerThatHasYetToTellItsQuirks() {
        bothPluggedInWithTheFirstOn();
        first.staysAway = true;
        world.restart("depot");

        first.online = true;
        first.unplug();
        world.runSeconds(20);

        assertThat(second.isOn()).isFalse();
        world.runSeconds(30);
        assertThat(second.isOn()).isTrue();
    }

    @Test
    void endedPlanCountsForHalfAMinuteWhileTheDefaultIsUnanswered() {
        first.quirks = Set.of(Quirk.PLAN_OUTLIVES_TRANSACTION);
        bothPluggedInWithTheFirstOn();
        first.ignoresCalls = true;

        first.unplug();
        world.runSeconds(30);
        assertThat(second.isOn()).isFalse();

        world.runSeconds(30);
        assertThat(second.isOn()).isTrue();
    }

    @Test
    void chargerThatHasLostItsDefaultCountsAsOnUntilItTakesAnother() {
        bothPluggedInWithTheFirstOn();
        second.ignoresCalls = true;

        second.report(new Report.DefaultLost());
        world.runSeconds(5);
        assertThat(first.isOn()).isFalse();

        second.ignoresCalls = false;
        world.run(World.SLOT.multipliedBy(2));
        assertThat(world.onW()).isEqualTo(6600);
    }

    @Test
    void planThatGetsOnlyErrorsIsSentWithFewerPeriods() {
        first.failsOnLongPlans = true;
        world.start();
        tell(new Event.SiteProfileSet(new LimitProfile(List.of(
                new LimitProfile.Point(world.now().plus(Duration.ofHours(1)), 0),
                new LimitProfile.Point(world.now().plus(Duration.ofHours(2)), 7000)))));

        first.plugIn(50).needs(20, TOMORROW);
        world.run(Duration.ofMinutes(1));

        assertThat(first.isOn()).isTrue();
        assertThat(first.commands)
                .anyMatch(command -> command instanceof Command.SetPlan plan
                        && plan.stretches().size() > 1);
    }

    @Test
    void chargerInALoopIsNamedUntilItHasKeptQuiet() {
        world.start();

        first.report(new Report.Looping());
        world.runSeconds(1);
        assertThat(world.view("depot").alerts())
                .extracting(Alert::kind, Alert::subject)
                .containsExactly(tuple(Alert.Kind.CHARGER_LOOPING, first.id));

        world.run(Duration.ofMinutes(5));
        assertThat(world.alerts("depot")).isEmpty();
    }
}
