package cpms.core.agent;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.consensus.Consensus;
import cpms.core.effects.Fact;
import cpms.core.limits.LimitProfile;
import cpms.core.peers.PeerMessage;
import cpms.core.scoring.DeadlinePolicy;
import cpms.core.settings.Rules;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** West, mid and east in a line share 20 kW. West's fifth is less than one of its chargers. */
class GroupTest {
    private static final Duration SOON = Duration.ofHours(1);

    private final World world = new World(1, 20_000)
            .site("west", 1, LimitProfile.MAX_W, "mid")
            .site("mid", 2, LimitProfile.MAX_W, "east")
            .site("east", 2, LimitProfile.MAX_W);
    private final List<Bay> west = bays("west");
    private final List<Bay> east = bays("east");

    @Test
    void aNewCarBorrowsIdlePowerAtOnceAndNoMoreThanItNeeds() {
        world.start();
        west.get(0).plugIn(50);
        world.runSeconds(1);

        assertThat(west.get(0).isOn()).isTrue();
        assertThat(world.view("west").budgetW()).isEqualTo(6600);
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "averaging"})
    void urgentCarsGetThePowerAcrossTwoHopsAtTheBoundary(String consensus) {
        world.rules = new Rules(
                World.SLOT,
                Duration.ofSeconds(15),
                new DeadlinePolicy(),
                Consensus.named(consensus).orElseThrow());
        world.start();
        east.forEach(bay -> bay.plugIn(50));
        world.runSeconds(1);
        west.forEach(bay -> bay.plugIn(50).needs(20, SOON));
        world.runSeconds(1);
        assertThat(east).allMatch(Bay::isOn);

        world.runToNextSlot();
        assertThat(west).allMatch(Bay::isOn);

        world.run(World.SLOT.multipliedBy(2));
        assertThat(west).allMatch(bay -> bay.starts == 1);
        assertThat(world.disk("west").all(Fact.Agreed.class)).allMatch(agreed -> agreed.members() == 3);
    }

    @Test
    void borrowedPowerIsLentOn() {
        world.start();
        west.forEach(bay -> bay.plugIn(50));
        world.runSeconds(1);
        east.forEach(bay -> bay.plugIn(50));
        west.forEach(Bay::unplug);
        world.runSeconds(1);

        assertThat(east).allMatch(Bay::isOn);
    }

    @Test
    void sitesThatKnowDifferentLimitsDoNotLendBackAndForthWithoutEnd() {
        World pair = new World(1, 20_000).site("a", 1, 20_000).site("b", 1, 20_000, "a");
        Bay waiting = pair.bay("a", 7400);
        Bay charging = pair.bay("b", 10_000);
        pair.start();
        charging.plugIn(100);
        pair.dropped = PeerMessage.Limit.class::isInstance;
        pair.deliver(
                "a",
                new Event.GroupProfileSet(new LimitProfile(List.of(new LimitProfile.Point(Instant.EPOCH, 14_000)))));
        pair.runSeconds(1);
        waiting.plugIn(100);
        pair.runSeconds(60);

        assertThat(pair.disk("a").all(Fact.Lent.class)).hasSizeBetween(20, 60);
    }

    @Test
    void lostLoanLeavesPowerIdle() {
        world.dropped = message -> message instanceof PeerMessage.Standing standing
                && !standing.loans().isEmpty();
        world.start();
        west.get(0).plugIn(50);
        world.runSeconds(5);

        assertThat(west.get(0).isOn()).isFalse();
        assertThat(world.view("east").budgetW()).isLessThan(8000);
        assertThat(world.view("west").budgetW()).isEqualTo(4000);
    }

    @Test
    void anotherLenderStepsInForOneThatHasFallenSilent() {
        world.start();
        world.dropped = message -> message instanceof PeerMessage.Standing standing
                && standing.site().equals("east");
        west.get(0).plugIn(50);
        world.runSeconds(17);

        assertThat(west.get(0).isOn()).isTrue();
    }

    @Test
    void aSiteThatIsCutOffUsesItsOwnShareAndTheRestShareTheirs() {
        world.start();
        world.setLink("mid", "east", false);
        west.forEach(bay -> bay.plugIn(50));
        east.forEach(bay -> bay.plugIn(50));
        world.runToNextSlot();

        assertThat(west).filteredOn(Bay::isOn).hasSize(1);
        assertThat(east).filteredOn(Bay::isOn).hasSize(1);

        world.setLink("mid", "east", true);
        world.runSeconds(1);
        assertThat(world.onW()).isEqualTo(19_800);
    }

    @Test
    void aLenderThatRestartsRemembersItsLoans() {
        world.start();
        west.forEach(bay -> bay.plugIn(50));
        world.runSeconds(1);
        world.kill("east");
        world.setLink("mid", "east", false);
        world.boot("east");
        east.get(0).plugIn(50);
        world.runSeconds(60);

        assertThat(east.get(0).isOn()).isFalse();
    }

    @Test
    void theGroupTracksAProfileThatWasSetAtAnyMember() {
        world.start();
        Instant next = world.rules.slotAt(world.now()).end();
        world.promise(
                "east",
                new LimitProfile(List.of(
                        new LimitProfile.Point(next, 7000),
                        new LimitProfile.Point(next.plus(World.SLOT), 27_000),
                        new LimitProfile.Point(
                                next.plus(World.SLOT.multipliedBy(2)).plusSeconds(400), 0))));
        world.bays.forEach(bay -> bay.plugIn(50));

        for (long expectedW : new long[] {6600, 26_400, 0}) {
            world.runToNextSlot();
            assertThat(world.onW()).isEqualTo(expectedW);
        }
    }

    @Test
    void aMemberThatMissedALoweredLimitIsShownNotToFitUntilItCatchesUp() {
        world.start();
        west.forEach(bay -> bay.plugIn(50));
        world.runSeconds(1);
        world.setLink("west", "mid", false);
        world.deliver(
                "east",
                new Event.GroupProfileSet(new LimitProfile(List.of(new LimitProfile.Point(world.now(), 10_000)))));
        world.runSeconds(30);
        assertThat(world.view("east").members())
                .filteredOn(member -> !member.fits())
                .extracting(SiteView.MemberView::name)
                .containsExactly("west");

        world.setLink("west", "mid", true);
        world.runSeconds(17);
        assertThat(world.view("east").members()).allMatch(SiteView.MemberView::fits);
        assertThat(world.onW()).isEqualTo(6600);
    }

    private List<Bay> bays(String site) {
        return List.of(world.bay(site, 6600), world.bay(site, 6600), world.bay(site, 6600));
    }
}
