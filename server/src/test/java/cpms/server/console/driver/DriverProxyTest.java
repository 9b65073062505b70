package cpms.server.console.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.ocpp.rpc.OcppVersion;
import cpms.server.console.Browser;
import cpms.server.console.Depot;
import cpms.server.endtoend.Ports;
import cpms.server.programs.ServerProcess;
import cpms.server.tls.Pki;
import cpms.server.web.Json;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** A phone follows a printed code over TLS, through an nginx that is set up with the lines in the manual. */
class DriverProxyTest {
    private static final int PORT = Ports.free();
    private static final String PUBLIC_URL = "https://127.0.0.1:" + PORT;

    @RegisterExtension
    static final Depot DEPOT = new Depot("""
            publicUrl: "%s"
            sites:
              yard: { timezone: Europe/Oslo, limitKw: 11, chargers: [{ id: BAY, kw: 11, phases: 3, password: "${PASSWORD}" }] }
            """.formatted(PUBLIC_URL));

    @RegisterExtension
    final Browser browser = new Browser(DEPOT);

    @Test
    void driverStatesANeedAndTheProxyPassesNothingElse(@TempDir Path folder) throws Exception {
        Pki pki = new Pki();
        Path certificate = pki.write(folder.resolve("proxy.pem"), Pki.loopback("proxy"));
        DEPOT.connect("BAY", OcppVersion.V16, 11_000).plugIn("CARD", 50_000);
        DEPOT.pass(Duration.ofSeconds(20));
        String link = get("/chargers/BAY/outlets/1/link").get("url").asText();
        assertThat(link).startsWith(PUBLIC_URL + "/drive#");

        try (ServerProcess nginx = ServerProcess.nginx(certificate, PORT, locationsInTheManual())) {
            acceptOwnCertificate(true);
            browser.driver().executeCdpCommand("Network.setExtraHTTPHeaders", Map.of("headers", Map.of()));
            browser.driver().get(link);
            browser.sees("BAY", "How much")
                    .press("10 kWh")
                    .press("Tomorrow 07:00")
                    .press("Save")
                    .sees("Saved.");
            DEPOT.pass(Duration.ofSeconds(5));
            browser.sees("of 10 kWh", "Ready by");
            browser.driver().get("about:blank");

            assertThat(get("/sessions").at("/items/0/need/energyKwh").asDouble())
                    .isEqualTo(10);
            assertThat(Files.readAllLines(folder.resolve("access.log")))
                    .as("the page's requests, none of which may fail or show the key")
                    .anyMatch(line -> line.contains("PUT /drive/need"))
                    .noneMatch(line -> line.matches(".*HTTP/1.1\" (404|5..) .*"))
                    .noneMatch(line -> line.contains(URI.create(link).getFragment()));
            HttpClient client = HttpClient.newBuilder().sslContext(pki.client()).build();
            assertThat(status(client, "/drive")).isEqualTo(200);
            for (String path : List.of("/", "/login", "/metrics", "/api/v1/sites", "/assets/../metrics")) {
                assertThat(status(client, path)).as(path).isEqualTo(404);
            }
        } finally {
            acceptOwnCertificate(false);
        }
    }

    private static String locationsInTheManual() throws Exception {
        String manual = Files.readString(Path.of("../docs/drivers.md"));
        int start = manual.indexOf("location", manual.indexOf("```nginx"));
        return manual.substring(start, manual.indexOf("```", start)).replace("http://127.0.0.1:8080", DEPOT.url(""));
    }

    /** The browser knows nothing of the CA that this test makes. */
    private void acceptOwnCertificate(boolean accept) {
        browser.driver().executeCdpCommand("Security.setIgnoreCertificateErrors", Map.of("ignore", accept));
    }

    private static JsonNode get(String route) throws Exception {
        return Json.read(DEPOT.api("GET", route, "").getBytes(UTF_8));
    }

    private static int status(HttpClient client, String path) throws Exception {
        HttpRequest request =
                HttpRequest.newBuilder(URI.create(PUBLIC_URL + path)).build();
        return client.send(request, HttpResponse.BodyHandlers.discarding()).statusCode();
    }
}
