package cpms.server.endtoend;

import static cpms.server.endtoend.Stage.PASSWORD;
import static cpms.server.endtoend.Stage.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cpms.config.tls.PemFile;
import cpms.ocpp.rpc.OcppVersion;
import cpms.server.tls.Pki;
import cpms.simulator.chargers.ChargerSpec;
import cpms.simulator.chargers.Fleet;
import cpms.simulator.chargers.SimulatedCharger;
import io.netty.pkitesting.CertificateBuilder;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.Security;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** One process with an RSA and an EC certificate, and a charger of each security profile. */
class TlsTest {
    private static final String SETTINGS = """
            tls: { certificate: [ec.pem, rsa.pem], chargerCa: ca.pem }
            sites:
              yard:
                limitKw: 22
                chargers:
                  - { id: P1, kw: 7, phases: 1, password: "${PASSWORD}" }
                  - { id: P2, kw: 7, phases: 1, password: "${PASSWORD}", securityProfile: 2 }
                  - { id: P3, kw: 7, phases: 1, password: "${PASSWORD}", securityProfile: 3 }
                  - { id: P4, kw: 7, phases: 1, securityProfile: 3, certificateName: SN-0042 }
            """;

    @RegisterExtension
    final Stage stage = new Stage();

    private Pki pki;
    private Backend backend;

    @Test
    void servesEveryProfileAndFollowsARenewal() throws Exception {
        pki = new Pki();
        backend = stage.backend("yard");
        Path ca = pki.writeRoot(file("ca.pem"));
        pki.write(file("ec.pem"), Pki.loopback("old"));
        pki.write(file("rsa.pem"), Pki.loopback("rsa").rsa2048());
        backend.start(SETTINGS);
        await("it is ready")
                .failFast(() -> !backend.isRunning())
                .until(() -> backend.log().contains("Ready"));

        checkProfiles();
        checkSuites();
        try (Fleet fleet = new Fleet(stage.time(), PemFile.read(ca).certificates())) {
            URI secure = URI.create(backend.ocppUrl().toString().replace("ws:", "wss:"));
            SimulatedCharger charger = fleet.add(secure, Stage.spec("P2", OcppVersion.V201, 7000, ChargerSpec.Unit.W));
            await("a simulated charger connects").until(charger::isConnected);
        }
        checkRenewal();
        assertThat(backend.log()).doesNotContain("ERROR");
    }

    private void checkProfiles() throws Exception {
        assertThat(List.of(inTheClear("P1"), inTheClear("P2"), inTheClear("P3")))
                .containsExactly(101, 403, 403);
        SSLContext anonymous = pki.client();
        assertThat(knock(anonymous, "P1", PASSWORD)).isEqualTo(101);
        assertThat(knock(anonymous, "P2", PASSWORD)).isEqualTo(101);
        assertThat(knock(anonymous, "P3", PASSWORD)).isEqualTo(403);
        assertThat(knock(anonymous, "P3", "")).isEqualTo(401);

        assertThat(knock(holding(pki, Pki.named("P3,O=Yard")), "P3", "")).isEqualTo(101);
        assertThat(knock(holding(pki, Pki.named("P2")), "P2", "")).isEqualTo(101);
        assertThat(knock(holding(pki, Pki.named("P9")), "P9", "")).isEqualTo(401);
        assertThat(knock(holding(pki, Pki.named("SN-0042")), "P4", "")).isEqualTo(101);
        assertThat(knock(holding(pki, Pki.named("P4")), "P4", "")).isEqualTo(403);
        for (String name : List.of("SN-0042", "P2", "p3", "P3,CN=P2", "P2,O=CN\\=P3")) {
            assertThat(knock(holding(pki, Pki.named(name)), "P3", PASSWORD))
                    .as(name)
                    .isEqualTo(403);
        }
        Instant past = Instant.now().minusSeconds(60);
        for (SSLContext untrusted : List.of(
                holding(new Pki(), Pki.named("P3")),
                holding(pki, Pki.named("P3").notAfter(past)),
                holding(pki, Pki.named("P3").addExtendedKeyUsageServerAuth()))) {
            assertThatThrownBy(() -> knock(untrusted, "P3", "")).isInstanceOf(IOException.class);
        }
        await("the cause is logged").until(() -> backend.log().contains("Refused TLS from"));
    }

    private void checkSuites() throws Exception {
        List<String> required = new ArrayList<>(List.of(
                "TLS_AES_128_GCM_SHA256",
                "TLS_ECDHE_ECDSA_WITH_AES_128_GCM_SHA256",
                "TLS_ECDHE_ECDSA_WITH_AES_256_GCM_SHA384"));
        if (!Security.getProperty("jdk.tls.disabledAlgorithms").contains("TLS_RSA_")) {
            required.addAll(List.of("TLS_RSA_WITH_AES_128_GCM_SHA256", "TLS_RSA_WITH_AES_256_GCM_SHA384"));
        }
        for (String suite : required) {
            assertThat(servedName(backend.ocppUrl(), suite)).isEqualTo(suite.contains("RSA") ? "CN=rsa" : "CN=old");
        }
        for (URI url : List.of(backend.ocppUrl(), backend.httpUrl())) {
            assertThatThrownBy(() -> servedName(url, "TLS_ECDHE_ECDSA_WITH_AES_128_CBC_SHA"))
                    .isInstanceOf(IOException.class);
        }
        try (RawClient secure = new RawClient(socket(pki.client(), backend.httpUrl()))) {
            assertThat(secure.get("/api/v1/sites", "Authorization: Bearer " + Backend.TOKEN))
                    .isEqualTo(200);
        }
        assertThat(backend.api().isReady()).as("plain HTTP is answered").isFalse();
    }

    private void checkRenewal() throws Exception {
        String suite = "TLS_ECDHE_ECDSA_WITH_AES_128_GCM_SHA256";
        try (RawClient connected = new RawClient(socket(pki.client(), backend.ocppUrl()))) {
            assertThat(connected.knock("P2", PASSWORD)).isEqualTo(101);
            Files.writeString(file("ec.pem"), "half written");
            await("the bad file is noticed").until(() -> backend.log().contains("the old ones stay in use"));
            assertThat(servedName(backend.ocppUrl(), suite)).isEqualTo("CN=old");

            pki.write(file("ec.pem"), Pki.loopback("new"));

            await("the new file is noticed").until(() -> backend.log().contains("new connections use them"));
            assertThat(servedName(backend.ocppUrl(), suite)).isEqualTo("CN=new");
            assertThat(servedName(backend.httpUrl(), suite)).isEqualTo("CN=new");
            assertThat(connected.call("[2,\"h\",\"Heartbeat\",{}]")).startsWith("[3,\"h\"");
        }
    }

    private int inTheClear(String id) throws IOException {
        try (RawClient client = RawClient.to(backend.ocppUrl())) {
            return client.knock(id, PASSWORD);
        }
    }

    private int knock(SSLContext context, String id, String password) throws IOException {
        try (RawClient client = new RawClient(socket(context, backend.ocppUrl()))) {
            return client.knock(id, password);
        }
    }

    private String servedName(URI url, String suite) throws Exception {
        try (SSLSocket socket = socket(pki.client(), url)) {
            socket.setEnabledCipherSuites(new String[] {suite});
            socket.startHandshake();
            return ((X509Certificate) socket.getSession().getPeerCertificates()[0])
                    .getSubjectX500Principal()
                    .getName();
        }
    }

    private SSLContext holding(Pki issuer, CertificateBuilder certificate) throws Exception {
        return pki.client(
                issuer.issue(certificate).toKeyManagerFactory("SunX509").getKeyManagers());
    }

    private Path file(String name) {
        return backend.settingsFile().resolveSibling(name);
    }

    private static SSLSocket socket(SSLContext context, URI url) throws IOException {
        return (SSLSocket) context.getSocketFactory().createSocket(url.getHost(), url.getPort());
    }
}
