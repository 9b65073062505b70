package cpms.server.endtoend;

import cpms.simulator.chargers.SimulatedCharger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Cars that come and go every few seconds, whether or not their chargers are online. Thread-safe. */
final class Traffic implements AutoCloseable {
    private static final long STEP_MS = 100;

    private final List<SimulatedCharger> chargers;
    private final Map<SimulatedCharger, Parked> parked = new HashMap<>();
    private final List<Books.Stay> stays = new ArrayList<>();
    private final Map<String, Instant> goneByTag = new HashMap<>();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private int steps;
    private boolean admitting = true;

    /** A charger that is offline begins the transaction at once, but in OCPP 1.6 has no id to show for it. */
    private record Parked(String tag, boolean cameOffline) {}

    Traffic(List<SimulatedCharger> chargers) {
        this.chargers = chargers;
        var unused = timer.scheduleWithFixedDelay(this::step, 0, STEP_MS, TimeUnit.MILLISECONDS);
    }

    /** The cars that have left. Each of them had a transaction. */
    synchronized List<Books.Stay> stays() {
        return List.copyOf(stays);
    }

    /** A moment just after a car left, and well before the next one came to its charger. */
    synchronized Instant gone(String tag) {
        return goneByTag.get(tag);
    }

    /** Lets no more cars in, and waits for the last to leave. */
    void drain() {
        synchronized (this) {
            admitting = false;
        }
        Stage.await("the last car leaves").until(() -> chargers.stream().noneMatch(SimulatedCharger::hasCar));
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }

    private synchronized void step() {
        SimulatedCharger charger = chargers.get(steps++ % chargers.size());
        Parked car = parked.get(charger);
        if (car != null && (car.cameOffline() || charger.transactionId().isPresent())) {
            charger.unplug();
            parked.remove(charger);
            stays.add(new Books.Stay(car.tag(), charger.deliveredWh()));
            goneByTag.put(car.tag(), Instant.now());
        } else if (car == null && admitting) {
            String tag = "CAR-" + steps;
            boolean wasOffline = !charger.isConnected();
            charger.plugIn(tag, 50_000);
            parked.put(charger, new Parked(tag, wasOffline && !charger.isConnected()));
        }
    }
}
