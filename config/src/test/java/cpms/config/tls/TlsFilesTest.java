package cpms.config.tls;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cpms.config.InputException;
import cpms.config.settings.SettingsFile;
import io.netty.pkitesting.CertificateBuilder;
import io.netty.pkitesting.X509Bundle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TlsFilesTest {
    private static final Instant START = Instant.parse("2030-01-01T00:00:00Z");
    private static final Instant END = Instant.parse("2030-04-01T00:00:00Z");

    private static X509Bundle root;
    private static X509Bundle middle;
    private static X509Bundle ec;
    private static X509Bundle rsa;

    @TempDir
    Path folder;

    @BeforeAll
    static void issue() throws Exception {
        root = named("Root").setIsCertificateAuthority(true).buildSelfSigned();
        middle = named("Middle").setIsCertificateAuthority(true).buildIssuedBy(root);
        ec = named("ec").buildIssuedBy(middle);
        rsa = named("rsa").rsa2048().buildIssuedBy(middle);
    }

    @ParameterizedTest
    @CsvSource({"EC, false", "EC, true", "RSA, false", "RSA, true"})
    void readsKeysOfBothKindsInBothForms(String kind, boolean traditional) throws IOException {
        X509Bundle leaf = kind.equals("EC") ? ec : rsa;
        byte[] bare = PrivateKeyInfo.getInstance(leaf.getKeyPair().getPrivate().getEncoded())
                .getPrivateKey()
                .getOctets();

        Identity identity =
                identity(chainOf(leaf), traditional ? pem(kind + " PRIVATE KEY", bare) : leaf.getPrivateKeyPEM());

        assertThat(identity.key()).isEqualTo(leaf.getKeyPair().getPrivate());
        assertThat(identity.chain()).containsExactly(leaf.getCertificate(), middle.getCertificate());
    }

    @Test
    void oneUntidyFileReadsLikeTwoCleanOnes() throws IOException {
        String untidy = "Bag Attributes\n    friendlyName: é\n" + root.getCertificatePEM()
                + pem("EC PARAMETERS", new byte[8]) + ec.getPrivateKeyPEM().indent(4)
                + middle.getCertificatePEM().replaceAll("\\R", " ") + ec.getCertificatePEM();
        Files.writeString(folder.resolve("all.pem"), untidy.replaceAll("\\R", "\r\n"), UTF_16);

        TlsFiles files = section("{ certificate: all.pem }");

        assertThat(files.ports()).containsExactlyInAnyOrder(TlsFiles.Port.values());
        assertThat(files.read().identities().get(0).chain())
                .containsExactly(ec.getCertificate(), middle.getCertificate(), root.getCertificate());
    }

    @Test
    void wrongFilesAreNamedWithTheCause() throws Exception {
        String chain = chainOf(ec);
        String key = ec.getPrivateKeyPEM();
        assertRefused(chain, rsa.getPrivateKeyPEM(), "key.pem:1: this key belongs to no certificate in");
        assertRefused(chain, root.getPrivateKeyPEM(), "key.pem:1: this key belongs to no certificate in");
        assertRefused(key, chain, "cert.pem: it holds a block of PRIVATE KEY, but no certificate");
        assertRefused(chain, chain, "key.pem: it holds a block of CERTIFICATE, but no private key");
        assertRefused("", key, "cert.pem: it holds no certificate");
        assertRefused(chain, key + key, "this is a second private key");
        assertRefused(chain.substring(0, 200), key, "cert.pem:1: this CERTIFICATE has no END line");
        assertRefused("\n" + pem("CERTIFICATE", new byte[9]), key, "cert.pem:2: this CERTIFICATE is damaged");
        assertRefused(chain, pem("ENCRYPTED PRIVATE KEY", new byte[9]), "key.pem:1: the key is encrypted");
        assertRefused(
                chain,
                pem("RSA PRIVATE KEY", new byte[9])
                        .replaceFirst("\n", "\nProc-Type: 4,ENCRYPTED\nDEK-Info: AES-128-CBC,00\n\n"),
                "key.pem:1: the key is encrypted");
        assertRefused(chain, pem("OPENSSH PRIVATE KEY", new byte[9]), "TLS cannot use this OPENSSH PRIVATE KEY");
        X509Bundle edwards =
                named("ed").algorithm(CertificateBuilder.Algorithm.ed25519).buildIssuedBy(root);
        assertRefused(edwards.getCertificatePEM(), edwards.getPrivateKeyPEM(), "cannot use its kind of key");
        X509Bundle client = named("client").addExtendedKeyUsageClientAuth().buildIssuedBy(root);
        assertRefused(client.getCertificatePEM(), client.getPrivateKeyPEM(), "cert.pem: it is not for servers");
    }

    @Test
    void binaryFileIsToldHowToBeConverted() throws Exception {
        Path der = Files.write(folder.resolve("ca.cer"), root.getCertificate().getEncoded());

        assertThatThrownBy(() -> PemFile.read(der)).hasMessageContaining("ca.cer: it is binary, not PEM");
    }

    @Test
    void expiryIsAWarningForTwoWeeksAndThenAFault() throws IOException {
        TlsFiles.Contents contents =
                new TlsFiles.Contents(List.of(identity(chainOf(ec), ec.getPrivateKeyPEM())), List.of(), List.of());

        assertThat(contents.fault(START.minusSeconds(1)).orElseThrow()).contains("'CN=ec' is not valid until " + START);
        assertThat(contents.warning(END.minus(Duration.ofDays(15)))).isEmpty();
        assertThat(contents.warning(END.minus(Duration.ofDays(13))).orElseThrow())
                .contains("expires at " + END);
        assertThat(contents.fault(END)).isEmpty();
        assertThat(contents.fault(END.plusSeconds(1)).orElseThrow()).contains("expired at " + END);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            { chargerCa: ca.pem }                          | tls has no certificate
            { certificate: [a, b], key: c }                | different numbers of files
            { certificate: [a, b, c] }                     | lists 3 files
            { certificate: a, ports: [https] }             | it must be ocpp or http or peers
            { certificate: a, ports: [] }                  | ports is empty
            { certificate: a, key: "-----BEGIN pasted" }   | key is not a path
            """)
    void badSectionNamesItsLine(String yaml, String problem) {
        assertThatThrownBy(() -> section(yaml))
                .hasMessageContainingAll("cpms.yaml:3: ", problem)
                .hasMessageNotContaining("pasted");
    }

    @Test
    void aPeerCaAloneOpensNoPortToTls() throws IOException {
        assertThat(section("{ peerCa: ca.pem }"))
                .isEqualTo(new TlsFiles(List.of(), Set.of(), null, folder.resolve("ca.pem")));
    }

    private void assertRefused(String certificates, String key, String message) {
        assertThatThrownBy(() -> identity(certificates, key))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private Identity identity(String certificates, String key) throws IOException {
        Files.writeString(folder.resolve("cert.pem"), certificates);
        Files.writeString(folder.resolve("key.pem"), key);
        return section("{ certificate: cert.pem, key: key.pem }")
                .read()
                .identities()
                .get(0);
    }

    private TlsFiles section(String yaml) throws IOException {
        Path file = Files.writeString(
                folder.resolve("cpms.yaml"), "adminToken: t\nsites: { a: { limitKw: 1 } }\ntls: " + yaml);
        return SettingsFile.read(file, Map.of()).tls();
    }

    private static String chainOf(X509Bundle leaf) {
        return leaf.getCertificatePEM() + middle.getCertificatePEM();
    }

    private static String pem(String label, byte[] der) {
        return "-----BEGIN %s-----\n%s\n-----END %s-----\n"
                .formatted(label, Base64.getMimeEncoder().encodeToString(der), label);
    }

    private static CertificateBuilder named(String name) {
        return new CertificateBuilder().subject("CN=" + name).notBefore(START).notAfter(END);
    }
}
