package cpms.core.agent;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.effects.Alert;
import cpms.core.limits.Cut;
import cpms.core.limits.LimitProfile;
import cpms.core.limits.Restrictions.Change;
import cpms.core.peers.PeerMessage;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The group's limit falls while c is away. */
class AbsentMemberTest extends LineOfThree {
    @Test
    void membersInReachMakeRoomForOneThatMissedACutUntilItIsBack() {
        world.kill("c");
        cut(21_000, Duration.ZERO);

        assertThat(world.onW()).isLessThanOrEqualTo(21_000);
        assertThat(absentee().budgetW()).isEqualTo(14_000);
        assertNotAssured();
        world.runToNextSlot();
        assertThat(world.onW()).as("a and b pool what is left").isEqualTo(21_000);

        world.boot("c");
        world.runSeconds(60);
        assertAssured();
        assertThat(absentee().budgetW()).isEqualTo(7000);
        assertThat(world.disk("a").recall().formerGroupLimit()).isNull();
    }

    @Test
    void cutBelowWhatTheAbsenteeMayUseStopsEveryoneElse() {
        world.setLink("b", "c", false);
        cut(9000, Duration.ZERO);
        world.runToNextSlot();

        assertThat(world.onW()).isEqualTo(world.drawW("c")).isEqualTo(14_000);
        assertNotAssured();
    }

    @Test
    void memberWhoseLinkIsUpButThatHearsNothingCountsAsAbsent() {
        world.dropped = message -> message instanceof PeerMessage.Restricted;
        cut(35_000, Duration.ZERO);

        assertThat(absentee().reachable()).isTrue();
        assertThat(world.onW()).isEqualTo(35_000);
        assertNotAssured();

        world.dropped = message -> false;
        world.runToNextSlot();
        world.runSeconds(30);
        assertAssured();
    }

    @Test
    void restartForgetsNothingOfWhatTheAbsenteeMissed() {
        world.kill("c");
        cut(28_000, Duration.ZERO);
        world.restart("a");
        world.restart("b");
        world.runToNextSlot();

        assertThat(world.onW()).isEqualTo(28_000);
        assertNotAssured();
    }

    @Test
    void plansMakeRoomForACutThatLiesAhead() {
        world.kill("c");
        cut(28_000, Duration.ofHours(1));
        assertThat(world.onW()).isEqualTo(42_000);
        assertNotAssured();

        world.kill("a");
        world.kill("b");
        world.run(Duration.ofMinutes(70));
        assertThat(world.onW()).isEqualTo(28_000);
    }

    @Test
    void memberThatKeptACutBeforeItWentCostsNothing() {
        cut(21_000, Duration.ZERO);
        world.kill("c");
        world.restart("a");
        world.runToNextSlot();

        assertThat(world.drawW("a") + world.drawW("b")).isEqualTo(14_000);
        assertAssured();
    }

    @Test
    void liftingTheCutGivesThePowerBack() {
        world.kill("c");
        cut(21_000, Duration.ZERO);
        world.deliver("a", new Event.GroupRestricted(new Change.LiftCut("storm")));
        world.runSeconds(30);

        assertThat(world.onW()).isEqualTo(42_000);
        assertAssured();
    }

    @Test
    void absenteeCountsByTheHighestProfileThatItMayHold() {
        setProfile(60_000);
        world.kill("c");
        setProfile(30_000);
        setProfile(45_000);

        assertThat(absentee().budgetW()).isEqualTo(20_000);
        assertThat(world.view("a").budgetW() + world.view("b").budgetW()).isLessThanOrEqualTo(25_000);
        assertNotAssured();
    }

    private void assertNotAssured() {
        assertThat(absentee().missedLimit()).isTrue();
        assertThat(world.view("a").isAssured()).isFalse();
        assertThat(world.alerts("a")).contains(Alert.Kind.LIMIT_NOT_ASSURED);
    }

    private void assertAssured() {
        assertThat(world.view("a").isAssured()).isTrue();
        assertThat(world.alerts("a")).doesNotContain(Alert.Kind.LIMIT_NOT_ASSURED);
    }

    private SiteView.MemberView absentee() {
        return world.view("a").members().get(2);
    }

    private void cut(long limitW, Duration ahead) {
        Instant start = world.now().plus(ahead);
        Cut cut = new Cut("storm", start, start.plus(Duration.ofHours(2)), limitW);
        world.deliver("a", new Event.GroupRestricted(new Change.AddCut(cut)));
        world.runSeconds(30);
    }

    private void setProfile(long limitW) {
        world.deliver(
                "a",
                new Event.GroupProfileSet(new LimitProfile(List.of(new LimitProfile.Point(Instant.EPOCH, limitW)))));
        world.runSeconds(30);
    }
}
