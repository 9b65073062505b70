package cpms.server.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;

/**
 * What the two ends of a new connection have said in the open, and the proof and keys that follow from it. Both
 * nonces, both names and the role go into each, so none is of use on another connection or in the other direction.
 */
record Handshake(Secret secret, String dialler, String listener, String diallerNonce, String listenerNonce) {
    static final int PROTOCOL = 1;

    /** The dialler's proof. The listener's is its first sealed message. */
    String proof() {
        return HexFormat.of().formatHex(derive("dialler proof"));
    }

    boolean isProvedBy(String proof) {
        return MessageDigest.isEqual(proof().getBytes(UTF_8), proof.getBytes(UTF_8));
    }

    Seal diallerSeal() {
        return new Seal(derive("dialler key"), derive("listener key"));
    }

    Seal listenerSeal() {
        return new Seal(derive("listener key"), derive("dialler key"));
    }

    private byte[] derive(String purpose) {
        return secret.derive(
                List.of("cpms peers " + PROTOCOL, purpose, dialler, listener, diallerNonce, listenerNonce));
    }
}
