package cpms.server.logins;

import static java.nio.charset.StandardCharsets.UTF_8;

import cpms.config.settings.Credentials;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;

/** The SHA-256 of a secret or of a list, in hexadecimal. */
public record Digest(String hex) {
    public static Digest of(byte[] bytes) {
        try {
            return new Digest(HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    public static Digest of(String text) {
        return of(text.getBytes(UTF_8));
    }

    /** Of a token as the settings give it, which may be hashed already. */
    public static Digest ofSetting(String text) {
        return text.startsWith(Credentials.HASHED)
                ? new Digest(text.substring(Credentials.HASHED.length()).toLowerCase(Locale.ROOT))
                : of(text);
    }

    /** Unlike {@code equals}, this takes the same time wherever the two differ. */
    public boolean matches(Digest other) {
        return MessageDigest.isEqual(hex.getBytes(UTF_8), other.hex.getBytes(UTF_8));
    }

    @Override
    public String toString() {
        return "Digest";
    }
}
