package cpms.config.settings;

import java.util.regex.Pattern;

/** A password or a token may be written as its SHA-256, so that the file gives nothing away. */
public final class Credentials {
    public static final String HASHED = "sha256:";

    private static final Pattern HASH = Pattern.compile(HASHED + "\\p{XDigit}{64}");

    private Credentials() {}

    static String read(Entry entry) {
        String text = entry.secret();
        if (text.startsWith(HASHED) && !HASH.matcher(text).matches()) {
            throw entry.error(entry.name() + " begins with " + HASHED
                    + "; follow that with 64 hexadecimal digits and nothing else");
        }
        return text;
    }
}
