package cpms.server.tls;

import static java.util.Objects.requireNonNull;

import cpms.config.InputException;
import cpms.config.tls.Identity;
import cpms.config.tls.TlsFiles;
import cpms.config.tls.TlsFiles.Port;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/** The JDK's TLS, set up from one reading of the files. No session is resumed from an earlier reading. */
final class Contexts {
    private static final char[] NO_PASSWORD = {};
    private static final int CACHED_SESSIONS = 1000;

    static {
        // Otherwise a TLS 1.2 client can have us sign without end. The JDK has no switch for a single engine.
        System.setProperty("jdk.tls.rejectClientInitiatedRenegotiation", "true");
    }

    private final TlsFiles.Contents contents;
    private final @Nullable Served served;

    private record Served(KeyManagerFactory keys, SSLContext context) {}

    Contexts(TlsFiles.Contents contents) {
        this.contents = contents;
        try {
            served = contents.identities().isEmpty() ? null : serve(contents);
        } catch (GeneralSecurityException | IOException e) {
            throw new InputException("Java cannot use the files in tls (" + e.getMessage() + "); check them", e);
        }
    }

    TlsFiles.Contents contents() {
        return contents;
    }

    KeyManagerFactory keys() {
        return requireNonNull(served).keys();
    }

    SSLEngine answering(Port port) {
        SSLEngine engine = requireNonNull(served).context().createSSLEngine();
        engine.setUseClientMode(false);
        SSLParameters parameters = parameters(port);
        parameters.setUseCipherSuitesOrder(true);
        parameters.setWantClientAuth(port == Port.OCPP && !contents.chargerCas().isEmpty());
        engine.setSSLParameters(parameters);
        return engine;
    }

    SSLEngine dialling(String host, int port) {
        try {
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(
                    null,
                    contents.peerCas().isEmpty()
                            ? null
                            : trusting(contents.peerCas()).getTrustManagers(),
                    null);
            SSLEngine engine = context.createSSLEngine(host, port);
            engine.setUseClientMode(true);
            SSLParameters parameters = parameters(Port.PEERS);
            parameters.setEndpointIdentificationAlgorithm("HTTPS");
            engine.setSSLParameters(parameters);
            return engine;
        } catch (GeneralSecurityException | IOException e) {
            throw new IllegalArgumentException("the trusted certificates cannot be used: " + e.getMessage(), e);
        }
    }

    private static SSLParameters parameters(Port port) {
        return new SSLParameters(Suites.of(port).toArray(String[]::new), Suites.PROTOCOLS.toArray(String[]::new));
    }

    private static Served serve(TlsFiles.Contents contents) throws GeneralSecurityException, IOException {
        KeyStore store = emptyStore();
        for (Identity each : contents.identities()) {
            store.setKeyEntry(
                    each.key().getAlgorithm(),
                    each.key(),
                    NO_PASSWORD,
                    each.chain().toArray(X509Certificate[]::new));
        }
        KeyManagerFactory keys = KeyManagerFactory.getInstance("SunX509");
        keys.init(store, NO_PASSWORD);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), trusting(contents.chargerCas()).getTrustManagers(), null);
        context.getServerSessionContext().setSessionCacheSize(CACHED_SESSIONS);
        return new Served(keys, context);
    }

    private static TrustManagerFactory trusting(List<X509Certificate> authorities)
            throws GeneralSecurityException, IOException {
        KeyStore store = emptyStore();
        for (X509Certificate authority : authorities) {
            store.setCertificateEntry(String.valueOf(store.size()), authority);
        }
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(store);
        return trust;
    }

    private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        return store;
    }
}
