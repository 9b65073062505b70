package cpms.server.cli;

import cpms.config.InputException;
import cpms.core.time.Timekeeper;
import cpms.server.time.WallTime;
import cpms.simulator.chargers.Fleet;
import cpms.simulator.chargers.SimulatedCharger;
import cpms.simulator.measure.Totals;
import cpms.simulator.visits.Arrivals;
import cpms.simulator.visits.MadeUpVisits;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "chargers",
        description = "Run simulated chargers, with cars that come and go, against any OCPP backend.")
final class ChargersCommand implements Callable<Integer> {

    /** Gives the backend time to adopt a charger. Until then its car would draw in full, as a real one does. */
    private static final Duration FIRST_CAR = Duration.ofSeconds(5);

    private static final int FASTEST = 1000;

    @Mixin
    private final FleetFlags fleetFlags = new FleetFlags();

    @Option(
            names = "--speed",
            paramLabel = "N",
            description = "Make stays and needs this many times smaller (default: ${DEFAULT-VALUE}).")
    private int speed = 1;

    @Option(names = "--seed", paramLabel = "N", description = "Chooses the cars (default: ${DEFAULT-VALUE}).")
    private long seed = 1;

    @Option(names = "--duration", paramLabel = "30s", description = "Stop after this long (default: at Ctrl-C).")
    private @Nullable Duration duration;

    @Mixin
    private final Output output = new Output();

    private final AtomicInteger sessions = new AtomicInteger();
    private Totals drawn = Totals.NONE;
    private long mostConnected;

    @Override
    public Integer call() throws InterruptedException {
        if (speed < 1 || speed > FASTEST) {
            throw new InputException("--speed must lie between 1 and " + FASTEST);
        }
        FleetFlags.Roster roster = fleetFlags.roster();
        try (StopSignal stop = new StopSignal();
                WallTime time = new WallTime();
                Fleet fleet = new Fleet(time, fleetFlags.authorities())) {
            roster.chargers().forEach(spec -> fleet.add(roster.backend(), spec));
            watch(fleet, time, stop);
            if (mostConnected == 0) {
                output.remark("No charger got through to " + roster.backend()
                        + "; is the backend up, and does it know their ids and passwords?"
                        + ("wss".equals(roster.backend().getScheme()) ? " A certificate of your own needs --ca." : ""));
                return 1;
            }
            report();
            stop.succeed();
        }
        return 0;
    }

    private void watch(Fleet fleet, Timekeeper time, StopSignal stop) throws InterruptedException {
        Progress display = new Progress(output.err());
        SplittableRandom seeds = new SplittableRandom(seed);
        Set<SimulatedCharger> visited = new HashSet<>();
        Instant end = duration == null ? Instant.MAX : time.now().plus(duration);
        Instant showAt = Instant.MIN;
        while (!stop.await(Duration.ofMillis(250)) && time.now().isBefore(end)) {
            Instant now = time.now();
            List<SimulatedCharger> chargers = fleet.chargers();
            List<SimulatedCharger> connected =
                    chargers.stream().filter(SimulatedCharger::isConnected).toList();
            for (SimulatedCharger charger : connected) {
                if (visited.add(charger)) {
                    MadeUpVisits visits = MadeUpVisits.firstAt(
                            now.plus(FIRST_CAR),
                            charger.spec().ratedW(),
                            ZoneId.systemDefault(),
                            1.0 / speed,
                            seeds.nextLong());
                    Arrivals.play(charger, visits, time, visit -> sessions.incrementAndGet());
                }
            }
            mostConnected = Math.max(mostConnected, connected.size());
            drawn = drawn.then(Totals.of(
                    chargers.stream().map(charger -> charger.takeTrace(now)).toList()));
            if (!now.isBefore(showAt)) {
                display.show(String.format(
                        Locale.ROOT,
                        "%d of %d chargers connected; %d cars, %d charging, %.1f kW",
                        connected.size(),
                        chargers.size(),
                        chargers.stream().filter(SimulatedCharger::hasCar).count(),
                        chargers.stream()
                                .filter(charger -> charger.powerW() > 0)
                                .count(),
                        chargers.stream().mapToLong(SimulatedCharger::powerW).sum() / 1000.0));
                showAt = now.plus(Progress.interval());
            }
        }
    }

    private void report() {
        double deliveredKwh = Scorecards.rounded(drawn.energyWh() / 1000);
        double peakKw = drawn.peakW() / 1000.0;
        output.result(
                String.format(
                        Locale.ROOT,
                        "%d sessions, %.3f kWh delivered, a peak of %.1f kW.",
                        sessions.get(),
                        deliveredKwh,
                        peakKw),
                Output.object()
                        .put("connected", mostConnected)
                        .put("sessions", sessions.get())
                        .put("deliveredKwh", deliveredKwh)
                        .put("peakKw", peakKw));
    }
}
