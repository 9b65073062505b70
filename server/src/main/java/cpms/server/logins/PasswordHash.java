package cpms.server.logins;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cpms.config.settings.Credentials;
import cpms.ocpp.rpc.OcppVersion;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A charger's password, hashed. One that we generate is too random to be guessed at any speed, so SHA-256 will do. One
 * that a person chose is salted and stretched as well, as far as lets a whole fleet log in at once. Thread-safe.
 */
public final class PasswordHash {
    private static final String STRETCHED = "pbkdf2-sha256:";

    /** About 2 ms of CPU. The number is stored with each hash, so it can be raised. */
    private static final int ROUNDS = 2000;

    private static final int SALT_BYTES = 16;
    private static final int KEY_BYTES = 20;
    private static final String ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
    private static final Pattern HEX = Pattern.compile("(?:\\p{XDigit}{2})++");
    private static final SecureRandom RANDOM = new SecureRandom();

    private final String stored;

    /** Known for a stretched hash once the password has been seen. From then on not even a wrong one is stretched. */
    private volatile @Nullable Digest digest;

    private PasswordHash(String stored, @Nullable Digest digest) {
        this.stored = stored;
        this.digest = digest;
    }

    /**
     * A key of 119 random bits, in hexadecimal. The bytes that it stands for are letters and digits, because firmware
     * that sends them may stumble over a NUL or a colon.
     */
    public static String generate() {
        StringBuilder key = new StringBuilder();
        RANDOM.ints(KEY_BYTES, 0, ALPHABET.length()).forEach(index -> key.append(ALPHABET.charAt(index)));
        return HexFormat.of().formatHex(key.toString().getBytes(UTF_8));
    }

    /** For a password that was generated, or that is never stored. */
    public static PasswordHash quick(String password) {
        Digest digest = Digest.ofSetting(folded(password));
        return new PasswordHash(Credentials.HASHED + digest.hex(), digest);
    }

    public static PasswordHash stretched(String password) {
        Digest digest = Digest.ofSetting(folded(password));
        byte[] salt = new byte[SALT_BYTES];
        RANDOM.nextBytes(salt);
        String hash = stretch(digest, salt, ROUNDS).hex();
        return new PasswordHash(STRETCHED + ROUNDS + ":" + HexFormat.of().formatHex(salt) + ":" + hash, digest);
    }

    public static PasswordHash fromStored(String stored) {
        return stored.startsWith(STRETCHED) ? new PasswordHash(stored, null) : quick(stored);
    }

    /**
     * What a charger may have meant by the bytes that it sent, the likelier first. One of 1.6 is given its key in
     * hexadecimal, and sends either that text or the bytes that it stands for.
     */
    public static List<Digest> readings(byte[] given, OcppVersion version) {
        if (given.length == 0) {
            return List.of();
        }
        Digest asText = Digest.of(folded(new String(given, ISO_8859_1)).getBytes(ISO_8859_1));
        return version == OcppVersion.V16
                ? List.of(asText, Digest.of(HexFormat.of().formatHex(given).getBytes(UTF_8)))
                : List.of(asText);
    }

    public String toStored() {
        return stored;
    }

    /** Whether both are of one password. This one must have been made from its text. */
    public boolean isSameAs(PasswordHash other) {
        return other.matches(requireNonNull(digest));
    }

    public boolean matches(Digest offered) {
        Digest known = digest;
        if (known != null) {
            return known.matches(offered);
        }
        String[] parts = stored.split(":", -1);
        boolean right = stretch(offered, HexFormat.of().parseHex(parts[2]), Integer.parseInt(parts[1]))
                .matches(new Digest(parts[3]));
        if (right) {
            digest = offered;
        }
        return right;
    }

    /** Bytes have no letter case, so the text that stands for them must have none either. */
    private static String folded(String password) {
        return HEX.matcher(password).matches() ? password.toLowerCase(Locale.ROOT) : password;
    }

    private static Digest stretch(Digest digest, byte[] salt, int rounds) {
        return Keys.stretch(digest.hex(), salt, rounds);
    }
}
