package cpms.simulator.faults;

import cpms.core.settings.Circuit;
import cpms.core.settings.Phase;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One limit of a circuit, and the true load on it. */
final class Fuse {
    private final String site;
    private final Circuit circuit;
    private final @Nullable Phase phase;
    private long load;

    private Fuse(String site, Circuit circuit, @Nullable Phase phase) {
        this.site = site;
        this.circuit = circuit;
        this.phase = phase;
    }

    static Stream<Fuse> of(String site, Circuit circuit) {
        return circuit.unit() == Circuit.Unit.WATTS
                ? Stream.of(new Fuse(site, circuit, null))
                : Stream.of(Phase.values()).map(phase -> new Fuse(site, circuit, phase));
    }

    /** The current on each wired phase, rounded up. */
    static long milliamps(Scenario.Charger charger) {
        return milliamps(charger, charger.ratedW());
    }

    private static long milliamps(Scenario.Charger charger, long powerW) {
        return (long)
                Math.ceil(1000.0 * powerW / (Scenario.VOLTAGE * charger.wiring().size()));
    }

    /** One of a charger's outlets has gone from one power to another. */
    void draw(Scenario.Charger charger, long formerW, long powerW) {
        load += loadOf(charger, powerW) - loadOf(charger, formerW);
        if (load > circuit.limit()) {
            String unit = phase == null ? "W" : "mA on " + phase;
            throw new Breach(
                    Breach.Kind.OVERSHOOT,
                    site,
                    "%s draws %s under a limit of %s %s".formatted(circuit.name(), load, circuit.limit(), unit));
        }
    }

    boolean hasRoomFor(Scenario.Charger charger) {
        return load + loadOf(charger, charger.ratedW()) <= circuit.limit();
    }

    private long loadOf(Scenario.Charger charger, long powerW) {
        if (!circuit.chargers().contains(charger.id())) {
            return 0;
        }
        if (phase == null) {
            return powerW;
        }
        return charger.wiring().contains(phase) ? milliamps(charger, powerW) : 0;
    }
}
