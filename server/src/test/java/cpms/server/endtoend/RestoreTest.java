package cpms.server.endtoend;

import static cpms.server.endtoend.Stage.await;
import static org.assertj.core.api.Assertions.assertThat;

import cpms.simulator.chargers.ChargerSpec;
import cpms.simulator.chargers.SimulatedCharger;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The cars are changed after a backup, so the restored system finds transactions and plans that it has never heard of. There is room for one of the two. */
class RestoreTest {
    private static final long CAR_W = 22_000;
    private static final List<ChargerSpec> SPECS = Stage.specs("bay", CAR_W, CAR_W);

    @RegisterExtension
    final Stage stage = new Stage();

    @Test
    void restoredSystemTakesUpEachRunningTransactionOnce(@TempDir Path folder) throws IOException {
        String file = folder.resolve("cpms.zip").toString();
        Backend backend = stage.backend("yard")
                .start("sites: { yard: { limitKw: 22, chargers: %s } }".formatted(Stage.yaml(SPECS)))
                .awaitReady();
        Api api = backend.api();
        List<SimulatedCharger> chargers = stage.connect(backend, SPECS);
        api.awaitAdoption();
        Meter meter = stage.meter(chargers);
        List<String> saved = changeCars(chargers, api);
        favour(chargers.get(0), chargers.get(1), api);

        assertThat(backend.run("backup", file)).isZero();
        assertThat(backend.run("restore", file, "--replace")).isEqualTo(2);
        assertThat(backend.log()).contains("cpms is running on this database");
        List<String> unsaved = changeCars(chargers, api);
        favour(chargers.get(1), chargers.get(0), api);
        backend.stop(Signal.KILL);
        assertThat(backend.run("restore", file, "--replace")).isZero();
        assertThat(backend.log()).contains("since the backup work again", "--revoke");
        backend.start().awaitReady();

        await("both transactions are taken up")
                .until(() -> transactions(api, false).containsAll(unsaved));
        favour(chargers.get(0), chargers.get(1), api);
        assertThat(transactions(api, false)).containsExactlyInAnyOrderElementsOf(unsaved);
        assertThat(transactions(api, true)).containsExactlyInAnyOrderElementsOf(saved);

        List<String> next = changeCars(chargers, api);
        assertThat(transactions(api, false)).containsExactlyInAnyOrderElementsOf(next);
        assertThat(transactions(api, true)).hasSize(4).containsAll(unsaved).doesNotContainAnyElementsOf(next);
        assertThat(meter.peakW()).isEqualTo(CAR_W);
    }

    private static void favour(SimulatedCharger urgent, SimulatedCharger other, Api api) {
        api.stateNeed(urgent.spec().id(), 40_000, Instant.now().plus(Duration.ofHours(2)));
        api.stateNeed(other.spec().id(), 40_000, Instant.now().plus(Duration.ofDays(2)));
        await(urgent.spec().id() + " charges").until(() -> urgent.powerW() == CAR_W);
    }

    /** Gives the ids of the new transactions, once they are stored. */
    private static List<String> changeCars(List<SimulatedCharger> chargers, Api api) {
        for (SimulatedCharger charger : chargers) {
            charger.unplug();
            charger.plugIn("TAG", 50_000);
        }
        return await("the new cars have sessions")
                .until(
                        () -> chargers.stream()
                                .map(charger -> charger.transactionId().orElse("none yet"))
                                .toList(),
                        ids -> transactions(api, false).containsAll(ids));
    }

    private static List<String> transactions(Api api, boolean stopped) {
        return api.list("/sessions").stream()
                .filter(session -> session.hasNonNull("stoppedAt") == stopped)
                .map(session -> session.get("transactionId").asText())
                .toList();
    }
}
