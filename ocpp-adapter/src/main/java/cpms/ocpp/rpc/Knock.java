package cpms.ocpp.rpc;

import java.net.InetAddress;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A handshake that waits to be let in: who it says it is, and what it brought as proof. Thread-safe. */
public final class Knock {
    /**
     * The connection that a knock came on.
     *
     * @param certifiedName the common name in the client's certificate, if it showed one that a trusted CA issued
     */
    public record Origin(
            InetAddress address,
            boolean encrypted,
            @Nullable String certifiedName) {}

    private final String id;
    private final OcppVersion version;
    private final byte[] password;
    private final Origin origin;
    private final BooleanSupplier waiting;

    public Knock(String id, OcppVersion version, byte[] password, Origin origin, BooleanSupplier waiting) {
        this.id = id;
        this.version = version;
        this.password = password.clone();
        this.origin = origin;
        this.waiting = waiting;
    }

    public String id() {
        return id;
    }

    public OcppVersion version() {
        return version;
    }

    /** As it came, since in 1.6 it need not be text. Empty if none came with the id as the user. */
    public byte[] password() {
        return password.clone();
    }

    public Origin origin() {
        return origin;
    }

    /** The OCPP security profile in use: 1 in the clear, 2 over TLS, and 3 with a trusted certificate. */
    public int securityProfile() {
        if (origin.certifiedName() != null) {
            return 3;
        }
        return origin.encrypted() ? 2 : 1;
    }

    /** False once the socket has closed, and a verdict is no longer worth any work. */
    public boolean isWaiting() {
        return waiting.getAsBoolean();
    }
}
