package cpms.core.agent;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.effects.Alert;
import cpms.core.limits.LimitProfile;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** West has three quarters of 28 kW and east one. Each has cars for all of it. */
class ChangingTermsTest {

    private final World world =
            new World(1, 28_000).site("west", 3, 28_000, "east").site("east", 1, 28_000);
    private final List<Bay> west = bays("west");
    private final List<Bay> east = bays("east");

    @Test
    void aNewGroupWaitsForEveryMemberOrAnOperatorsWord() {
        world.start("west");
        west.forEach(bay -> bay.plugIn(100));
        world.runSeconds(5);
        assertThat(world.onW()).isZero();
        assertThat(world.view("west").awaited()).containsExactly("east");
        assertThat(world.alerts("west")).contains(Alert.Kind.SHARE_WITHHELD);

        world.deliver("west", new Event.ConfirmedFor(Set.of("east")));
        world.runSeconds(1);
        assertThat(world.onW()).isEqualTo(21_000);

        world.restart("west");
        assertThat(world.view("west").shareW()).isEqualTo(21_000);
    }

    @Test
    void aRaisedShareWaitsUntilTheOtherHasGivenItUp() {
        allCharging();
        world.setPart("west", 1);
        world.setPart("east", 3);

        world.restart("east");
        world.run(World.SLOT.multipliedBy(2));
        assertThat(world.view("east").shareW()).isEqualTo(7000);
        assertThat(world.onW()).isEqualTo(28_000);

        world.restart("west");
        assertThat(world.view("east").shareW()).isEqualTo(7000);
        world.runSeconds(17);
        assertThat(world.view("east").shareW()).isEqualTo(21_000);
        assertThat(east).filteredOn(Bay::isOn).hasSize(3);
    }

    @Test
    void aShareIsNotGivenUpWhileAnOfflineChargerHasTurnsAheadOnIt() {
        allCharging();
        world.setPart("west", 1);
        world.setPart("east", 3);
        world.restart("east");
        world.kill("west");
        world.boot("west");
        west.forEach(Bay::disconnect);
        world.run(World.SLOT.multipliedBy(4));

        assertThat(world.view("east").awaited()).containsExactly("west");
    }

    @Test
    void goingBackToOldSettingsDoesNotBringTheOldShareBack() {
        allCharging();
        world.setPart("west", 1);
        world.setPart("east", 3);
        world.restart("east");
        world.restart("west");
        world.runSeconds(30);

        world.setPart("west", 3);
        world.setPart("east", 1);
        world.restart("west");
        world.run(World.SLOT);

        assertThat(world.view("west").shareW()).isEqualTo(7000);
    }

    @Test
    void theShareOfAMemberThatHasLeftIsTakenOnlyOnAnOperatorsWordEvenByANewMember() {
        allCharging();
        world.removeMember("east");
        world.site("north", 1, 28_000, "west");
        world.restart("west");
        world.boot("north");
        world.run(World.SLOT);
        assertThat(world.view("north").shareW()).isZero();
        assertThat(world.view("west").awaited()).containsExactly("east");

        east.forEach(Bay::unplug);
        world.deliver("north", new Event.ConfirmedFor(Set.of("east")));
        world.runSeconds(1);
        assertThat(world.view("north").shareW()).isEqualTo(7000);
    }

    @Test
    void aRestoredSiteUsesNothingUntilTheLoansThatItForgotHaveEnded() {
        world.start();
        int backup = world.disk("west").facts.size();
        east.forEach(bay -> bay.plugIn(100));
        world.runSeconds(5);
        assertThat(world.onW()).isEqualTo(28_000);

        world.kill("west");
        world.setLink("west", "east", false);
        world.disk("west").restore(backup);
        world.boot("west");
        west.forEach(bay -> bay.plugIn(100));
        world.runSeconds(60);
        world.restart("west");
        world.runToNextSlot();
        assertThat(west).noneMatch(Bay::isOn);

        world.setLink("west", "east", true);
        east.forEach(Bay::unplug);
        world.runSeconds(60);
        assertThat(west).noneMatch(Bay::isOn);

        world.runToNextSlot();
        assertThat(west).allMatch(Bay::isOn);
    }

    @Test
    void aRestoredSiteWaitsForTheOthersSinceTheLimitMayHaveFallen() {
        world.start();
        int backup = world.disk("west").facts.size();
        world.promise("east", new LimitProfile(List.of(new LimitProfile.Point(world.now(), 7000))));
        world.runSeconds(5);

        world.kill("west");
        world.setLink("west", "east", false);
        world.disk("west").restore(backup);
        world.boot("west");
        west.forEach(bay -> bay.plugIn(100));
        world.run(World.SLOT.multipliedBy(3));
        assertThat(west).noneMatch(Bay::isOn);

        world.setLink("west", "east", true);
        world.runSeconds(5);
        assertThat(world.onW()).isEqualTo(7000);
    }

    @Test
    void aRestoredSiteCountsEveryChargerUntilItHasBeenAdoptedAgain() {
        World lone = new World(1, 7000).site("depot", 1, 7000);
        Bay first = lone.bay("depot", 6600);
        Bay second = lone.bay("depot", 6600);
        lone.start();
        int backup = lone.disk("depot").facts.size();
        first.plugIn(50);
        lone.runSeconds(5);

        lone.kill("depot");
        lone.disk("depot").restore(backup);
        lone.boot("depot");
        first.disconnect();
        second.plugIn(50);
        lone.run(World.SLOT);
        assertThat(second.starts).isZero();

        first.connect();
        lone.runSeconds(17);
        assertThat(second.isOn()).isTrue();
    }

    private void allCharging() {
        world.start();
        world.bays.forEach(bay -> bay.plugIn(100));
        world.setLink("west", "east", false);
        world.runToNextSlot();
        world.setLink("west", "east", true);
        assertThat(world.onW()).isEqualTo(28_000);
    }

    private List<Bay> bays(String site) {
        return Stream.generate(() -> world.bay(site, 7000)).limit(4).toList();
    }
}
