package cpms.core.agent;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.settings.Circuit;
import cpms.core.settings.Phase;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CircuitsTest {

    private static final long AT_16_A = 3680;

    private final World world = new World(1, 50_000).site("depot", 1, 50_000);

    @Test
    void eachPhaseIsKeptByItself() {
        Bay one = wired(AT_16_A, Phase.L1);
        Bay two = wired(AT_16_A, Phase.L1);
        Bay other = wired(AT_16_A, Phase.L2);
        Bay all = wired(3 * AT_16_A, Phase.values());
        circuit(32_000, Circuit.Unit.MILLIAMPS, one, two, other, all);
        plugInOneByOne();

        assertThat(world.bays).filteredOn(Bay::isOn).containsExactly(one, two, other);
        assertThat(world.view("depot").circuits())
                .extracting(SiteView.CircuitView::ledger)
                .containsExactly(32_000L, 16_000L, 0L);

        one.unplug();
        world.runSeconds(1);
        assertThat(all.isOn()).isTrue();
    }

    @Test
    void aFullCircuitLeavesItsPowerToCarsOnAnother() {
        List<Bay> bays = Stream.generate(() -> wired(6600, Phase.L1)).limit(5).toList();
        circuit(7000, Circuit.Unit.WATTS, bays.get(0), bays.get(1));
        circuit(14_000, Circuit.Unit.WATTS, bays.get(0), bays.get(1), bays.get(2), bays.get(3));
        plugInOneByOne();
        world.runToNextSlot();

        assertThat(bays).filteredOn(Bay::isOn).containsExactly(bays.get(0), bays.get(2), bays.get(4));
    }

    @Test
    void turnsAheadKeepTheCircuitWhileTheBackendIsDown() {
        List<Bay> bays =
                Stream.generate(() -> wired(AT_16_A, Phase.L3)).limit(3).toList();
        circuit(16_000, Circuit.Unit.MILLIAMPS, bays.toArray(Bay[]::new));
        world.start();
        bays.forEach(bay -> bay.plugIn(50).needs(3, Duration.ofHours(4)));
        world.runSeconds(5);

        world.kill("depot");
        for (int second = 0; second < 4 * 3600; second++) {
            world.runSeconds(1);
            assertThat(bays).filteredOn(bay -> bay.drawW() > 0).hasSizeLessThan(2);
        }
        assertThat(bays).allMatch(bay -> bay.energyWh >= 3000);
    }

    @Test
    void onlyCarsOnTheSameCircuitGiveWay() {
        Bay inside = wired(6600, Phase.L1);
        Bay rogue = wired(6600, Phase.L1);
        Bay outside = wired(6600, Phase.L1);
        circuit(7000, Circuit.Unit.WATTS, inside, rogue);
        plugInOneByOne();
        rogue.ignoresPlans = true;
        world.runSeconds(4);

        assertThat(world.bays).filteredOn(Bay::isOn).containsExactly(rogue, outside);
    }

    @Test
    void aCarThatTheGroupHasNoPowerForDoesNotHideASmallerOneOnItsCircuit() {
        World pair = new World(1, 22_000).site("a", 1, 50_000).site("b", 1, 50_000, "a");
        Bay big = pair.bay("a", 22_000);
        Bay small = pair.bay("a", 6600);
        Bay elsewhere = pair.bay("b", 1400);
        pair.circuits.add(new Circuit("riser", 25_000, Circuit.Unit.WATTS, Set.of(big.id, small.id)));
        pair.start();
        elsewhere.plugIn(50).needs(10, Duration.ofHours(1));
        pair.runSeconds(5);
        big.plugIn(100).needs(60, Duration.ofHours(5));
        small.plugIn(100).needs(10, Duration.ofHours(20));
        pair.runSeconds(5);

        assertThat(pair.bays).filteredOn(Bay::isOn).containsExactly(small, elsewhere);
    }

    private Bay wired(long ratedW, Phase... phases) {
        Bay bay = world.bay("depot", ratedW);
        bay.wiring = Set.of(phases);
        return bay;
    }

    private void circuit(long limit, Circuit.Unit unit, Bay... bays) {
        Set<String> ids = Stream.of(bays).map(bay -> bay.id).collect(Collectors.toSet());
        world.circuits.add(new Circuit("circuit" + world.circuits.size(), limit, unit, ids));
    }

    /** Each ranks below the one before. */
    private void plugInOneByOne() {
        world.start();
        for (Bay bay : world.bays) {
            bay.plugIn(50).needs(bay.ratedW / 1000.0, Duration.ofHours(5 + world.bays.indexOf(bay)));
            world.runSeconds(1);
        }
    }
}
