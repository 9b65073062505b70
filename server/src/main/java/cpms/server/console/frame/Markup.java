package cpms.server.console.frame;

import static java.nio.charset.StandardCharsets.UTF_8;

import cpms.server.web.Json;
import java.net.URLEncoder;
import java.util.Locale;

/** Values for attributes. The templates escape them for HTML; these are for what is nested within. */
public final class Markup {
    private Markup() {}

    /** A name as one step of a path, or as a value in a query. */
    public static String url(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    public static String json(Record value) {
        return Json.write(value).toString(UTF_8).strip();
    }

    /** A length in an SVG, from 0 to 100%. The content security policy allows no {@code style} attribute. */
    public static String percent(double part, double whole) {
        return String.format(Locale.ROOT, "%.2f%%", whole <= 0 ? 0 : Math.max(0, Math.min(100, 100 * part / whole)));
    }
}
