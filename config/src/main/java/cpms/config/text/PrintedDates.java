package cpms.config.text;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites dates as programming languages and databases print them into a form that {@link Stamp} reads. */
final class PrintedDates {
    private record Rewrite(Pattern form, String plain) {
        Rewrite(String form, String plain) {
            this(Pattern.compile(form), plain);
        }
    }

    private static final String CLOCK = "\\d\\d?:\\d\\d(?::\\d\\d(?:[.,]\\d{1,9})?)?";
    private static final List<Rewrite> REWRITES = List.of(
            // SQL Server and C pad with spaces.
            new Rewrite(" {2,}", " "),
            // Python's pandas and NumPy: Timestamp('2024-03-05 18:07:09+0100', tz='Europe/Oslo')
            new Rewrite("^[a-z.\\d]+\\(['\"]([^'\"]+)['\"].*\\)$", "$1"),
            // .NET, whose number is in UTC whatever follows: /Date(1709662029000+0100)/
            new Rewrite("^/date\\((\\d{13})(?:[-+]\\d{4})?\\)/$", "$1"),
            // Microseconds and nanoseconds since the epoch
            new Rewrite("^(1\\d{12})(?:\\d{3}|\\d{6})$", "$1"),
            // Go and JavaScript name the zone after its offset: +0100 CET m=+0.5, and GMT+0100 (CET)
            new Rewrite("(\\d (?:gmt)?[-+]\\d{4}) (?:[a-z]{3,5}|[-+]\\d{2,4}|\\([^()]+\\))(?: m=\\S+)?$", "$1"),
            // C, Java, Perl and Ruby put the year last: Tue Mar 5 18:07:09 UTC 2024
            new Rewrite(
                    "^(?:[a-z]{3} )?([a-z]{3} \\d\\d?) (" + CLOCK + "(?: [ap]m)?(?: (?:utc|gmt)?[-+:\\d]*)?) (\\d{4})",
                    "$1 $3 $2"),
            // SAS and web servers: 05MAR2024:18:07:09
            new Rewrite("^(\\d\\d?/?[a-z]{3}/?\\d{2,4}):(?=\\d)", "$1 "),
            // SQL Server sets milliseconds off with a colon.
            new Rewrite("( \\d\\d?:\\d\\d:\\d\\d):(\\d{3})(?!\\d)", "$1.$2"),
            // The time before the date: 18:07 05/03/2024
            new Rewrite("^(" + CLOCK + "(?: ?[ap]m)?),? (\\d{1,4}[-./]\\d\\d?[-./]\\d{2,4})$", "$2 $1"));

    /** Python's own: datetime.datetime(2024, 3, 5, 18, 7) */
    private static final Pattern CONSTRUCTOR = Pattern.compile(
            "(?:datetime\\.)?datetime\\((\\d{4}), ?(\\d\\d?), ?(\\d\\d?), ?(\\d\\d?), ?(\\d\\d?)(?:, ?(\\d\\d?)(?:, ?\\d+)?)?(, ?tzinfo=<?[a-z.]*utc(?:\\(\\))?>?)?\\)");

    private PrintedDates() {}

    /** The text is in small letters. One that has none of these forms stays as it is. */
    static String plain(String text) {
        Matcher parts = CONSTRUCTOR.matcher(text);
        if (parts.matches()) {
            return String.format(
                    Locale.ROOT,
                    "%s-%s-%s %s:%02d:%02d%s",
                    parts.group(1),
                    parts.group(2),
                    parts.group(3),
                    parts.group(4),
                    Integer.parseInt(parts.group(5)),
                    Integer.parseInt(requireNonNullElse(parts.group(6), "0")),
                    parts.group(7) == null ? "" : "z");
        }
        String plain = text;
        for (Rewrite rewrite : REWRITES) {
            plain = rewrite.form().matcher(plain).replaceAll(rewrite.plain());
        }
        return plain;
    }
}
