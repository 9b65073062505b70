package cpms.server.logins;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;

/**
 * A person's password, salted and stretched. Unlike a {@link PasswordHash}, it costs the same every time, so the time of
 * an answer tells nothing.
 *
 * @param rounds stored with each hash, so that the number can be raised
 */
public record SlowHash(int rounds, String salt, Digest key) {
    private static final String SCHEME = "pbkdf2-sha256";
    private static final int ROUNDS = 600_000;

    public static SlowHash of(String password) {
        return of(password, ROUNDS);
    }

    public static SlowHash of(String password, int rounds) {
        String salt = Keys.random();
        return new SlowHash(rounds, salt, stretch(password, salt, rounds));
    }

    /** Matches nothing, and takes as long as any other to say so. */
    public static SlowHash decoy() {
        return new SlowHash(ROUNDS, Keys.random(), Digest.of(Keys.random()));
    }

    public static SlowHash fromStored(String stored) {
        String[] parts = stored.split(":", -1);
        return new SlowHash(Integer.parseInt(parts[1]), parts[2], new Digest(parts[3]));
    }

    public String toStored() {
        return String.join(":", SCHEME, String.valueOf(rounds), salt, key.hex());
    }

    public boolean matches(String password) {
        return key.matches(stretch(password, salt, rounds));
    }

    /** Keyboards differ in how they spell one and the same accented letter. */
    private static Digest stretch(String password, String salt, int rounds) {
        return Keys.stretch(Normalizer.normalize(password, Normalizer.Form.NFKC), salt.getBytes(UTF_8), rounds);
    }
}
