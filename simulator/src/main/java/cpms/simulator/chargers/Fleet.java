package cpms.simulator.chargers;

import cpms.core.time.Timekeeper;
import cpms.ocpp.rpc.Lane;
import cpms.ocpp.rpc.RpcClient;
import java.net.URI;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Simulated chargers that share a few threads. Thread-safe. */
public final class Fleet implements AutoCloseable {
    private final Timekeeper time;
    private final RpcClient client;
    private final List<SimulatedCharger> chargers = new ArrayList<>();
    private boolean closed;

    public Fleet(Timekeeper time) {
        this(time, List.of());
    }

    /** The authorities are trusted for {@code wss} in place of Java's own, unless there are none. */
    public Fleet(Timekeeper time, List<X509Certificate> authorities) {
        this.time = time;
        this.client = new RpcClient(time, authorities);
    }

    /**
     * Adds a charger, which begins to connect and keeps trying.
     *
     * @param backend such as {@code ws://host:8887/ocpp}; the charger's id is appended
     */
    public synchronized SimulatedCharger add(URI backend, ChargerSpec spec) {
        if (closed) {
            throw new IllegalStateException("the fleet is closed");
        }
        if (backend.getHost() == null || !Arrays.asList("ws", "wss").contains(backend.getScheme())) {
            throw new IllegalArgumentException(backend + " is no WebSocket address; write it as ws://host:8887/ocpp");
        }
        Lane lane = client.lane();
        SimulatedCharger charger = new SimulatedCharger(
                spec,
                time,
                handler -> client.connect(lane, backend, spec.id(), spec.password(), spec.version(), handler));
        chargers.add(charger);
        charger.switchOn();
        return charger;
    }

    /** In the order in which they were added. */
    public synchronized List<SimulatedCharger> chargers() {
        return List.copyOf(chargers);
    }

    /** Hangs up for good. The chargers can still be measured. */
    @Override
    public void close() {
        synchronized (this) {
            closed = true;
            chargers.forEach(SimulatedCharger::close);
        }
        client.close();
    }
}
