package cpms.core.agent;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.chargers.Command;
import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Report;
import cpms.core.chargers.Trust;
import cpms.core.effects.Alert;
import cpms.core.settings.Circuit;
import cpms.core.settings.Control;
import cpms.core.settings.Phase;
import java.time.Duration;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ledger goes by what chargers may be doing, also where the settings say less or something else. */
class ChangedSettingsTest extends Depot {

    @Test
    void aChargerThatIsDroppedCountsUntilItsPlanEnds() {
        world.start();
        first.plugIn(50).needs(3, SOON);
        world.runSeconds(5);
        first.listed = false;
        world.restart("depot");
        second.plugIn(50).needs(20, TOMORROW);
        world.run(Duration.ofMinutes(5));

        assertThat(world.bays).filteredOn(Bay::isOn).containsExactly(first);
        assertThat(world.alerts("depot")).containsExactly(Alert.Kind.CHARGER_UNLISTED);

        world.restart("depot");
        world.run(SOON);
        assertThat(world.bays).filteredOn(Bay::isOn).containsExactly(second);
    }

    @Test
    void anAdminsWordThatADroppedChargerIsOffFreesItsPower() {
        bothPluggedInWithTheFirstOn();
        first.listed = false;
        world.restart("depot");
        first.unplug();
        tell(new Event.TrustSet(first.id, Trust.OUT_OF_SERVICE));
        world.runSeconds(1);

        assertThat(second.isOn()).isTrue();
        assertThat(world.disk("depot").session(first.sessionId).stoppedAt()).isNotNull();
        world.restart("depot");
        assertThat(world.view("depot").chargers()).hasSize(1);
        assertThat(world.alerts("depot")).isEmpty();
    }

    @Test
    void anIdleChargerThatIsDroppedJustGoes() {
        world.start();
        first.listed = false;
        world.restart("depot");

        assertThat(world.view("depot").chargers()).hasSize(1);
        assertThat(world.alerts("depot")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"garage", "renamed"})
    void aDroppedChargerStaysOnItsCircuit(String circuitAfterwards) {
        World roomy = new World(1, 50_000).site("depot", 1, 50_000);
        Bay dropped = roomy.bay("depot", 6600);
        Bay kept = roomy.bay("depot", 6600);
        roomy.circuits.add(new Circuit("garage", 32_000, Circuit.Unit.MILLIAMPS, Set.of(dropped.id, kept.id)));
        roomy.start();
        dropped.plugIn(50);
        roomy.runSeconds(5);

        dropped.listed = false;
        roomy.circuits.set(0, new Circuit(circuitAfterwards, 32_000, Circuit.Unit.MILLIAMPS, Set.of(kept.id)));
        roomy.restart("depot");
        kept.plugIn(50);
        roomy.run(Duration.ofMinutes(20));

        assertThat(roomy.bays).filteredOn(Bay::isOn).containsExactly(dropped);
    }

    @ParameterizedTest
    @CsvSource({"TX_PROFILE, true", "DEFAULT_PROFILE, false"})
    void anOutletThatWasNeverSentADefaultCountsUntilItHasAcceptedOne(Control.Strategy strategy, boolean perOutlet) {
        first.control = new Control(strategy, null, false, false, perOutlet);
        world.start();
        first.ignoresCalls = true;
        first.report(new Report.Status(2, OutletStatus.PLUGGED, world.now()));
        second.plugIn(50);
        world.runSeconds(5);
        assertThat(charger(first).outlets().get(1).counted()).isTrue();

        world.restart("depot");
        world.runSeconds(20);
        assertThat(second.isOn()).isFalse();

        first.ignoresCalls = false;
        world.run(Duration.ofMinutes(2));
        assertThat(first.commands).contains(new Command.HoldAtZero(2));
        assertThat(second.isOn()).isTrue();
    }

    @Test
    void anOutletThatShowsWhileTheDefaultIsOnItsWayGetsItsOwn() {
        first.control = new Control(Control.Strategy.TX_PROFILE, null, false, false, true);
        world.boot("depot");
        while (first.commands.isEmpty()) {
            world.run(Duration.ofMillis(1));
        }
        first.report(new Report.Status(2, OutletStatus.PLUGGED, world.now()));
        world.runSeconds(1);

        assertThat(first.commands).containsExactly(new Command.Adopt(1), new Command.HoldAtZero(2));
    }

    @Test
    void aRestartDoesNotForgetAnOverdraw() {
        World wider = new World(1, 14_000).site("depot", 1, 14_000);
        Bay greedy = wider.bay("depot", 6600);
        Bay other = wider.bay("depot", 6600);
        greedy.carW = 11_000;
        wider.start();
        greedy.plugIn(50).needs(40, SOON);
        wider.run(Duration.ofMinutes(2));
        other.plugIn(50).needs(5, TOMORROW);
        wider.checks.add(() -> assertThat(wider.drawW("depot")).isLessThanOrEqualTo(14_000));

        wider.restart("depot");
        wider.run(Duration.ofMinutes(3));

        assertThat(wider.bays).filteredOn(Bay::isOn).containsExactly(greedy);
    }

    @ParameterizedTest
    @CsvSource({"32000, MILLIAMPS, 7360", "10000, MILLIAMPS, 2300", "5000, WATTS, 5000"})
    void aProfileIsHeldToWhatItsCircuitAllows(long limit, Circuit.Unit unit, long expectedW) {
        World roomy = new World(1, 50_000).site("depot", 1, 50_000);
        Bay wallbox = roomy.bay("depot", 7400);
        roomy.circuits.add(new Circuit("garage", limit, unit, Set.of(wallbox.id)));
        roomy.start();
        wallbox.plugIn(50);
        roomy.runSeconds(5);

        assertThat(wallbox.drawW()).isEqualTo(expectedW);
        assertThat(roomy.alerts("depot")).isEmpty();
    }

    @Test
    void wattsDoNotHoldSeveralPhasesToALimitInAmperes() {
        World roomy = new World(1, 50_000).site("depot", 1, 50_000);
        Bay box = roomy.bay("depot", 22_000);
        box.wiring = Set.of(Phase.values());
        box.control = new Control(Control.Strategy.TX_PROFILE, Control.Unit.W, false, false, false);
        roomy.circuits.add(new Circuit("garage", 20_000, Circuit.Unit.MILLIAMPS, Set.of(box.id)));
        roomy.start();
        box.plugIn(50);
        roomy.runSeconds(5);

        assertThat(box.isOn()).isFalse();
        assertThat(roomy.alerts("depot")).containsExactly(Alert.Kind.NEVER_FITS);
    }

    @Test
    void aChargerThatCanNeverFitIsNamed() {
        Bay tooLarge = world.bay("depot", 7400);
        world.circuits.add(new Circuit("shed", 5000, Circuit.Unit.MILLIAMPS, Set.of(second.id)));
        world.start();

        assertThat(world.view("depot").alerts())
                .allMatch(alert -> alert.kind() == Alert.Kind.NEVER_FITS)
                .extracting(Alert::subject)
                .containsExactly(second.id, tooLarge.id);
    }
}
