package cpms.server.tls;

import cpms.config.tls.TlsFiles.Port;
import java.util.List;
import java.util.stream.Stream;

/** The versions and cipher suites on offer, best first. Java leaves out those that its own policy forbids. */
public final class Suites {
    public static final List<String> PROTOCOLS = List.of("TLSv1.3", "TLSv1.2");

    private static final List<String> FORWARD_SECRET = List.of(
            "TLS_AES_128_GCM_SHA256",
            "TLS_AES_256_GCM_SHA384",
            "TLS_CHACHA20_POLY1305_SHA256",
            "TLS_ECDHE_ECDSA_WITH_AES_128_GCM_SHA256",
            "TLS_ECDHE_ECDSA_WITH_AES_256_GCM_SHA384",
            "TLS_ECDHE_ECDSA_WITH_CHACHA20_POLY1305_SHA256",
            "TLS_ECDHE_RSA_WITH_AES_128_GCM_SHA256",
            "TLS_ECDHE_RSA_WITH_AES_256_GCM_SHA384",
            "TLS_ECDHE_RSA_WITH_CHACHA20_POLY1305_SHA256");

    /** OCPP requires these of a backend, although they have no forward secrecy. */
    private static final List<String> FOR_CHARGERS_ONLY =
            List.of("TLS_RSA_WITH_AES_128_GCM_SHA256", "TLS_RSA_WITH_AES_256_GCM_SHA384");

    private Suites() {}

    public static List<String> of(Port port) {
        return port == Port.OCPP
                ? Stream.concat(FORWARD_SECRET.stream(), FOR_CHARGERS_ONLY.stream())
                        .toList()
                : FORWARD_SECRET;
    }
}
