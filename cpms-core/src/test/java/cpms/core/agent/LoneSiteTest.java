package cpms.core.agent;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.chargers.Command;
import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Report;
import cpms.core.effects.Alert;
import cpms.core.effects.Fact;
import cpms.core.effects.Reason;
import cpms.core.limits.LimitProfile;
import cpms.core.settings.SiteSettings;
import cpms.core.time.Slot;
import cpms.core.time.Stretch;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LoneSiteTest extends Depot {

    @Test
    void aChargerIsAdoptedOnceAndGetsItsDefaultAgainAfterAReconnection() {
        world.start();
        first.disconnect();
        first.connect();
        world.runSeconds(1);

        assertThat(first.commands).containsExactly(new Command.Adopt(1), new Command.HoldAtZero(1));
    }

    @Test
    void aNewCarStartsAtOnceAndItsPlanEndsSettleBeforeABoundary() {
        world.start();
        first.plugIn(50).needs(2, SOON);
        world.runSeconds(1);

        assertThat(first.isOn()).isTrue();
        Command.SetPlan plan = (Command.SetPlan) first.commands.get(first.commands.size() - 1);
        assertThat(plan.stretches()).extracting(Stretch::end).containsExactly(Instant.parse("2026-03-10T10:29:45Z"));
    }

    @Test
    void aCarThatStaysOnNeverPausesAndCostsOneWrite() {
        world.start();
        first.plugIn(50);
        second.plugIn(50).needs(20, TOMORROW);
        world.run(World.SLOT.multipliedBy(4));

        assertThat(first.starts).isEqualTo(1);
        assertThat(first.planWrites()).isEqualTo(1);
        assertThat(second.planWrites()).isEqualTo(1);
    }

    @Test
    void anUrgentCarTakesTheTurnOnceTheOtherHasRampedDown() {
        bothPluggedInWithTheFirstOn();

        second.needs(10, SOON);
        world.runSeconds(2);
        assertThat(world.onW()).isZero();

        world.runSeconds(14);
        assertThat(second.isOn()).isTrue();
    }

    @Test
    void powerIsNotHandedOnWhileTheShorterPlanIsRefused() {
        bothPluggedInWithTheFirstOn();
        first.refusesPlans = true;

        second.needs(10, SOON);
        world.runSeconds(600);
        assertThat(second.starts).isZero();
        assertThat(world.alerts("depot")).contains(Alert.Kind.PROFILE_NOT_ACCEPTED);

        first.refusesPlans = false;
        world.run(World.SLOT.multipliedBy(2));
        assertThat(second.isOn()).isTrue();
        assertThat(world.alerts("depot")).isEmpty();
    }

    @Test
    void theNextCarStartsWhenOneLeaves() {
        bothPluggedInWithTheFirstOn();

        first.unplug();
        world.runSeconds(1);

        assertThat(second.isOn()).isTrue();
    }

    @Test
    void aCarThatIsFullGivesItsPowerUp() {
        world.start();
        first.plugIn(0.33).needs(30, SOON);
        second.plugIn(50);
        world.runSeconds(180 + 18);

        assertThat(second.isOn()).isTrue();
        world.run(Duration.ofHours(2));
        assertThat(second.starts).isEqualTo(1);
    }

    @Test
    void aCarThatNeverWokeIsTriedAgain() {
        world.start();
        first.plugIn(0);
        world.runSeconds(62);
        assertThat(reason(first)).isEqualTo(Reason.NOT_DRAWING);
        long writes = first.planWrites();

        world.run(World.SLOT.multipliedBy(2));

        assertThat(first.planWrites()).isGreaterThan(writes);
    }

    @Test
    void aChargerThatDelaysItsStartKeepsItsTurnForTenMinutes() {
        first.hasMeter = false;
        bothPluggedInWithTheFirstOn();
        first.report(new Report.Status(1, OutletStatus.HELD_BY_CHARGER, world.now()));
        first.carW = 0;
        first.hasMeter = true;
        world.runSeconds(590);
        assertThat(reason(first)).isEqualTo(Reason.RANKED);

        world.runSeconds(90);
        assertThat(second.isOn()).isTrue();
    }

    @Test
    void aCarStopsAtItsStatedNeed() {
        world.start();
        first.plugIn(50).needs(3, SOON);
        world.run(SOON);

        assertThat(first.energyWh).isBetween(3000.0, 3120.0);
        assertThat(reason(first)).isEqualTo(Reason.NEED_MET);
    }

    @Test
    void aCarWhoseMeterIsSilentStopsByTheTimeThatItHasBeenOn() {
        first.hasMeter = false;
        world.start();
        first.plugIn(50).needs(3, SOON);
        world.run(SOON);

        assertThat(first.energyWh).isBetween(3000.0, 3250.0);
    }

    @Test
    void aCarThatHasMetOnlyTheDefaultNeedGoesOnUntilAnotherWantsThePower() {
        world.start();
        first.plugIn(50);
        world.run(Duration.ofHours(4));
        assertThat(reason(first)).isEqualTo(Reason.SPARE_POWER);
        assertThat(first.starts).isEqualTo(1);

        second.plugIn(50);
        world.runSeconds(17);

        assertThat(second.isOn()).isTrue();
    }

    @Test
    void aLoweredLimitIsActedOnAtOnceAndFitsAfterSettle() {
        bothPluggedInWithTheFirstOn();

        world.deliver(
                "depot",
                new Event.SiteProfileSet(new LimitProfile(List.of(new LimitProfile.Point(world.now(), 5000)))));
        world.runSeconds(1);
        assertThat(world.onW()).isZero();
        assertThat(world.view("depot").fits()).isFalse();

        world.runSeconds(15);
        assertThat(world.view("depot").fits()).isTrue();
    }

    @Test
    void anOfflineChargerCountsByItsStoredPlanEvenAfterARestart() {
        bothPluggedInWithTheFirstOn();
        world.kill("depot");
        world.boot("depot");
        first.disconnect();
        second.needs(10, SOON);

        world.runSeconds(600);
        assertThat(first.isOn()).isTrue();
        assertThat(world.alerts("depot")).containsExactly(Alert.Kind.CHARGER_OFFLINE);

        world.run(Duration.between(world.now(), first.plan().get(0).end()).plusSeconds(16));
        assertThat(second.isOn()).isTrue();
    }

    @Test
    void aRestartCarriesOnWithoutAPause() {
        bothPluggedInWithTheFirstOn();
        world.kill("depot");
        world.runSeconds(200);
        world.boot("depot");
        world.runToNextSlot();
        first.unplug();
        world.runSeconds(1);

        assertThat(first.starts).isEqualTo(1);
        assertThat(world.disk("depot").session(first.sessionId).meter().energyWh())
                .isEqualTo((long) first.energyWh);
    }

    @Test
    void aCarWithoutATransactionIsStartedOnceAfterTenSeconds() {
        world.start();
        first.report(new Report.Status(1, OutletStatus.PLUGGED, world.now()));
        world.runSeconds(9);
        assertThat(first.commands).doesNotContain(new Command.StartRemotely(1));

        world.runToNextSlot();
        assertThat(first.commands).containsOnlyOnce(new Command.StartRemotely(1));
    }

    @Test
    void aRemoteStartThatGetsNoAnswerIsTriedAgain() {
        world.start();
        first.ignoresCalls = true;
        first.report(new Report.Status(1, OutletStatus.PLUGGED, world.now()));
        world.runSeconds(45);
        first.ignoresCalls = false;
        world.runToNextSlot();

        assertThat(first.commands).containsOnlyOnce(new Command.StartRemotely(1));
    }

    @Test
    void aSessionWhoseStopNeverCameDoesNotKeepTheNextCarFromStarting() {
        world.start();
        first.hasMeter = false;
        first.plugIn(50);
        world.runSeconds(5);
        first.report(new Report.Status(1, OutletStatus.AVAILABLE, world.now()));
        world.runSeconds(5);
        first.refusesPlans = true;
        first.report(new Report.Status(1, OutletStatus.PLUGGED, world.now()));
        world.runSeconds(11);

        assertThat(first.commands).containsOnlyOnce(new Command.StartRemotely(1));
        assertThat(world.disk("depot").session(first.sessionId).stoppedAt()).isNull();
    }

    @Test
    void aCarIsNotTakenForFullWhileItsChargerMayHaveLostThePlan() {
        world.start();
        first.plugIn(50);
        world.runSeconds(120);
        first.disconnect();
        first.obey(new Command.SetPlan(1, "tx" + first.sessionId, List.of()));
        world.runSeconds(120);
        first.connect();
        world.runSeconds(5);

        assertThat(first.isOn()).isTrue();
    }

    @Test
    void theNextCarIsStartedAlthoughItsStatusCameBeforeTheLastCarsStop() {
        bothPluggedInWithTheFirstOn();
        first.hasMeter = false;
        first.report(new Report.Status(1, OutletStatus.AVAILABLE, world.now()));
        first.report(new Report.Status(1, OutletStatus.PLUGGED, world.now()));
        first.report(new Report.Stopped("tx" + first.sessionId, world.now(), 0L));
        first.refusesPlans = true;
        second.unplug();
        world.runSeconds(11);

        assertThat(first.commands).contains(new Command.StartRemotely(1));
    }

    @Test
    void aTagThatIsNotListedGetsNoPower() {
        world.access = new SiteSettings.Access(false, Set.of("van7"));
        world.start();
        first.plugIn(50);
        world.runSeconds(5);
        assertThat(reason(first)).isEqualTo(Reason.NOT_AUTHORIZED);

        first.report(new Report.Tagged("tx" + first.sessionId, "VAN7"));
        world.runSeconds(1);
        assertThat(first.isOn()).isTrue();
    }

    @Test
    void aStopForAnotherTransactionFreesNothingAndIsKept() {
        bothPluggedInWithTheFirstOn();

        first.report(new Report.Stopped("older", world.now(), 777L));
        world.runSeconds(20);

        assertThat(second.starts).isZero();
        assertThat(world.disk("depot").all(Fact.Reading.class))
                .anyMatch(reading -> "older".equals(reading.transactionId()));
    }

    @Test
    void everySlotsDecisionIsStoredWithItsReason() {
        bothPluggedInWithTheFirstOn();
        world.runToNextSlot();

        Slot slot = world.rules.slotAt(world.now());
        assertThat(world.disk("depot").all(Fact.Decision.class))
                .filteredOn(decision -> decision.slot().equals(slot))
                .extracting(Fact.Decision::reason)
                .containsExactly(Reason.RANKED, Reason.WAITING);
    }

    @Test
    void aCrashInTheMiddleOfAStopLeavesNoPlanWithoutItsSession() {
        bothPluggedInWithTheFirstOn();
        List<Fact> stored = world.disk("depot").facts;
        int before = stored.size();
        first.stopByDriver();
        world.runSeconds(1);
        List<Fact> all = List.copyOf(stored);
        assertThat(world.disk("depot").session(first.sessionId).stoppedAt()).isNotNull();

        for (int kept = before; kept <= all.size(); kept++) {
            Disk disk = new Disk();
            all.subList(0, kept).forEach(disk::store);
            if (disk.session(first.sessionId).stoppedAt() != null) {
                assertThat(disk.recall().outlets().get(0).stretches())
                        .as("after %d facts", kept)
                        .allMatch(stretch -> !stretch.end().isAfter(world.now()));
            }
        }
    }
}
