package cpms.core.ledger;

import cpms.core.settings.ChargerSettings;
import cpms.core.settings.Circuit;
import cpms.core.settings.Phase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A site's circuits as plain numbers: one gauge for each limit in watts, and three for each in amperes. */
public final class Gauges {

    /** One limit. It has a phase if it is in amperes. */
    public record Gauge(Circuit circuit, @Nullable Phase phase) {}

    private final List<Gauge> gauges = new ArrayList<>();
    private final long[] limits;
    private List<Circuit> circuits = List.of();

    Gauges(List<Circuit> circuits) {
        rewire(circuits);
        limits = gauges.stream().mapToLong(gauge -> gauge.circuit().limit()).toArray();
    }

    /** Takes the same circuits, in the same order, with other chargers on them. */
    public void rewire(List<Circuit> rewired) {
        circuits = List.copyOf(rewired);
        gauges.clear();
        for (Circuit circuit : circuits) {
            if (circuit.unit() == Circuit.Unit.WATTS) {
                gauges.add(new Gauge(circuit, null));
            } else {
                Stream.of(Phase.values()).forEach(phase -> gauges.add(new Gauge(circuit, phase)));
            }
        }
    }

    public List<Gauge> all() {
        return Collections.unmodifiableList(gauges);
    }

    public List<Circuit> circuits() {
        return circuits;
    }

    public Load load(ChargerSettings charger, long powerW) {
        List<Load.Tap> taps = new ArrayList<>();
        for (int i = 0; i < gauges.size(); i++) {
            Phase phase = gauges.get(i).phase();
            if (gauges.get(i).circuit().chargers().contains(charger.id())
                    && (phase == null || charger.wiring().contains(phase))) {
                taps.add(new Load.Tap(i, phase == null ? powerW : charger.milliamps(powerW)));
            }
        }
        return new Load(powerW, List.copyOf(taps));
    }

    /** An empty site that may take so much power. */
    public Room room(long capW) {
        return new Room(capW, limits.clone());
    }

    public Rooms rooms(long[] capsW) {
        return new Rooms(capsW.length, slot -> room(capsW[slot]));
    }
}
