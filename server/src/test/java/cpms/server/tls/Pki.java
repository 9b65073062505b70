package cpms.server.tls;

import io.netty.pkitesting.CertificateBuilder;
import io.netty.pkitesting.X509Bundle;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.KeyStore;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;

/** A root and an issuing CA, made for one test. Its certificates last a day. */
public final class Pki {
    public static final String STORE_PASSWORD = "a-password-for-the-store";

    private final X509Bundle root;
    private final X509Bundle issuer;

    public Pki() throws Exception {
        root = named("Root").setIsCertificateAuthority(true).buildSelfSigned();
        issuer = named("Issuer").setIsCertificateAuthority(true).buildIssuedBy(root);
    }

    public static CertificateBuilder named(String name) {
        return new CertificateBuilder().subject("CN=" + name);
    }

    public static CertificateBuilder loopback(String name) {
        return named(name).addSanIpAddress("127.0.0.1");
    }

    public X509Bundle issue(CertificateBuilder certificate) throws Exception {
        return certificate.buildIssuedBy(issuer);
    }

    public Path writeRoot(Path file) throws IOException {
        return Files.writeString(file, root.getCertificatePEM());
    }

    public Path writeTrustStore(Path file) throws Exception {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        store.setCertificateEntry("root", root.getCertificate());
        try (OutputStream out = Files.newOutputStream(file)) {
            store.store(out, STORE_PASSWORD.toCharArray());
        }
        return file;
    }

    /** Writes a chain without its root, and the key. */
    public Path write(Path file, CertificateBuilder certificate) throws Exception {
        X509Bundle leaf = issue(certificate);
        Path draft = Files.writeString(
                file.resolveSibling("draft"),
                leaf.getCertificatePEM() + issuer.getCertificatePEM() + leaf.getPrivateKeyPEM());
        return Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    /** A client that trusts the root alone, and so needs to be served the whole chain. */
    public SSLContext client(KeyManager... own) throws Exception {
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(own, root.toTrustManagerFactory().getTrustManagers(), null);
        return context;
    }
}
