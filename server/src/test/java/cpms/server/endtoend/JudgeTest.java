package cpms.server.endtoend;

import static cpms.server.endtoend.Stage.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** npm's {@code ocpp-rpc}, which holds the official schemas and none of our code, plays a charger of each version. */
class JudgeTest {
    private static final Path SCRIPTS = Path.of("src/test/js").toAbsolutePath();
    private static final String MISSING = "The OCPP judge needs Node 18 or later, and 'npm ci' in " + SCRIPTS;

    @RegisterExtension
    final Stage stage = new Stage();

    @TempDir
    Path folder;

    @BeforeEach
    void requireTheJudge() {
        boolean installed = isInstalled();
        if (Boolean.getBoolean("cpms.requireAll")) {
            assertThat(installed).as(MISSING).isTrue();
        } else if (!installed) {
            System.out.println("Skipped: " + MISSING);
        }
        assumeTrue(installed, MISSING);
    }

    @Test
    void wholeSessionsOfBothVersionsBreakNoSchema() throws IOException {
        Backend backend = startCourt();

        try (Judge v16 = new Judge(backend, "judge.js", "ocpp1.6");
                Judge v201 = new Judge(backend, "judge.js", "ocpp2.0.1")) {
            assertThat(v16.callsServed())
                    .contains("GetConfiguration", "ChangeConfiguration", "RemoteStartTransaction")
                    .contains("SetChargingProfile", "ClearChargingProfile");
            assertThat(v201.callsServed())
                    .contains("GetVariables", "SetVariables", "RequestStartTransaction")
                    .contains("SetChargingProfile", "ClearChargingProfile");
        }
        for (String charger : List.of("ocpp1.6", "ocpp2.0.1")) {
            assertThat(backend.api().sessions(charger))
                    .extracting(
                            session -> session.get("tag").asText(),
                            session -> session.get("energyWh").asLong(),
                            session -> session.hasNonNull("stoppedAt"))
                    .containsExactly(tuple("CPMS-REMOTE", 1500L, true), tuple("JUDGE", 1500L, true));
        }
    }

    @Test
    void everyOperationOfBothVersionsBreaksNoSchema() throws IOException {
        Backend backend = startCourt();

        try (Judge v16 = new Judge(backend, "operations.js", "ocpp1.6");
                Judge v201 = new Judge(backend, "operations.js", "ocpp2.0.1")) {
            assertThat(v16.callsServed()).contains("SignedUpdateFirmware", "GetDiagnostics");
            assertThat(v201.callsServed()).contains("UpdateFirmware", "GetLog");
        }
    }

    private Backend startCourt() throws IOException {
        return stage.backend("court").start("""
                sites:
                  court:
                    limitKw: 14
                    chargers:
                      - { id: ocpp1.6, kw: 6.6, password: "${PASSWORD}" }
                      - { id: ocpp2.0.1, kw: 6.6, password: "${PASSWORD}" }
                """).awaitReady();
    }

    private static boolean isInstalled() {
        try {
            Process probe = new ProcessBuilder("node", "-e", "require('ocpp-rpc')")
                    .directory(SCRIPTS.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return probe.onExit().join().exitValue() == 0;
        } catch (IOException noNode) {
            return false;
        }
    }

    /** A run of the script, as the charger that is named after its subprotocol. */
    private final class Judge implements AutoCloseable {
        private final Path output;
        private final Process process;

        Judge(Backend backend, String script, String protocol) throws IOException {
            output = folder.resolve(protocol);
            process = new ProcessBuilder(
                            "node",
                            script,
                            backend.ocppUrl().toString(),
                            protocol,
                            Stage.PASSWORD,
                            protocol,
                            backend.httpUrl().toString(),
                            Backend.TOKEN)
                    .directory(SCRIPTS.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile())
                    .start();
        }

        /** Waits for a verdict of no fault. */
        List<String> callsServed() throws IOException {
            await("the judge is done").until(() -> !process.isAlive());
            assertThat(process.exitValue()).as(Files.readString(output)).isZero();
            List<String> calls = Files.readAllLines(output);
            System.out.printf(
                    "Judge, %s: no schema fault in %s calls from cpms, or in its answers%n",
                    output.getFileName(), calls.size());
            return calls;
        }

        @Override
        public void close() {
            process.destroyForcibly();
        }
    }
}
