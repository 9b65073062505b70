package cpms.server.commissioning;

import static cpms.core.chargers.OutletStatus.AVAILABLE;
import static cpms.core.chargers.OutletStatus.CHARGING;
import static cpms.core.chargers.OutletStatus.FINISHED;
import static cpms.core.chargers.OutletStatus.HELD_BY_CHARGER;
import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.chargers.OutletStatus;
import cpms.core.sessions.Meter;
import cpms.core.settings.ChargerSettings;
import cpms.core.settings.Control;
import cpms.server.commissioning.Switching.End;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class SwitchingTest {

    private static final Instant START = Instant.parse("2026-03-10T10:00:00Z");
    private static final Instant DEADLINE = START.plusSeconds(50);
    private static final Advice USUAL = new Advice(new ChargerSettings("A", 6600, 1, 230, 1), Duration.ofSeconds(15));

    private final Switching off = new Switching(false, false, read(0, CHARGING, 6600L, true), DEADLINE);

    @Test
    void waitForRoomIsNotHeldAgainstTheCharger() {
        Switching on = new Switching(true, false, read(0, HELD_BY_CHARGER, 0L, false), DEADLINE);

        assertThat(on.see(read(10, HELD_BY_CHARGER, 0L, false))).isEmpty();
        assertThat(on.see(read(15, HELD_BY_CHARGER, 0L, true))).isEmpty();
        assertThat(on.see(read(18, CHARGING, 6600L, true))).contains(result(End.READ, 3));
    }

    @Test
    void readingOfPowerOutranksAStatusOfOff() {
        assertThat(off.see(read(1, HELD_BY_CHARGER, 6600L, true))).isEmpty();
        assertThat(off.see(read(30, HELD_BY_CHARGER, 6600L, true))).isEmpty();
        assertThat(off.see(read(50, HELD_BY_CHARGER, 6600L, true))).contains(Switching.Result.failed(End.NO_EFFECT));
    }

    @Test
    void statusCountsWhereNoReadingComesAndTheAdviceSaysSo() {
        assertThat(off.see(read(2, HELD_BY_CHARGER, null, true))).isEmpty();
        Switching.Result stopped = off.see(read(7, HELD_BY_CHARGER, null, true)).orElseThrow();

        assertThat(stopped).isEqualTo(result(End.STATED, 2));
        assertThat(USUAL.onSuccess(result(End.READ, 1), stopped).advice()).contains("Only its statuses");
    }

    @Test
    void figureThatLingersThroughAPauseIsNoProofOfOn() {
        Switching on = new Switching(true, false, read(0, HELD_BY_CHARGER, 6600L, false), DEADLINE);

        assertThat(on.see(read(3, HELD_BY_CHARGER, 6600L, true))).isEmpty();
    }

    @Test
    void transactionThatEndsAtZeroCallsForStartsAndStops() {
        Sight ended = new Sight(START.plusSeconds(2), FINISHED, 1L, false, Meter.startingAt(null), false, false, false);

        assertThat(off.see(ended)).contains(Switching.Result.failed(End.TRANSACTION_ENDED));
        assertThat(USUAL.onFailure(false, End.TRANSACTION_ENDED, null, null).advice())
                .contains("strategy: start-stop");
    }

    @Test
    void carThatLeavesProvesNothing() {
        assertThat(off.see(read(2, AVAILABLE, 0L, false))).contains(Switching.Result.failed(End.INTERRUPTED));
        assertThat(USUAL.onFailure(false, End.INTERRUPTED, null, null).obeys()).isNull();
    }

    @Test
    void slowChargerIsToldALongerSettle() {
        Finding finding = USUAL.onSuccess(result(End.READ, 1), result(End.READ, 20));

        assertThat(finding.obeys()).isFalse();
        assertThat(finding.advice()).contains("settle to 31s");
    }

    @Test
    void refusalIsToldFromDeafnessAndWhatIsSetAlreadyIsNotAdvised() {
        Sight refusing = new Sight(DEADLINE, CHARGING, 1L, true, Meter.startingAt(null), true, true, true);
        Control control = new Control(Control.Strategy.DEFAULT_PROFILE, null, false, true, true);
        ChargerSettings usual = USUAL.charger();
        Advice advice = new Advice(
                new ChargerSettings("A", 6600, 1, 230, 1, usual.wiring(), usual.settle(), control, usual.care()),
                USUAL.settle());

        assertThat(off.see(refusing)).contains(Switching.Result.failed(End.SPURNED));
        assertThat(advice.onFailure(false, End.SPURNED, null, null).advice())
                .contains("one at a time: wholeNumbers: true; strategy: start-stop.");
    }

    private static Sight read(int second, OutletStatus status, Long powerW, boolean allowed) {
        Instant at = START.plusSeconds(second);
        return new Sight(at, status, 1L, true, new Meter(0, null, null, powerW, at, at), allowed, allowed, false);
    }

    private static Switching.Result result(End end, int seconds) {
        return new Switching.Result(end, Duration.ofSeconds(seconds));
    }
}
