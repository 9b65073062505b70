package cpms.core.agent;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.consensus.Exact;
import cpms.core.effects.Reason;
import cpms.core.limits.LimitProfile;
import cpms.core.scoring.PaperPolicy;
import cpms.core.settings.Care;
import cpms.core.settings.Rules;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CareTest extends Depot {

    private static final int ANY = Integer.MAX_VALUE;

    @Test
    void aCarStaysOnForItsMinimumEvenIfAnUrgentOneComes() {
        first.care = new Care(Duration.ofMinutes(40), Duration.ZERO, ANY, Duration.ZERO);
        bothPluggedInWithTheFirstOn();
        second.needs(10, SOON);
        world.run(Duration.ofMinutes(40));
        assertThat(first.pauses).isZero();

        world.runToNextSlot();
        assertThat(second.isOn()).isTrue();
    }

    @Test
    void theLimitComesBeforeTheMinimum() {
        first.care = new Care(SOON, Duration.ZERO, 0, Duration.ZERO);
        bothPluggedInWithTheFirstOn();
        tell(new Event.SiteProfileSet(new LimitProfile(List.of(new LimitProfile.Point(world.now(), 0)))));
        world.runSeconds(1);
        assertThat(first.isOn()).isFalse();

        tell(new Event.SiteProfileSet(LimitProfile.NONE));
        second.unplug();
        world.runSeconds(20);
        assertThat(first.isOn()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPauseLastsItsMinimumWithOrWithoutTheBackend(boolean backendRuns) {
        first.care = new Care(Duration.ZERO, Duration.ofMinutes(50), ANY, Duration.ZERO);
        bothPluggedInWithTheFirstOn();
        second.needs(0.5, Duration.ofMinutes(10));
        world.runSeconds(20);
        if (!backendRuns) {
            world.kill("depot");
        }
        world.run(Duration.ofMinutes(49));
        assertThat(first.starts).isEqualTo(1);

        world.run(World.SLOT);
        assertThat(first.isOn()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void pausesAreCappedUnderAPolicyThatWouldSwitchEverySlot(int most) {
        world.rules = new Rules(World.SLOT, Duration.ofSeconds(15), new PaperPolicy(), new Exact());
        first.care = new Care(Duration.ZERO, Duration.ZERO, most, Duration.ZERO);
        bothPluggedInWithTheFirstOn();
        world.run(Duration.ofHours(8));

        assertThat(first.starts).isEqualTo(most + 1);
        assertThat(world.bays).allMatch(bay -> bay.stayWh >= 20_000);
    }

    @Test
    void aNewCarGetsAShortFirstTurn() {
        second.care = new Care(Duration.ZERO, Duration.ZERO, ANY, Duration.ofMinutes(2));
        world.start();
        first.plugIn(50).needs(20, SOON);
        world.runSeconds(5);
        second.plugIn(50).needs(20, TOMORROW);
        world.runSeconds(17);
        assertThat(second.isOn()).isTrue();

        world.runSeconds(120 + 17);
        assertThat(first.isOn()).isTrue();
    }

    @Test
    void aCheckSwitchesACarForAWhile() {
        bothPluggedInWithTheFirstOn();
        first.needs(20, SOON);
        tell(new Event.Forced(second.sessionId, true, world.now().plusSeconds(60)));
        world.runSeconds(17);
        assertThat(second.isOn()).isTrue();

        world.runSeconds(60);
        tell(new Event.Forced(first.sessionId, false, world.now().plusSeconds(60)));
        world.runSeconds(1);
        assertThat(reason(first)).isEqualTo(Reason.HELD_OFF);

        world.runSeconds(80);
        assertThat(first.isOn()).isTrue();
    }
}
