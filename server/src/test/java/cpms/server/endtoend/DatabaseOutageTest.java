package cpms.server.endtoend;

import static cpms.server.endtoend.Stage.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.simulator.chargers.ChargerSpec;
import cpms.simulator.chargers.SimulatedCharger;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Cars come and go at twenty chargers, with room for eight, while PostgreSQL is away. A charger forgets a message once
 * it is answered, so one that was acknowledged and then lost would leave a session missing, open or wrong.
 */
class DatabaseOutageTest {
    private static final long LIMIT_W = 400_000;
    private static final int CHARGERS = 20;

    @RegisterExtension
    final Stage stage = new Stage();

    @Test
    void nothingAcknowledgedIsLostAndChargingResumesUnaided() throws IOException {
        List<ChargerSpec> specs = Stage.specs(
                "bay", LongStream.generate(() -> 50_000).limit(CHARGERS).toArray());
        Backend backend = stage.backend("depot")
                .start("sites: { depot: { limitKw: 400, chargers: %s } }".formatted(Stage.yaml(specs)))
                .awaitReady();
        Api api = backend.api();
        List<SimulatedCharger> chargers = stage.connect(backend, specs);
        api.awaitAdoption();
        Meter meter = stage.meter(chargers);
        List<Long> recoveriesMs = new ArrayList<>();

        try (Traffic traffic = new Traffic(chargers)) {
            // To PostgreSQL, INT is an orderly stop. QUIT is a crash, from which it recovers through its log.
            for (Signal signal : List.of(Signal.INT, Signal.QUIT)) {
                awaitCharging(traffic);
                JsonNode acknowledged = api.put(
                        "/sites/depot/profile",
                        "2099-01-01T00:00Z," + traffic.stays().size());

                try (Backend.Outage outage = backend.stopPostgres(signal)) {
                    await("the backend turns its chargers away")
                            .until(() -> !api.isReady() && chargers.stream().noneMatch(SimulatedCharger::isConnected));
                    int before = traffic.stays().size();
                    await("cars come and go meanwhile")
                            .until(() -> traffic.stays().size() > before + 2 * CHARGERS);
                    assertThat(api.isReady()).isFalse();
                }

                Instant mended = Instant.now();
                backend.awaitReady();
                await("the chargers are back").until(() -> chargers.stream().allMatch(SimulatedCharger::isConnected));
                recoveriesMs.add(Duration.between(mended, Instant.now()).toMillis());
                assertThat(api.get("/sites/depot/profile")).isEqualTo(acknowledged);
            }
            awaitCharging(traffic);
            traffic.drain();

            Books books = new Books(api);
            books.verifySessions(traffic.stays());
            int profiles = books.verifyProfiles(chargers);
            assertThat(meter.peakW()).isLessThanOrEqualTo(LIMIT_W);
            System.out.printf(
                    "Database outages: peak %s W of %s; all %s sessions and %s profiles stored; chargers back in %s ms%n",
                    meter.peakW(), LIMIT_W, traffic.stays().size(), profiles, recoveriesMs);
        }
    }

    /** Waits until as many more cars as there are chargers have left with some energy. */
    private static void awaitCharging(Traffic traffic) {
        int before = traffic.stays().size();
        await("cars are charged")
                .until(() -> traffic.stays().stream()
                                .skip(before)
                                .filter(stay -> stay.energyWh() > 1)
                                .count()
                        >= CHARGERS);
    }
}
