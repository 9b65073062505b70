package cpms.simulator.chargers;

import cpms.core.time.SteppedTime;
import cpms.ocpp.rpc.OcppVersion;
import java.io.IOException;
import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** One charger of 6 kW and a scripted backend, on sped-up time. */
abstract class Bench {
    static final Instant START = Instant.parse("2030-01-01T00:00:00Z");

    final SteppedTime time = new SteppedTime(START);
    final Fleet fleet = new Fleet(time);
    ScriptedBackend backend;
    SimulatedCharger charger;

    @BeforeEach
    void listen() throws IOException {
        backend = new ScriptedBackend(time);
    }

    @AfterEach
    void close() {
        fleet.close();
        backend.close();
    }

    void connect(OcppVersion version) throws InterruptedException {
        charger = fleet.add(
                backend.address(),
                new ChargerSpec("BAY-1", ScriptedBackend.PASSWORD, version, 6000, 3, 230, ChargerSpec.Unit.W));
        runTo(0);
    }

    void plugIn(long roomWh) throws InterruptedException {
        charger.plugIn("TAG", roomWh);
        time.advanceTo(time.now());
    }

    void runTo(int seconds) throws InterruptedException {
        time.advanceTo(at(seconds));
    }

    static Instant at(int seconds) {
        return START.plusSeconds(seconds);
    }

    /** An absolute schedule from the start: pairs of a second and a limit in W. */
    static String schedule(int... periods) {
        return IntStream.range(0, periods.length / 2)
                .mapToObj(i -> "{startPeriod: %d, limit: %d}".formatted(periods[2 * i], periods[2 * i + 1]))
                .collect(Collectors.joining(
                        ",", "{chargingRateUnit: W, startSchedule: '" + START + "', chargingSchedulePeriod: [", "]}"));
    }
}
