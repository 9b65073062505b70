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
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Cars come and go at twenty chargers, with room for eight, while PostgreSQL is away. A charger forgets a message once
 * it is answered, so one that was acknowledged and then lost would leave a session missing or wrong.
 */
@Order(2) // It mostly waits, so it starts early and other tests run meanwhile.
class DatabaseOutageTest {
    private static final long LIMIT_W = 400_000;
    private static final int CHARGERS = 20;

    @RegisterExtension
    final Stage stage = new Stage();

    private enum Fault {
        ORDERLY_STOP {
            @Override
            void strike(ProcessHandle postgres, Api api) {
                assertThat(Signal.INT.sendTo(postgres)).isTrue();
            }
        },

        /** Writes pile up while it hangs, and none of them survives, so any that was answered too early is missed. */
        HANG_THEN_CRASH {
            @Override
            void strike(ProcessHandle postgres, Api api) {
                assertThat(Signal.STOP.sendTo(postgres)).isTrue();
                List<ProcessHandle> workers = postgres.children().toList();
                try {
                    workers.forEach(Signal.STOP::sendTo);
                    await("the backend finds its database hung").until(() -> !api.isReady());
                } finally {
                    workers.forEach(ProcessHandle::destroyForcibly);
                    postgres.destroyForcibly();
                }
            }
        };

        abstract void strike(ProcessHandle postgres, Api api);
    }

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
            for (Fault fault : Fault.values()) {
                awaitCharging(traffic);
                JsonNode acknowledged = api.put(
                        "/sites/depot/profile",
                        "2099-01-01T00:00Z," + traffic.stays().size());

                try (Backend.Outage outage = backend.barPostgres()) {
                    fault.strike(backend.postgres().orElseThrow(), api);
                    await("the backend turns its chargers away")
                            .until(() -> !api.isReady() && chargers.stream().noneMatch(SimulatedCharger::isConnected));
                    int before = traffic.stays().size();
                    await("cars come and go meanwhile")
                            .until(() -> traffic.stays().size() > before + CHARGERS);
                    assertThat(api.isReady()).isFalse();
                    assertThat(api.get("/openapi.json").has("paths"))
                            .as("the adminToken needs no database")
                            .isTrue();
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
            // The next start would close a session whose stop was lost, with the right energy but too late.
            assertThat(api.list("/sessions"))
                    .allSatisfy(session -> assertThat(
                                    Instant.parse(session.get("stoppedAt").asText()))
                            .as("the stop of %s", session)
                            .isBeforeOrEqualTo(traffic.gone(session.get("tag").asText())));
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
