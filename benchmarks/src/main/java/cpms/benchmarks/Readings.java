package cpms.benchmarks;

import cpms.benchmarks.load.Charger;
import cpms.benchmarks.load.Fleet;
import cpms.benchmarks.load.Layout;
import cpms.benchmarks.load.Waits;
import cpms.benchmarks.servers.Backend;
import cpms.benchmarks.servers.Peer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The two servers take turns, since the speed of a shared machine drifts from one minute to the next. */
@Command(
        name = "readings",
        description = "MeterValues a second, against a server that stores nothing, and a kill -9 under that load.")
final class Readings extends Benchmark {
    private static final Duration TURN = Duration.ofSeconds(10);

    /** For a flood to get going, and to drain. */
    private static final Duration CHANGEOVER = Duration.ofMillis(500);

    @Option(names = "--chargers")
    private int chargers = 1000;

    @Option(names = "--warm-up", description = "For cpms. The peer gets one turn.")
    private Duration warmUp = Duration.ofMinutes(1);

    @Option(names = "--rounds", description = "Each gives either server 10 s.")
    private int rounds = 7;

    private record Turn(Waits.Summary waits, List<Long> microsAReading) {
        double rate() {
            return (double) waits.count() / TURN.toSeconds();
        }

        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "%,.0f a second, 99%% within %.0f ms, %s microseconds of CPU each",
                    rate(),
                    waits.p99Ms(),
                    microsAReading.stream().map(String::valueOf).collect(Collectors.joining(" + ")));
        }
    }

    @Override
    void run() throws Exception {
        Layout layout = new Layout(chargers, 1);
        print("Readings from %s, each sent when the one before is answered", layout);
        try (Backend backend = new Backend(layout)) {
            require(backend.store().isDurable(), "fsync and synchronous_commit are on");
            List<Charger> flooding;
            try (Fleet fleet = new Fleet(layout, backend.port())) {
                fleet.fill();
                flood(fleet, warmUp);
                race(layout, backend, fleet);
                checkLimit(fleet);
                fleet.flood();
                Thread.sleep(CHANGEOVER.toMillis());
                backend.killWithPostgres();
                flooding = fleet.chargers();
            }
            backend.start();
            checkStored(backend, flooding.stream().map(Charger::receipt).toList());
        }
    }

    private void race(Layout layout, Backend backend, Fleet ours) throws Exception {
        try (Peer peer = new Peer();
                Fleet theirs = new Fleet(layout, peer.port())) {
            theirs.await("connected", Charger::isConnected);
            theirs.chargers().forEach(Charger::plugIn);
            theirs.await("charging", Charger::hasCar);
            flood(theirs, TURN);
            List<Double> ratios = new ArrayList<>();
            for (int round = 0; round < rounds; round++) {
                Turn cpms = turn(ours, List.of(backend::cpu, backend.store()::cpu));
                Turn other = turn(theirs, List.of(peer::cpu));
                print("  cpms and PostgreSQL: %s%n  ocpp-rpc:            %s", cpms, other);
                ratios.add(cpms.rate() / other.rate());
            }
            ratios.sort(null);
            print(
                    "  cpms / ocpp-rpc: median %.2f (from %.2f to %.2f)",
                    ratios.get(rounds / 2), ratios.get(0), ratios.get(rounds - 1));
        }
    }

    private void checkStored(Backend backend, List<Charger.Receipt> receipts) throws Exception {
        long missing = backend.store().missing(receipts);
        print(
                "  after kill -9 of cpms and PostgreSQL: %,d of %,d answered readings are missing",
                missing, receipts.stream().mapToLong(Charger.Receipt::readings).sum());
        require(missing == 0, "nothing acknowledged is lost");
    }

    private static Turn turn(Fleet fleet, List<Callable<Duration>> clocks) throws Exception {
        fleet.flood();
        Thread.sleep(CHANGEOVER.toMillis());
        List<Duration> before = new ArrayList<>();
        for (Callable<Duration> clock : clocks) {
            before.add(clock.call());
        }
        Waits.Summary waits = during(TURN, fleet.readings());
        List<Long> micros = new ArrayList<>();
        for (int i = 0; i < clocks.size(); i++) {
            micros.add(Math.round(clocks.get(i).call().minus(before.get(i)).toNanos() / 1e3 / waits.count()));
        }
        drain(fleet);
        return new Turn(waits, micros);
    }

    private static void flood(Fleet fleet, Duration time) throws InterruptedException {
        fleet.flood();
        Thread.sleep(time.toMillis());
        drain(fleet);
    }

    private static void drain(Fleet fleet) throws InterruptedException {
        fleet.ebb();
        Thread.sleep(CHANGEOVER.toMillis());
    }
}
