package cpms.db.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The last entry of a backup, which lists all the others in order as {@code sha256sum} would. */
final class Checksums {
    static final String ENTRY = "SHA256SUMS";

    private final StringBuilder lines = new StringBuilder();

    static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    void add(String entry, MessageDigest digest) {
        lines.append(HexFormat.of().formatHex(digest.digest()))
                .append("  ")
                .append(entry)
                .append('\n');
    }

    byte[] bytes() {
        return lines.toString().getBytes(UTF_8);
    }
}
