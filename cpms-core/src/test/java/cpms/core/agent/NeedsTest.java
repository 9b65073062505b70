package cpms.core.agent;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.chargers.Report;
import cpms.core.effects.Reason;
import cpms.core.sessions.Need;
import cpms.core.tags.Tag;
import cpms.core.tags.Tags;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class NeedsTest extends Depot {

    @Test
    void aNeedIsTheStatedOneElseTheCarsElseTheTagsElseTheSites() {
        world.start();
        first.plugIn(50);
        assertThat(needWh()).isEqualTo(20_000);

        tags(new Tag("tag", false, null, null, 0, 8000L, null));
        assertThat(needWh()).isEqualTo(8000);

        first.report(new Report.CarNeeds(1, null, 50, null, null));
        assertThat(needWh()).isEqualTo(30_000);

        first.report(new Report.CarNeeds(1, 12_000L, null, null, world.now().plus(SOON)));
        first.report(new Report.CarNeeds(1, null, 20, null, null));
        world.runSeconds(1);
        world.restart("depot");
        assertThat(needWh()).isEqualTo(12_000);

        first.needs(5, SOON);
        first.report(new Report.CarNeeds(1, 9000L, null, null, null));
        assertThat(needWh()).isEqualTo(5000);
    }

    @Test
    void aCarThatIsToChargeNowGoesAheadOfAMoreUrgentOneUntilItHasItsEnergy() {
        world.start();
        first.plugIn(50).needs(40, SOON);
        second.plugIn(50).needs(5, Duration.ofHours(20));
        world.runSeconds(60);
        assertThat(reason(second)).isEqualTo(Reason.WAITING);

        second.needs(new Need(5000, world.now().plus(Duration.ofHours(20)), Need.Source.STATED, true));
        world.runSeconds(20);
        assertThat(List.of(reason(first), reason(second))).containsExactly(Reason.WAITING, Reason.RANKED);

        world.restart("depot");
        world.run(Duration.ofMinutes(30));
        assertThat(reason(second)).isEqualTo(Reason.RANKED);

        world.run(Duration.ofMinutes(20));
        assertThat(List.of(reason(first), reason(second))).containsExactly(Reason.RANKED, Reason.NEED_MET);
    }

    @Test
    void aCarGoesOnPastANeedThatWasOnlyEstimated() {
        world.start();
        first.plugIn(50).report(new Report.CarNeeds(1, null, 99, null, null));
        world.run(SOON);

        assertThat(reason(first)).isEqualTo(Reason.SPARE_POWER);
    }

    @Test
    void aStateOfChargeThatKeepsToThePlanRewritesNothing() {
        world.start();
        first.plugIn(50);
        for (int minute = 0; minute < 120; minute++) {
            first.report(new Report.CarNeeds(1, null, 20 + (int) (first.energyWh / 600), null, null));
            world.runSeconds(60);
        }
        assertThat(first.planWrites()).isEqualTo(1);
    }

    @Test
    void aCarThatAsksGetsItsPlanAgainEvenIfThatIsUnchanged() {
        bothPluggedInWithTheFirstOn();
        long writes = first.planWrites();
        first.report(new Report.CarNeeds(1, 9000L, null, null, null));
        world.runSeconds(1);

        assertThat(first.planWrites()).isEqualTo(writes + 1);
    }

    @Test
    void aTagWithPriorityGoesBeforeAnUrgentCar() {
        second.tag = "VIP";
        bothPluggedInWithTheFirstOn();
        first.needs(20, SOON);
        tags(new Tag("vip", false, null, null, 1, null, null));
        world.run(SOON);

        assertThat(first.starts).isEqualTo(1);
        assertThat(second.isOn()).isTrue();
    }

    @Test
    void aTagThatExpiresSeesItsSessionOutAndOneThatIsBlockedDoesNot() {
        bothPluggedInWithTheFirstOn();
        tags(new Tag("tag", false, world.now(), null, 0, null, null));
        world.runSeconds(60);
        assertThat(first.isOn()).isTrue();

        tags(new Tag("tag", true, null, null, 0, null, null));
        world.runSeconds(1);
        assertThat(reason(first)).isEqualTo(Reason.NOT_AUTHORIZED);
        assertThat(world.onW()).isZero();
    }

    private void tags(Tag... tags) {
        tell(new Event.TagsSet(new Tags(List.of(tags))));
    }

    private long needWh() {
        world.runSeconds(1);
        return car(first).need().energyWh();
    }
}
