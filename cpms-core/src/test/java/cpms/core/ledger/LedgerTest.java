package cpms.core.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.chargers.Outcome;
import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Sample;
import cpms.core.settings.ChargerSettings;
import cpms.core.time.Slot;
import cpms.core.time.Stretch;
import cpms.core.time.Stretches;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class LedgerTest {
    private static final Slot SLOT = Slot.containing(Instant.EPOCH, Duration.ofMinutes(15));
    private final Ledger ledger = new Ledger(List.of());
    private final Entry entry = guarded();

    @Test
    void aStretchCountsUntilSettleAfterItsEnd() {
        send(Outcome.ACCEPTED, 0, 10, 100);

        assertThat(totalW(114)).isEqualTo(6600);
        assertThat(totalW(115)).isZero();
    }

    @Test
    void aStretchThatIsCutJustBeforeItsStartMayHaveBegunByAFastClock() {
        send(Outcome.ACCEPTED, 0, 100, 200);
        entry.offer(Stretches.NONE, false);
        entry.answer(Outcome.ACCEPTED, at(97));

        assertThat(totalW(111)).isEqualTo(6600);
        assertThat(totalW(116)).isZero();
    }

    @Test
    void aLateStopDoesNotFreeTheNextCarThatAdoptionHasJustStopped() {
        entry.setZeroDefault(false);
        entry.gainZeroDefault(at(100));
        entry.endTransaction(false, at(40), at(101));

        assertThat(totalW(114)).isEqualTo(6600);
        assertThat(totalW(115)).isZero();
    }

    @Test
    void aSlowClocksLagIsWidenedByTheErrorOfTheClockThatMeasuredIt() {
        entry.setClockAhead(Duration.ofSeconds(-30));
        send(Outcome.ACCEPTED, 0, 0, 100);

        assertThat(totalW(149)).isEqualTo(6600);
        assertThat(totalW(150)).isZero();
    }

    @Test
    void aSlowClocksLagExcusesNoReadingThatItDatesAfterTheStretch() {
        entry.setClockAhead(Duration.ofSeconds(-30));
        send(Outcome.ACCEPTED, 0, 0, 100);

        assertThat(entry.read(power(110, 6600), at(140))).isFalse();
        assertThat(entry.read(power(116, 6600), at(146))).isTrue();
        assertThat(entry.read(power(117, 0), at(147))).isFalse();
        ledger.advance(at(151));
        assertThat(entry.read(power(121, 6600), at(151))).isTrue();
    }

    @Test
    void aSlowClockMayDateAReadingBeforeAStretchThatBeganOnCommand() {
        entry.setClockAhead(Duration.ofSeconds(-40));
        send(Outcome.ACCEPTED, 100, 100, 105);

        assertThat(entry.read(power(85, 6600), at(125))).isFalse();
    }

    @Test
    void aLateReadingOfAFastClockIsJudgedByWhenItWasReallyTaken() {
        entry.setClockAhead(Duration.ofSeconds(50));
        send(Outcome.ACCEPTED, 0, 0, 100);
        ledger.advance(at(120));

        assertThat(entry.read(power(140, 6600), at(125))).isFalse();
        assertThat(entry.read(power(180, 6600), at(130))).isTrue();
    }

    @Test
    void aReadingFromBeforeAdoptionIsNoEvidenceAgainstACharger() {
        entry.setOnline(true);
        entry.report(OutletStatus.AVAILABLE, at(99), at(99));
        entry.setZeroDefault(false);
        entry.gainZeroDefault(at(100));

        assertThat(entry.read(power(60, 6600), at(101))).isFalse();
    }

    @Test
    void aPlanCountsFromTheMomentThatItIsOffered() {
        entry.offer(plan(500, 600), false);

        assertThat(totalW(0)).isEqualTo(6600);
    }

    @Test
    void aRefusedPlanStopsCountingAndAnUnansweredOneDoesNot() {
        send(Outcome.REFUSED, 0, 0, 885);
        assertThat(totalW(1)).isZero();

        send(Outcome.UNKNOWN, 1, 1, 885);
        assertThat(totalW(899)).isEqualTo(6600);
    }

    @Test
    void powerComesBackOnlyWhenTheShorterPlanIsAcceptedAndSettleHasPassed() {
        send(Outcome.ACCEPTED, 0, 0, 885);
        send(Outcome.UNKNOWN, 100, 0, 50);
        assertThat(totalW(200)).isEqualTo(6600);

        send(Outcome.ACCEPTED, 200, 0, 50);
        assertThat(totalW(214)).isEqualTo(6600);
        assertThat(totalW(215)).isZero();
    }

    @Test
    void nothingIsAdmittedPastTheCap() {
        send(Outcome.ACCEPTED, 0, 0, 885);
        Entry second = guarded();
        Entry third = guarded();

        Ledger.Admission admission = ledger.admission(SLOT, 13_200, at(1));

        assertThat(admission.admit(entry)).isTrue();
        assertThat(admission.admit(second)).isTrue();
        assertThat(admission.admit(third)).isFalse();
    }

    @Test
    void withoutTheZeroDefaultAnOutletCountsUnlessItIsKnownToBeEmpty() {
        entry.setZeroDefault(false);
        entry.report(OutletStatus.AVAILABLE, at(0), at(0));
        assertThat(totalW(0)).as("offline").isEqualTo(6600);

        entry.setOnline(true);
        assertThat(totalW(0)).isZero();

        entry.report(OutletStatus.PLUGGED, at(1), at(1));
        entry.gainZeroDefault(at(2));
        assertThat(totalW(16)).isEqualTo(6600);
        assertThat(totalW(17)).isZero();
    }

    @Test
    void onlyAReportMadeAfterTheStretchAndItsSettleShowsADraw() {
        send(Outcome.ACCEPTED, 0, 0, 100);
        assertThat(totalW(200)).isZero();

        entry.read(power(114, 6600), at(200));
        assertThat(totalW(200)).isZero();

        entry.read(power(116, 6600), at(200));
        assertThat(totalW(200)).isEqualTo(6600);
    }

    @Test
    void aChargingStatusCountsUntilAReadingSaysOtherwise() {
        entry.report(OutletStatus.CHARGING, at(10), at(10));
        assertThat(totalW(800)).isEqualTo(6600);

        entry.read(power(800, 0), at(800));
        assertThat(totalW(800)).isZero();
    }

    @Test
    void aReadingOutranksAStatusOfOffForTwoSampleIntervals() {
        entry.read(power(10, 6600), at(10));
        entry.report(OutletStatus.HELD_BY_CHARGER, at(11), at(11));

        assertThat(totalW(129)).isEqualTo(6600);
        assertThat(totalW(130)).isZero();
    }

    @Test
    void aSessionThatReplacesAnotherIsSeenToDrawFromItsFirstReport() {
        entry.endTransaction(false, Instant.MIN, at(101));
        entry.report(OutletStatus.CHARGING, at(100), at(101));
        assertThat(totalW(101)).isEqualTo(6600);
    }

    @Test
    void aLateReplayedReadingFreesNothing() {
        entry.report(OutletStatus.CHARGING, at(10), at(10));

        entry.read(power(5, 0), at(11));
        entry.read(power(20, 0), at(800));

        assertThat(totalW(800)).isEqualTo(6600);
    }

    private Entry guarded() {
        Entry added = ledger.add(new ChargerSettings("bay", 6600, 1, 230, 1), Duration.ofSeconds(15), at(0));
        added.setZeroDefault(true);
        return added;
    }

    private void send(Outcome outcome, long now, long start, long end) {
        entry.offer(plan(start, end), false);
        entry.answer(outcome, at(now));
    }

    private long totalW(long now) {
        ledger.advance(at(now));
        return ledger.totalW(SLOT, at(now));
    }

    private static Stretches plan(long start, long end) {
        return Stretches.of(List.of(new Stretch(at(start), at(end))));
    }

    private static Sample power(long second, long powerW) {
        return new Sample(at(second), null, powerW);
    }

    private static Instant at(long second) {
        return Instant.ofEpochSecond(second);
    }
}
