package cpms.server.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The group's secret, and the source of all that is made from it. */
final class Secret {
    private static final String ALGORITHM = "HmacSHA256";
    private static final int NONCE_BYTES = 32;

    private final byte[] key;
    private final SecureRandom random = new SecureRandom();

    Secret(String secret) {
        if (secret.isEmpty()) {
            throw new IllegalArgumentException("a group that spans processes needs a secret; set group.secret");
        }
        key = secret.getBytes(UTF_8);
    }

    String nonce() {
        byte[] nonce = new byte[NONCE_BYTES];
        random.nextBytes(nonce);
        return HexFormat.of().formatHex(nonce);
    }

    /** Each part goes in after its length, so that no two lists give the same input. */
    byte[] derive(List<String> parts) {
        Mac mac = mac(key);
        for (String part : parts) {
            byte[] bytes = part.getBytes(UTF_8);
            mac.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
            mac.update(bytes);
        }
        return mac.doFinal();
    }

    static Mac mac(byte[] key) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(key, ALGORITHM));
            return mac;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every Java platform has " + ALGORITHM, e);
        }
    }
}
