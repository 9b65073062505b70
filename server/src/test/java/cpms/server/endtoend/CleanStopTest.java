package cpms.server.endtoend;

import static cpms.server.endtoend.Stage.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.simulator.chargers.ChargerSpec;
import cpms.simulator.chargers.SimulatedCharger;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CleanStopTest {
    private static final long LIMIT_W = 22_000;
    private static final List<ChargerSpec> SPECS = Stage.specs("bay", LIMIT_W, LIMIT_W);

    @RegisterExtension
    final Stage stage = new Stage();

    @Test
    void sigtermExitsWithZeroStopsPostgresAndLosesNothing() throws IOException {
        Backend backend = stage.backend("yard")
                .start("sites: { yard: { limitKw: 22, chargers: %s } }".formatted(Stage.yaml(SPECS)))
                .awaitReady();
        Api api = backend.api();
        List<SimulatedCharger> chargers = stage.connect(backend, SPECS);
        api.awaitAdoption();
        Meter meter = stage.meter(chargers);
        for (SimulatedCharger charger : chargers) {
            charger.plugIn("TAG", 50_000);
            api.stateNeed(charger.spec().id(), 40_000, Instant.now().plus(Duration.ofHours(8)));
        }
        await("a car charges").until(() -> meter.powerW() > 0);
        JsonNode profile = api.put("/sites/yard/profile", "time,kw\n2099-01-01T00:00Z,5\n");
        List<JsonNode> sessions = api.list("/sessions");
        List<JsonNode> commands = api.list("/commands");
        ProcessHandle postgres = backend.postgres().orElseThrow();

        int logged = backend.log().length();
        AtomicInteger stored = new AtomicInteger();
        for (int client = 0; client < 4; client++) {
            String prefix = "/tags/C" + client + "-";
            // Each goes on until the stop refuses it.
            var unused = CompletableFuture.runAsync(
                    () -> IntStream.range(0, 10_000).forEach(number -> {
                        api.put(prefix + number, "{}");
                        stored.incrementAndGet();
                    }),
                    task -> new Thread(task).start());
        }
        await("changes are under way").until(() -> stored.get() >= 8);
        assertThat(backend.stop(Signal.TERM)).isZero();

        assertThat(backend.postgres()).isEmpty();
        await("PostgreSQL has exited").until(() -> !Backend.isLivePostgres(postgres));
        assertThat(backend.log().substring(logged)).contains("Stopped.").doesNotContain("ERROR", "Exception");

        backend.start().awaitReady();
        assertThat(api.list("/tags")).hasSize(stored.get()).hasSameSizeAs(api.list("/audit?q=/tags/C"));
        assertThat(api.get("/sites/yard/profile")).isEqualTo(profile);
        assertThat(only(api.list("/sessions"), "id", "transactionId", "startedAt", "stoppedAt", "need"))
                .isEqualTo(only(sessions, "id", "transactionId", "startedAt", "stoppedAt", "need"));
        assertThat(only(api.list("/commands"), "id", "payload")).containsAll(only(commands, "id", "payload"));
        await("the chargers are back, and a car charges")
                .until(() -> chargers.stream().allMatch(SimulatedCharger::isConnected) && meter.powerW() > 0);
        assertThat(meter.peakW()).isEqualTo(LIMIT_W);
    }

    @Test
    void stopThatHasToWaitForPostgresSaysSoAndStillEndsCleanly() throws IOException {
        Backend backend =
                stage.backend("yard").start("sites: { yard: { limitKw: 22 } }").awaitReady();
        ProcessHandle postgres = backend.postgres().orElseThrow();

        Signal.STOP.sendTo(postgres);
        backend.signal(Signal.TERM);
        await("the wait is announced").until(() -> backend.log().contains("Still stopping"));
        Signal.CONT.sendTo(postgres);

        assertThat(backend.awaitExit()).isZero();
        assertThat(backend.postgres()).isEmpty();
    }

    private static List<List<JsonNode>> only(List<JsonNode> items, String... fields) {
        return items.stream()
                .map(item -> Stream.of(fields).map(item::required).toList())
                .toList();
    }
}
