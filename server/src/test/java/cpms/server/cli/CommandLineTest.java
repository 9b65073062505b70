package cpms.server.cli;

import static cpms.server.cli.Run.run;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.config.settings.SettingsFile;
import cpms.db.sites.SessionFilter;
import cpms.server.node.Node;
import cpms.server.time.WallTime;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {

    /** Three cars in two garages, with room for one at a time. The short stay can have only 3.3 of its 9 kWh. */
    private static final String LOG = """
            garage;plug in;plug out;kWh
            north;14.01.2020 17:05;14.01.2020 21:00;6,6
            south;14.01.2020 17:10;14.01.2020 21:00;3,3
            south;14.01.2020 21:30;14.01.2020 22:00;9
            north;14.01.2020 18:00;;4
            """;

    @TempDir
    Path folder;

    @Test
    void initWritesAFileThatCheckPassesAndNeverOverwritesIt() throws IOException {
        Path file = folder.resolve("cpms.yaml");
        assertThat(run("init", "--config", file).status()).isZero();
        String written = Files.readString(file);

        assertThat(run("check", "--config", file, "--json").json().get("warnings"))
                .isEmpty();
        assertThat(run("init", "--config", file).status()).isEqualTo(2);
        assertThat(file).hasContent(written);
    }

    @Test
    void aFaultInTheSettingsIsNamedWithItsLineAndNoStackTrace() throws IOException {
        Path file = Files.writeString(folder.resolve("cpms.yaml"), "adminToken: abcdefghijklmnopqrst\nsloot: 10m\n");

        Run run = run("check", "--config", file);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("cpms.yaml:2", "slot").hasLineCount(1);
        assertThat(run.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "replay log.csv --limit-kw -3 --charger-kw 6.6, is not a power",
        "replay log.csv --limit-kw NaN --charger-kw 6.6, is not a power",
        "replay log.csv --limit-kw 9 --charger-kw 6.6 --timezone Oslo, Europe/Oslo",
        "replay log.csv --limit-kw 9 --charger-kw 6.6 --from 14.01.2020, is not a day",
        "replay log.csv --limit-kw 9 --charger-kw 6.6 --policy fifo, deadline",
        "replay missing.csv --limit-kw 9 --charger-kw 6.6, missing.csv",
        "demo --duration soon, is not a duration",
        "demo --speed 0, is not a speed",
        "serve --config missing.yaml, cpms init",
        "chargers --url http://127.0.0.1/ocpp, WebSocket",
        "chargers --url ws://127.0.0.1/ocpp --count 0, --count",
        "sevre, serve"
    })
    void badUsageEndsWithStatusTwoAndTheCure(String arguments, String cure) {
        Run run = run((Object[]) arguments.split(" ", -1));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cure).doesNotContain("Exception");
    }

    @ParameterizedTest
    @CsvSource({"--policy=deadline, 13.199", "--live, 13.1"})
    void aReplayDeliversTheNeedsUnderTheLimit(String mode, double leastKwh) throws IOException {
        Path log = Files.writeString(folder.resolve("log.csv"), LOG);

        JsonNode result = run(
                        "replay",
                        log,
                        mode,
                        "--site-column=garage",
                        "--timezone=Europe/Oslo",
                        "--limit-kw=7",
                        "--charger-kw=6.6",
                        "--json")
                .json();

        assertThat(result.get("sessions").asInt()).isEqualTo(3);
        assertThat(result.get("skipped").asInt()).isEqualTo(1);
        assertThat(result.get("requestedKwh").asDouble()).isEqualTo(13.2);
        assertThat(result.get("boundKwh").asDouble()).isEqualTo(13.2);
        assertThat(result.get("deliveredKwh").asDouble()).isBetween(leastKwh, 13.2);
        assertThat(result.get("peakKw").asDouble()).isEqualTo(6.6);
        assertThat(result.get("uncontrolledPeakKw").asDouble()).isEqualTo(13.2);
        assertThat(result.get("overshootKwh").doubleValue()).isZero();
    }

    @Test
    void simulatedChargersPlayThoseOfASettingsFile() throws IOException {
        Path file = Files.writeString(folder.resolve("cpms.yaml"), """
                listen: { ocpp: "127.0.0.1:0" }
                adminToken: abcdefghijklmnopqrst
                slot: 1h
                sites:
                  depot:
                    limitKw: 5
                    chargers:
                      - { id: A, kw: 3.3, password: first-password }
                      - { id: B, kw: 3.3, password: second-password }
                """);
        try (WallTime time = new WallTime();
                Node node = Node.start(SettingsFile.read(file, Map.of()), time)) {
            JsonNode result = run(
                            "chargers",
                            "--config",
                            file,
                            "--url",
                            "ws://127.0.0.1:" + node.ocppPort() + "/ocpp",
                            "--duration=10s",
                            "--json")
                    .json();

            assertThat(result.get("connected").asInt()).isEqualTo(2);
            assertThat(result.get("peakKw").asDouble()).isLessThan(5);
            assertThat(node.history()
                            .sessions()
                            .page(SessionFilter.ALL, null, 10)
                            .items())
                    .hasSize(2);
        }
    }
}
