package cpms.core.agent;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.chargers.Command;
import cpms.core.chargers.OutletId;
import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Report;
import cpms.core.chargers.Sample;
import cpms.core.effects.Alert;
import cpms.core.sessions.Meter;
import cpms.core.sessions.Session;
import cpms.core.settings.Control;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Stops that never come, come late, or do not say what caused them. */
class LostTransactionsTest extends Depot {

    @Test
    void aCarWhoseChargerRebootsWithoutItsTransactionIsStartedAgain() {
        world.start();
        first.plugIn(50).needs(20, SOON);
        world.run(Duration.ofMinutes(5));
        long lostSession = first.sessionId;

        first.disconnect();
        first.afterwards = OutletStatus.PLUGGED;
        first.loseTransaction();
        first.connect();
        world.runSeconds(30);

        assertThat(session(lostSession).stoppedAt()).isNotNull();
        assertThat(first.sessionId).isNotEqualTo(lostSession);
        assertThat(first.isOn()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"TX_PROFILE, PLUGGED", "TX_PROFILE, FINISHED", "DEFAULT_PROFILE, FINISHED", "START_STOP, FINISHED"})
    void aCarWhoseTransactionEndsForAPowerCutIsStartedAgain(Control.Strategy strategy, OutletStatus afterwards) {
        use(strategy, first);
        world.start();
        first.arrive(50);
        world.run(Duration.ofMinutes(5));

        first.afterwards = afterwards;
        Report.Stopped stop = first.loseTransaction();
        first.report(
                new Report.Stopped(stop.transactionId(), stop.at(), stop.registerWh(), Report.Stopped.Cause.RESTART));
        world.run(strategy == Control.Strategy.START_STOP ? Duration.ofMinutes(20) : Duration.ofSeconds(15));

        assertThat(first.isOn()).isTrue();
    }

    @Test
    void aCarThatLeavesWithNoStopFreesItsPowerAndALateStopCorrectsItsEnergy() {
        bothPluggedInWithTheFirstOn();
        world.runSeconds(200);
        Report.Stopped stop = first.loseTransaction();
        first.unplug();
        world.runSeconds(27);

        assertThat(second.isOn()).isTrue();
        assertThat(session(first.sessionId).meter().energyWh()).isLessThan(stop.registerWh());

        world.restart("depot");
        first.report(stop);
        world.runSeconds(1);
        assertThat(session(first.sessionId).meter().energyWh()).isEqualTo(stop.registerWh());
    }

    @Test
    void aTransactionThatTheChargerStillHasGoesOn() {
        bothPluggedInWithTheFirstOn();
        first.hasMeter = false;
        first.saysIfRunning = true;
        first.report(new Report.Status(1, OutletStatus.PLUGGED, world.now()));
        world.run(Duration.ofMinutes(10));

        assertThat(first.commands).anyMatch(Command.ConfirmEnded.class::isInstance);
        assertThat(session(first.sessionId).stoppedAt()).isNull();
    }

    @Test
    void aSessionThatWasTakenForLostComesBackWithItsNextSample() {
        bothPluggedInWithTheFirstOn();
        second.hasMeter = false;
        second.report(new Report.Status(1, OutletStatus.AVAILABLE, world.now()));
        world.runSeconds(30);
        assertThat(session(second.sessionId).stoppedAt()).isNotNull();

        world.restart("depot");
        second.report(new Report.Status(1, OutletStatus.HELD_BY_CHARGER, world.now()));
        second.read();
        first.unplug();
        world.runSeconds(1);

        assertThat(session(second.sessionId).stoppedAt()).isNull();
        assertThat(second.isOn()).isTrue();
    }

    @Test
    void aNeedThatWasMetIsNotHandedToTheNextTransaction() {
        world.start();
        first.plugIn(50).needs(1, SOON);
        world.run(Duration.ofMinutes(20));
        Report.Stopped stop = first.loseTransaction();
        first.report(
                new Report.Stopped(stop.transactionId(), stop.at(), stop.registerWh(), Report.Stopped.Cause.RESTART));

        first.plugIn(50);
        world.runSeconds(5);

        assertThat(first.isOn()).isTrue();
    }

    @Test
    void powerIsNotFreedOnAStatusAlone() {
        bothPluggedInWithTheFirstOn();
        first.ignoresCalls = true;
        first.report(new Report.Status(1, OutletStatus.FINISHED, world.now()));
        world.run(Duration.ofMinutes(5));

        assertThat(world.bays).filteredOn(Bay::isOn).containsExactly(first);
    }

    @ParameterizedTest
    @EnumSource
    void aChargerThatWronglySaysThatItIsEmptyPassesNoLimit(Control.Strategy strategy) {
        use(strategy, first, second);
        world.start();
        world.runSeconds(15);
        first.arrive(50);
        world.runSeconds(30);
        second.arrive(50);
        world.runSeconds(20);
        assertThat(first.isOn()).isTrue();

        first.hasMeter = false;
        first.disconnect();
        first.online = true;
        first.report(new Report.Status(1, OutletStatus.AVAILABLE, world.now()));
        world.runSeconds(11);
        first.report(new Report.Ready());
        world.run(Duration.ofMinutes(5));

        assertThat(world.onW()).isEqualTo(6600);
    }

    @Test
    void anIdThatIsUsedAgainAtAnotherOutletRevivesNothing() {
        world.start();
        start(1, world.now(), 1000);
        first.report(new Report.Status(1, OutletStatus.AVAILABLE, world.now()));
        world.runSeconds(60);
        tell(new Event.Started(new Session(
                2, new OutletId(first.id, 2), "tx1", "TAG", world.now(), null, Meter.startingAt(50_000L), null)));
        world.runSeconds(60);
        first.report(new Report.Metered(2, "tx1", List.of(new Sample(world.now(), 50_100L, 0L))));
        world.runSeconds(1);

        assertThat(List.of(session(1), session(2)))
                .extracting(each -> each.meter().energyWh())
                .containsExactly(0L, 100L);
    }

    @Test
    void aLostSessionWithNoSamplesTakesItsEnergyFromTheNextStart() {
        world.start();
        start(1, world.now(), 1000);
        world.run(SOON);
        first.report(new Report.Status(1, OutletStatus.AVAILABLE, world.now()));
        world.runSeconds(600);
        world.restart("depot");
        start(2, world.now(), 7000);

        assertThat(session(1).meter().energyWh()).isEqualTo(6000);
    }

    @Test
    void aSessionWhoseStopHasComeIsNotBroughtBack() {
        bothPluggedInWithTheFirstOn();
        Report.Stopped stop = first.loseTransaction();
        first.unplug();
        world.runSeconds(30);
        first.report(stop);
        first.read();
        world.runSeconds(1);

        assertThat(session(first.sessionId).stoppedAt()).isNotNull();
    }

    @Test
    void aStopThatComesAfterTheNextStartStillCounts() {
        world.start();
        Instant began = world.now().minusSeconds(7200);
        start(1, began, 0);
        start(2, world.now(), 100);
        first.report(new Report.Stopped("tx1", world.now().minusSeconds(30), 13_000L));
        world.runSeconds(1);

        assertThat(session(1).meter().energyWh()).isEqualTo(13_000);
        assertThat(session(2).stoppedAt()).isNull();
    }

    @Test
    void aLocalStopRightAfterOurZeroIsAPause() {
        first.endsAtZero = true;
        first.causeAtZero = Report.Stopped.Cause.LOCAL;
        world.start();
        first.plugIn(50).needs(20, TOMORROW);
        world.runSeconds(60);
        second.plugIn(3).needs(3, Duration.ofMinutes(30));
        world.runSeconds(60);
        assertThat(world.alerts("depot")).containsExactly(Alert.Kind.ENDS_WHEN_PAUSED);

        world.run(SOON);
        assertThat(first.isOn()).isTrue();
    }

    @Test
    void aLocalStopLongAfterOurZeroIsTheDrivers() {
        bothPluggedInWithTheFirstOn();
        world.runSeconds(120);
        second.stopByDriver();
        first.unplug();
        world.run(SOON);

        assertThat(second.stayWh).isZero();
        assertThat(world.alerts("depot")).isEmpty();
    }

    @Test
    void carsInAQueueOfOldMessagesGetNoTurn() {
        world.start();
        second.plugIn(50).needs(5, TOMORROW);
        world.runSeconds(5);
        Instant then = world.now().minus(Duration.ofDays(3));
        for (int car = 0; car < 6; car++, then = then.plus(Duration.ofHours(10))) {
            long id = world.nextSessionId();
            start(id, then, 0);
            world.runSeconds(20);
            first.report(new Report.Metered(1, "tx" + id, List.of(new Sample(then.plusSeconds(60), 0L, 0L))));
            world.runSeconds(20);
            first.report(new Report.Stopped("tx" + id, then.plusSeconds(3600), 0L));
            world.runSeconds(1);
        }
        assertThat(first.commands)
                .noneMatch(command -> command instanceof Command.SetPlan plan
                        && !plan.stretches().isEmpty());
        assertThat(second.pauses).isZero();

        first.plugIn(50).needs(20, SOON);
        world.runSeconds(20);
        assertThat(first.isOn()).isTrue();
    }

    private void start(long id, Instant at, long registerWh) {
        tell(new Event.Started(new Session(
                id, new OutletId(first.id, 1), "tx" + id, "TAG", at, null, Meter.startingAt(registerWh), null)));
    }

    private Session session(long id) {
        return world.disk("depot").session(id);
    }
}
