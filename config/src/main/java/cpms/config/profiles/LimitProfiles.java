package cpms.config.profiles;

import cpms.config.text.CsvTable;
import cpms.config.text.JsonTable;
import cpms.config.text.Text;
import cpms.config.text.Workbook;
import cpms.core.limits.LimitProfile;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.regex.Pattern;

/**
 * Reads limit profiles. Unlike a session log, a profile is taken whole or not at all: a row that was passed over
 * could leave a limit too high.
 */
public final class LimitProfiles {
    public static final int MAX_BYTES = 16 << 20;

    private static final int SAMPLE_BYTES = 4096;

    /** Read as a western encoding, a Cyrillic word is a run of accented letters that no language has. */
    private static final Pattern CYRILLIC = Pattern.compile("[À-ÿ]{4}");

    /** A spreadsheet that expects another separator takes each line for one cell, and saves it in quotes. */
    private static final Pattern QUOTED_LINE = Pattern.compile("(?m)^\"([^\"\\n]*)\"$");

    private LimitProfiles() {}

    /**
     * Reads CSV, an xlsx workbook or JSON, whichever the bytes are.
     *
     * @param source what messages call the body
     * @param zone that of times with no offset, unless the options or the file name another
     */
    public static ProfileReading read(byte[] body, String source, ZoneId zone, ProfileOptions options) {
        Grid grid = Workbook.matches(body)
                ? Grid.of(Workbook.sheet(body, source, options.sheet(), Grid::hasPoints, "sheet="))
                : inText(body, source);
        return new Curve(grid, options, zone).read();
    }

    private static Grid inText(byte[] body, String source) {
        Text text = Text.decode(body, source, MAX_BYTES, fallback(body)).unwrapped();
        if (text.looksLikeJson()) {
            return Grid.ofJson(JsonTable.of(text, "points", LimitProfile.MAX_POINTS));
        }
        requireLineBreaks(text);
        return Grid.of(CsvTable.of(unquoted(text)));
    }

    private static Charset fallback(byte[] body) {
        String head = new String(body, 0, Math.min(body.length, SAMPLE_BYTES), Text.WESTERN);
        return CYRILLIC.matcher(head).find() ? Charset.forName("windows-1251") : Text.WESTERN;
    }

    private static Text unquoted(Text text) {
        boolean quoted =
                text.content().lines().filter(line -> !line.isEmpty()).allMatch(QUOTED_LINE.asMatchPredicate());
        return quoted
                ? new Text(text.source(), QUOTED_LINE.matcher(text.content()).replaceAll("$1"))
                : text;
    }

    /** {@code curl --data @file} joins a file's lines, and what is left could pass for one point with the wrong limit. */
    private static void requireLineBreaks(Text text) {
        String csv = text.content();
        if (csv.indexOf('\n') < 0
                && ",;\t".chars().anyMatch(separator -> csv.indexOf(separator) != csv.lastIndexOf(separator))) {
            throw text.error(
                    1,
                    "the CSV has no line breaks; put each point on a line, and with curl use --data-binary, not --data");
        }
    }
}
