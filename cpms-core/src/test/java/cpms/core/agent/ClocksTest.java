package cpms.core.agent;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.chargers.Command;
import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Report;
import cpms.core.chargers.Trust;
import cpms.core.effects.Alert;
import cpms.core.effects.Fact;
import cpms.core.settings.Control;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Clocks that are wrong by any amount, or that jump. The world checks the limit by true time throughout. */
class ClocksTest extends Depot {

    @ParameterizedTest
    @CsvSource({
        "PT1H, TX_PROFILE",
        "-PT1H, TX_PROFILE",
        "-P2D, TX_PROFILE",
        "P400D, TX_PROFILE",
        "-PT7H, DEFAULT_PROFILE"
    })
    void aChargerWithAWrongClockTakesItsTurns(Duration ahead, Control.Strategy strategy) {
        use(strategy, first);
        first.clockAhead = ahead;
        bothChargeForFourHours();

        assertThat(world.alerts("depot")).containsExactly(Alert.Kind.CLOCK_OFF);
        assertThat(charger(first).trust()).isEqualTo(Trust.FOLLOWS_PLAN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"PT1H", "-PT1H"})
    void aWrongClockMayBeSetRightInMidTurn(Duration ahead) {
        first.clockAhead = ahead;
        bothPluggedInWithTheFirstOn();
        while (!first.isOn()) {
            world.runSeconds(30);
        }
        first.takeTime();
        world.run(Duration.ofHours(7));

        assertThat(world.bays).allMatch(bay -> bay.stayWh >= 20_000);
        assertThat(world.alerts("depot")).isEmpty();
    }

    @Test
    void anIdleChargerThatHasTakenTheRightTimeIsAskedForIt() {
        first.clockAhead = Duration.ofHours(1);
        world.start();
        assertThat(world.alerts("depot")).containsExactly(Alert.Kind.CLOCK_OFF);
        first.takeTime();
        world.run(Duration.ofMinutes(6));

        assertThat(charger(first).clockAhead()).isZero();
        assertThat(world.alerts("depot")).isEmpty();
    }

    @Test
    void aShiftedPlanStillEndsByItself() {
        first.clockAhead = Duration.ofHours(1);
        bothPluggedInWithTheFirstOn();
        assertThat(first.isOn()).isTrue();

        world.kill("depot");
        world.runToNextSlot();

        assertThat(first.drawW()).isZero();
    }

    @Test
    void aTimeThatWasReplacedStillShowsTheClock() {
        world.start();
        first.ignoresCalls = true;
        for (int i = 0; i < 2; i++) {
            first.report(new Report.Misdated(Instant.EPOCH.plusSeconds(60L * i), world.now()));
            first.report(new Report.Status(1, OutletStatus.AVAILABLE, world.now()));
            world.runSeconds(60);
        }

        assertThat(world.now().plus(charger(first).clockAhead()))
                .isBetween(Instant.EPOCH.plusSeconds(110), Instant.EPOCH.plusSeconds(120));
    }

    @Test
    void aChargerDaysBehindThatDefiesItsProfilesIsStoppedRemotely() {
        Bay rogue = world.bay("depot", 6600);
        List.of(first, rogue).forEach(bay -> {
            bay.clockAhead = Duration.ofDays(-2);
            bay.ignoresPlans = true;
        });
        world.start();
        first.plugIn(50);
        rogue.plugIn(50);
        world.run(Duration.ofMinutes(20));

        assertThat(world.bays).flatMap(bay -> bay.commands).anyMatch(Command.StopRemotely.class::isInstance);
        assertThat(world.drawW("depot")).isLessThanOrEqualTo(7000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"PT1H", "-PT1H", "PT2M", "-PT2M", "P2D", "-P30D"})
    void chargersTakeANewTimeOneAfterAnother(Duration step) {
        bothPluggedInWithTheFirstOn();
        world.run(Duration.ofMinutes(70));

        world.stepClock(step);
        for (Bay bay : world.bays) {
            world.run(Duration.ofMinutes(20));
            assertThat(world.alerts("depot")).containsExactly(Alert.Kind.SERVER_CLOCK_OFF);
            bay.takeTime();
        }
        world.run(Duration.ofHours(6));

        assertThat(world.bays)
                .allMatch(bay -> bay.stayWh >= 20_000 && charger(bay).trust() == Trust.FOLLOWS_PLAN);
        assertThat(world.alerts("depot")).isEmpty();
    }

    @Test
    void aChargerThatMissedTheStepCountsAndKeepsItsTimeUntilItsPlanIsReplaced() {
        bothPluggedInWithTheFirstOn();
        first.staysAway = true;
        world.stepClock(Duration.ofHours(3));
        world.run(Duration.ofMinutes(5));
        world.restart("depot");
        world.run(Duration.ofMinutes(5));
        assertThat(charger(first).outlets().get(0).counted()).isTrue();
        assertThat(second.isOn()).isFalse();

        first.takeTime();
        assertThat(first.clockAhead.abs()).isLessThan(Duration.ofSeconds(5));

        first.connect();
        world.runSeconds(1);
        first.takeTime();
        assertThat(first.clockAhead).isEqualTo(Duration.ofHours(3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"PT1H", "-PT1H", "P30D", "-P30D"})
    void aServerThatStartsWithAWrongClockNamesItAndGoesOnCharging(Duration wrongBy) {
        bothPluggedInWithTheFirstOn();
        world.run(Duration.ofMinutes(40));
        world.kill("depot");
        world.clockAhead = wrongBy;
        world.boot("depot");
        double beforeWh = first.stayWh + second.stayWh;
        world.run(Duration.ofHours(2));

        assertThat(first.stayWh + second.stayWh - beforeWh).isGreaterThan(12_000);
        assertThat(world.alerts("depot")).containsExactly(Alert.Kind.SERVER_CLOCK_OFF);

        world.stepClock(wrongBy.negated());
        world.run(Duration.ofMinutes(3));

        assertThat(world.onW()).isEqualTo(6600);
        assertThat(world.alerts("depot")).isEmpty();
        assertThat(world.bays).allMatch(bay -> charger(bay).trust() == Trust.FOLLOWS_PLAN);
        assertThat(world.disk("depot").all(Fact.Alerted.class))
                .noneMatch(alerted -> alerted.alert().kind() == Alert.Kind.CLOCK_OFF);
    }

    @Test
    void anIdleChargerThatIsAwayAtAStepHoldsNoPower() {
        world.start();
        first.staysAway = true;
        world.stepClock(Duration.ofHours(1));
        second.plugIn(50);
        world.runSeconds(30);

        assertThat(second.isOn()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"P30D", "PT2M", "-PT4M"})
    void chargersThatAllShowTheServerWrongKeepAnAbsentOnesPlanCounted(Duration wrongBy) {
        bothPluggedInWithTheFirstOn();
        world.kill("depot");
        first.staysAway = true;
        world.clockAhead = wrongBy;
        world.boot("depot");
        world.run(Duration.ofMinutes(3));
        second.takeTime();
        world.run(Duration.ofHours(8));

        assertThat(first.stayWh).isGreaterThan(20_000);
        assertThat(second.stayWh).isZero();
    }

    @Test
    void aLenderWhoseClockJumpsKeepsOutUntilItsLoansAreOver() {
        World group = new World(1, 8000).site("a", 1, 8000, "b").site("b", 1, 8000);
        Bay borrowing = group.bay("a", 6600);
        Bay lending = group.bay("b", 3700);
        group.start();
        borrowing.plugIn(50).needs(20, SOON);
        group.runSeconds(30);
        assertThat(borrowing.isOn()).isTrue();

        borrowing.staysAway = true;
        group.setLink("a", "b", false);
        group.stepClock(Duration.ofHours(1));
        lending.plugIn(50);
        group.run(Duration.ofMinutes(10));
        assertThat(lending.isOn()).isFalse();

        group.run(Duration.ofMinutes(30));
        assertThat(lending.isOn()).isTrue();
    }

    private void bothChargeForFourHours() {
        world.start();
        first.plugIn(50).needs(12, Duration.ofHours(4));
        second.plugIn(50).needs(12, Duration.ofHours(4));
        world.run(Duration.ofHours(4));
        assertThat(world.bays).allMatch(bay -> bay.stayWh >= 12_000);
    }
}
