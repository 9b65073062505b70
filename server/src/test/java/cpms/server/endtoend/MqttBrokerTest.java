package cpms.server.endtoend;

import static cpms.server.endtoend.Stage.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.server.programs.Programs;
import cpms.server.programs.ServerProcess;
import cpms.server.tls.Pki;
import cpms.simulator.chargers.ChargerSpec;
import cpms.simulator.chargers.SimulatedCharger;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Four sites read one building's meter from Mosquitto: in the clear, over TLS, and in two ways that must fail. */
@Order(2) // It mostly waits, so it starts early and other tests run meanwhile.
class MqttBrokerTest {
    private static final long CAR_W = 11_000;
    private static final List<ChargerSpec> SPECS = Stage.specs("bay", CAR_W);
    private static final String TOPIC = "building/power";
    private static final String SITES = """
            sites:
              yard:
                limitKw: 22
                chargers: %s
                meter: &meter
                  { peakKw: 40, safeKw: 5, includesChargers: false, staleAfter: 8s, riseAfter: 1s, unit: kW,
                    field: [phases.0, phases.1, phases.2],
                    url: "mqtts://127.0.0.1:%d", topic: building/power, user: meter, password: "${PASSWORD}" }
              plain: { limitKw: 22, meter: { <<: *meter, url: "mqtt://127.0.0.1:%d" } }
              wrong-password: { limitKw: 22, meter: { <<: *meter, password: not-the-password } }
              wrong-host: { limitKw: 22, meter: { <<: *meter, url: "mqtts://127.0.0.1:%d" } }
            """;

    @RegisterExtension
    final Stage stage = new Stage();

    @TempDir
    Path folder;

    private final int plainPort = Ports.free();
    private final int tlsPort = Ports.free();
    private final int misnamedPort = Ports.free();
    private Api api;

    @Test
    void carFollowsTheBuildingThroughTheBrokersFailures() throws Exception {
        Pki pki = configureBroker();
        SimulatedCharger charger;
        try (ServerProcess broker = startBroker()) {
            publish("{\"phases\": [1, 1, 1]}", "--retain");
            Backend backend = stage.backend("yard")
                    .trusting(pki.writeTrustStore(folder.resolve("trusted.p12")))
                    .start(SITES.formatted(Stage.yaml(SPECS), tlsPort, plainPort, misnamedPort))
                    .awaitReady();
            api = backend.api();
            await("the retained message has gone out twice")
                    .until(() -> broker.log().split("Sending PUBLISH", -1).length > 2);
            awaitProblem("wrong-password", "check user and password");
            awaitProblem("wrong-host", "TLS failed");
            assertThat(List.of(limitW("yard"), limitW("plain"))).containsOnly(5000L);
            assertThat(meter("yard").get("reading").isNull()).isTrue();

            charger = stage.connect(backend, SPECS).get(0);
            api.awaitAdoption();
            charger.plugIn("TAG", 50_000);
            awaitEffect("[8, 8, 8.5]", 15_500, charger, CAR_W);
            awaitEffect("[12, 12, 12]", 4000, charger, 0);

            publish("x".repeat(70_000));
            awaitProblem("plain", "shorter messages");
            awaitEffect("[8, 8, 8]", 16_000, charger, CAR_W);

            // A broker that hangs closes no socket, so only the unanswered pings can show that it has gone.
            Signal.STOP.sendTo(broker.handle());
            await("the car falls back on the safe limit").until(() -> limitW("yard") == 5000 && charger.powerW() == 0);
            await("the broker is missed").until(() -> meter("yard").hasNonNull("problem"));
        }
        try (ServerProcess broker = startBroker()) {
            awaitEffect("[7, 7, 7]", 19_000, charger, CAR_W);
            assertThat(meter("yard").get("problem").isNull()).isTrue();
            assertThat(List.of(limitW("wrong-password"), limitW("wrong-host"))).containsOnly(5000L);
        }
    }

    private Pki configureBroker() throws Exception {
        Pki pki = new Pki();
        pki.write(folder.resolve("own.pem"), Pki.loopback("broker"));
        pki.write(folder.resolve("other.pem"), Pki.named("other").addSanDnsName("broker.example"));
        run("mosquitto_passwd", "-c", "-b", folder.resolve("passwords").toString(), "meter", Stage.PASSWORD);
        // Started by root, it would become a user who cannot read this folder.
        Files.writeString(folder.resolve("mosquitto.conf"), """
                user %s
                log_type all
                password_file passwords
                listener %d 127.0.0.1
                listener %d 127.0.0.1
                certfile own.pem
                keyfile own.pem
                listener %d 127.0.0.1
                certfile other.pem
                keyfile other.pem
                """.formatted(
                        System.getProperty("user.name"), plainPort, tlsPort, misnamedPort));
        return pki;
    }

    private ServerProcess startBroker() throws IOException {
        return new ServerProcess(folder, plainPort, "mosquitto", "-c", "mosquitto.conf");
    }

    /** Publishes a reading again and again, as a meter does, until both sites and the car have followed it. */
    private void awaitEffect(String phasesKw, long limitW, SimulatedCharger charger, long powerW) {
        await("the limit is " + limitW + " W").untilAsserted(() -> {
            publish("{\"phases\": " + phasesKw + "}");
            assertThat(List.of(limitW("yard"), limitW("plain"), charger.powerW()))
                    .containsExactly(limitW, limitW, powerW);
        });
    }

    private void awaitProblem(String site, String words) {
        await(site + " has a problem")
                .untilAsserted(
                        () -> assertThat(meter(site).get("problem").asText()).contains(words));
    }

    private JsonNode meter(String site) {
        return api.get("/sites/" + site + "/meter");
    }

    private long limitW(String site) {
        return meter(site).required("limitW").asLong();
    }

    private void publish(String message, String... flags) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-h", "127.0.0.1", "-p", String.valueOf(plainPort)));
        arguments.addAll(List.of("-u", "meter", "-P", Stage.PASSWORD, "-q", "1", "-t", TOPIC, "-m", message));
        arguments.addAll(List.of(flags));
        run("mosquitto_pub", arguments.toArray(String[]::new));
    }

    private static void run(String program, String... arguments) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(Programs.require(program).getPath()).redirectErrorStream(true);
        builder.command().addAll(List.of(arguments));
        Process process = builder.start();
        List<String> output = process.inputReader().lines().toList();
        assertThat(process.onExit().join().exitValue())
                .as("%s: %s", program, output)
                .isZero();
    }
}
