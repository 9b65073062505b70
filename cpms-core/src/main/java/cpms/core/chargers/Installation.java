package cpms.core.chargers;

import cpms.core.settings.Care;
import cpms.core.settings.ChargerSettings;
import cpms.core.settings.Circuit;
import cpms.core.settings.Control;
import cpms.core.settings.Phase;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * How a charger loads the supply. It is stored, so that a charger can still be counted once the settings have dropped it.
 *
 * @param circuits the names of those that feed it
 */
public record Installation(
        long ratedW, int phases, int voltage, Set<Phase> wiring, Duration settle, Set<String> circuits) {

    /** The most that chargers give on one phase. */
    private static final long ONE_PHASE_W = 7400;

    public Installation {
        wiring = Set.copyOf(wiring);
        circuits = Set.copyOf(circuits);
    }

    public static Installation of(ChargerSettings charger, List<Circuit> circuits) {
        return new Installation(
                charger.ratedW(),
                charger.phases(),
                charger.voltage(),
                charger.wiring(),
                charger.settle(),
                circuits.stream()
                        .filter(circuit -> circuit.chargers().contains(charger.id()))
                        .map(Circuit::name)
                        .collect(Collectors.toSet()));
    }

    /** For a charger of which only the rating was stored: it may load every phase of every circuit. */
    public static Installation anywhere(long ratedW, List<Circuit> circuits) {
        return new Installation(
                ratedW,
                ratedW > ONE_PHASE_W ? 3 : 1,
                230,
                Set.of(Phase.values()),
                Duration.ZERO,
                circuits.stream().map(Circuit::name).collect(Collectors.toSet()));
    }

    public ChargerSettings settings(String id, int outlets, Fitting fitting) {
        Control control = new Control(fitting.strategy(), null, false, false, fitting.defaultPerOutlet());
        return new ChargerSettings(id, ratedW, phases, voltage, outlets, wiring, settle, control, Care.NONE);
    }

    /** Puts a charger on its circuits. If one of them has lost its name, that may now be any. */
    public List<Circuit> connect(String id, List<Circuit> all) {
        boolean areKnown = all.stream().map(Circuit::name).toList().containsAll(circuits);
        return all.stream()
                .map(circuit -> !areKnown || circuits.contains(circuit.name()) ? circuit.feeding(id) : circuit)
                .toList();
    }
}
