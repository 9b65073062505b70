package cpms.simulator.visits;

import cpms.core.time.Timekeeper;
import cpms.simulator.chargers.SimulatedCharger;
import cpms.simulator.measure.Visit;
import java.util.Iterator;
import java.util.function.Consumer;

/** Brings a charger its cars, each at its time. */
public final class Arrivals {
    private static final String TAG = "SIMULATED";

    private Arrivals() {}

    /** Returns at once. The listener hears of each car as it plugs in, and must not block. */
    public static void play(
            SimulatedCharger charger, Iterator<Visit> visits, Timekeeper time, Consumer<Visit> listener) {
        if (!visits.hasNext()) {
            return;
        }
        Visit visit = visits.next();
        time.at(visit.arrival(), () -> {
            charger.plugIn(TAG, visit.needWh());
            listener.accept(visit);
            time.at(visit.departure(), () -> {
                charger.unplug();
                play(charger, visits, time, listener);
            });
        });
    }
}
