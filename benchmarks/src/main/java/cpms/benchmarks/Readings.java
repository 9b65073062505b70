package cpms.benchmarks;

import cpms.benchmarks.load.Charger;
import cpms.benchmarks.load.Fleet;
import cpms.benchmarks.load.Layout;
import cpms.benchmarks.load.Waits;
import cpms.benchmarks.servers.Backend;
import cpms.benchmarks.servers.Peer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "readings",
        description = "MeterValues a second, against a server that stores nothing, and a kill -9 under that load.")
final class Readings extends Benchmark {
    @Option(names = "--chargers")
    private int chargers = 1000;

    @Option(names = "--warm-up", description = "For each server.")
    private Duration warmUp = Duration.ofSeconds(40);

    @Option(names = "--duration")
    private Duration duration = Duration.ofSeconds(30);

    @Option(names = "--alone", description = "Leave the peer out.")
    private boolean isAlone;

    @Override
    void run() throws Exception {
        Layout layout = new Layout(chargers, 1);
        print("Readings from %s, each sent when the one before is answered", layout);
        double ours = ofCpms(layout);
        if (!isAlone) {
            print("  cpms / ocpp-rpc: %.2f", ours / ofPeer(layout));
        }
    }

    private double ofCpms(Layout layout) throws Exception {
        try (Backend backend = new Backend(layout)) {
            require(backend.store().isDurable(), "fsync and synchronous_commit are on");
            double rate;
            List<Charger> flooding;
            try (Fleet fleet = new Fleet(layout, backend.port())) {
                fleet.fill();
                rate = measure("cpms", fleet, Map.of("cpms", backend::cpu, "PostgreSQL", backend.store()::cpu));
                checkLimit(fleet);
                backend.killWithPostgres();
                flooding = fleet.chargers();
            }
            backend.start();
            List<Charger.Receipt> receipts =
                    flooding.stream().map(Charger::receipt).toList();
            long missing = backend.store().missing(receipts);
            print(
                    "  after kill -9 of cpms and PostgreSQL: %,d of %,d answered readings are missing",
                    missing,
                    receipts.stream().mapToLong(Charger.Receipt::readings).sum());
            require(missing == 0, "nothing acknowledged is lost");
            return rate;
        }
    }

    private double ofPeer(Layout layout) throws Exception {
        try (Peer peer = new Peer();
                Fleet fleet = new Fleet(layout, peer.port())) {
            fleet.await("connected", Charger::isConnected);
            fleet.chargers().forEach(Charger::plugIn);
            fleet.await("charging", Charger::hasCar);
            return measure("ocpp-rpc", fleet, Map.of("node", peer::cpu));
        }
    }

    private double measure(String server, Fleet fleet, Map<String, Callable<Duration>> processes) throws Exception {
        Map<String, Callable<Duration>> clocks = new TreeMap<>(processes);
        clocks.put("the chargers", () -> Backend.cpuOf(Stream.of(ProcessHandle.current())));
        fleet.flood();
        Thread.sleep(warmUp.toMillis());
        Map<String, Duration> before = read(clocks);
        Waits.Summary waits = during(duration, fleet.readings());
        double rate = waits.count() * 1000.0 / duration.toMillis();
        print("  %s: %,.0f a second; %s", server, rate, waits);
        read(clocks)
                .forEach((name, cpu) -> print(
                        "    CPU of %s: %.0f microseconds a reading",
                        name, cpu.minus(before.get(name)).toNanos() / 1e3 / waits.count()));
        return rate;
    }

    private static Map<String, Duration> read(Map<String, Callable<Duration>> clocks) throws Exception {
        Map<String, Duration> times = new TreeMap<>();
        for (Map.Entry<String, Callable<Duration>> clock : clocks.entrySet()) {
            times.put(clock.getKey(), clock.getValue().call());
        }
        return times;
    }
}
