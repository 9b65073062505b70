package cpms.core.agent;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.chargers.Trust;
import cpms.core.limits.Cut;
import cpms.core.limits.LimitProfile;
import cpms.core.limits.LimitSource;
import cpms.core.limits.Restrictions.Change;
import cpms.core.limits.WeeklyPattern;
import cpms.core.peers.PeerMessage;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** It is a Tuesday, at ten. */
class PatternsAndCutsTest extends LineOfThree {
    @Test
    void cutHoldsAtOnceSurvivesARestartAndEndsByItself() {
        atSite(cut("storm", 7000, 20));
        assertThat(world.onW()).isEqualTo(35_000);

        world.restart("a");
        world.runToNextSlot();
        assertThat(world.drawW("a")).isEqualTo(7000);

        world.runToNextSlot();
        assertThat(world.drawW("a")).isEqualTo(14_000);
    }

    @Test
    void lowestLayerWinsAndLiftingOneUncoversTheNext() {
        LimitProfile profile = new LimitProfile(List.of(new LimitProfile.Point(Instant.EPOCH, 12_000)));
        world.deliver("a", new Event.SiteProfileSet(profile));
        atSite(daily(9, 12, 8000));
        atSite(cut("storm", 0, 60));
        atSite(cut("higher", 13_000, 60));
        assertLimit(0, LimitSource.CUT);

        atSite(new Change.LiftCut("storm"));
        assertLimit(8000, LimitSource.WEEKLY);

        atSite(new Change.SetWeekly(WeeklyPattern.NONE));
        assertLimit(12_000, LimitSource.PROFILE);
        assertThat(world.view("a").limitsAhead().site().profile()).isEqualTo(profile);
    }

    @Test
    void plansThatChargersHoldKeepToAPatternWhileTheBackendIsDead() {
        atGroup("c", daily(11, 12, 21_000));
        Stream.of("a", "b", "c").forEach(world::kill);

        world.run(Duration.ofMinutes(59));
        assertThat(world.onW()).isEqualTo(21_000);

        world.run(Duration.ofHours(1));
        assertThat(world.onW()).isEqualTo(42_000);
    }

    @Test
    void memberThatMissedACutDoesNotFitUntilItHasCaughtUp() {
        world.dropped = PeerMessage.Restricted.class::isInstance;
        atGroup("a", cut("storm", 21_000, 60));
        world.runSeconds(30);
        assertThat(world.view("a").members())
                .extracting(SiteView.MemberView::fits)
                .containsExactly(true, false, false);

        world.dropped = message -> false;
        world.runToNextSlot();
        world.runSeconds(30);
        assertThat(world.view("a").members()).allMatch(SiteView.MemberView::fits);
        assertThat(world.onW()).isEqualTo(21_000);
    }

    @Test
    void changesOnBothSidesOfASplitAllHoldOnceItHeals() {
        atGroup("b", cut("old", 0, 60));
        world.setLink("a", "b", false);
        atGroup("a", cut("west", 30_000, 60));
        atGroup("a", new Change.LiftCut("old"));
        atGroup("c", cut("east", 35_000, 120));
        atGroup("c", daily(9, 17, 40_000));

        world.restart("c");
        world.setLink("a", "b", true);
        world.runSeconds(1);

        assertThat(List.of("a", "b", "c"))
                .map(site -> world.view(site).limitsAhead().group().restrictions())
                .allSatisfy(held -> {
                    assertThat(held.cutsFrom(world.now())).extracting(Cut::id).containsExactly("west", "east");
                    assertThat(held.weekly().windows()).hasSize(1);
                });
    }

    @Test
    void chargerThatCannotBeStoppedDoesNotFitAPatternThatIsDaysAway() {
        world.bays.forEach(Bay::unplug);
        world.deliver("a", new Event.TrustSet("bay0", Trust.UNCONTROLLED));
        world.bays.get(0).plugIn(200).needs(1, Duration.ofMinutes(20));
        world.runSeconds(30);
        assertThat(world.view("a").fits()).isTrue();

        atSite(new Change.SetWeekly(new WeeklyPattern(
                ZoneOffset.UTC,
                List.of(new WeeklyPattern.Window(Set.of(DayOfWeek.MONDAY), LocalTime.NOON, LocalTime.of(13, 0), 0)))));

        assertThat(world.view("a").fits()).isFalse();
    }

    private void assertLimit(long limitW, LimitSource source) {
        SiteView view = world.view("a");
        assertThat(view.limitW()).isEqualTo(limitW);
        assertThat(view.limitsAhead().siteSource(view.slot())).isEqualTo(source);
    }

    private Change cut(String id, long limitW, int minutes) {
        return new Change.AddCut(new Cut(id, world.now(), world.now().plus(Duration.ofMinutes(minutes)), limitW));
    }

    private static Change daily(int from, int to, long limitW) {
        return new Change.SetWeekly(new WeeklyPattern(
                ZoneOffset.UTC,
                List.of(new WeeklyPattern.Window(
                        EnumSet.allOf(DayOfWeek.class), LocalTime.of(from, 0), LocalTime.of(to, 0), limitW))));
    }

    private void atSite(Change change) {
        world.deliver("a", new Event.SiteRestricted(change));
        world.runSeconds(1);
    }

    private void atGroup(String member, Change change) {
        world.deliver(member, new Event.GroupRestricted(change));
        world.runSeconds(1);
    }
}
