package cpms.config.profiles;

import static cpms.config.InputException.quote;

import cpms.config.text.CsvTable;
import cpms.config.text.Decimals;
import cpms.config.text.JsonTable;
import cpms.config.text.Row;
import cpms.config.text.Stamp;
import cpms.config.text.Table;
import cpms.config.text.Text;
import cpms.core.limits.LimitProfile;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;

/**
 * Reads limit profiles. Unlike a session log, a profile is taken whole or not at all: a row that was passed over
 * could leave a limit too high.
 */
public final class LimitProfiles {
    public static final int MAX_BYTES = 16 << 20;

    private static final BigDecimal MAX_KW = BigDecimal.valueOf(LimitProfile.MAX_W / 1000);

    private LimitProfiles() {}

    /** Reads rows of {@code time,kw}. Messages call the body {@code source}, and times with no offset are in the zone. */
    public static LimitProfile fromCsv(byte[] body, String source, ZoneId zone) {
        CsvTable table = CsvTable.of(Text.decode(body, source, MAX_BYTES, Text.WESTERN));
        return profile(table, Curve.inCsv(table), zone);
    }

    /** As {@link #fromCsv}, for {@code {"points": [{"start": "...", "kw": 12.5}]}}. */
    public static LimitProfile fromJson(byte[] body, String source, ZoneId zone) {
        JsonTable table = JsonTable.of(Text.decode(body, source, MAX_BYTES, Text.WESTERN), "points");
        return profile(table, Curve.inJson(table), zone);
    }

    private static LimitProfile profile(Table table, Curve curve, ZoneId zone) {
        Text text = table.text();
        if (curve.rows().size() > LimitProfile.MAX_POINTS) {
            throw text.error(
                    curve.rows().get(LimitProfile.MAX_POINTS).line(),
                    "a profile may not pass " + LimitProfile.MAX_POINTS
                            + " points; cover less time, or use longer steps");
        }
        Decimals decimals = Decimals.of(
                table,
                curve.rows().stream().map(row -> row.cell(curve.kwColumn())),
                "write it with no thousands separator, or with one decimal more");
        List<Timeline.Step> steps = curve.rows().stream()
                .map(row -> step(text, row, curve, decimals))
                .toList();
        return new LimitProfile(new Timeline(text, curve.timeHeading().zone(zone)).points(steps));
    }

    private static Timeline.Step step(Text text, Row row, Curve curve, Decimals decimals) {
        String time = row.cell(curve.timeColumn());
        Stamp stamp = Stamp.parse(time)
                .filter(parsed -> parsed.layout() == Stamp.Layout.SETTLED)
                .orElse(null);
        LocalDateTime local = stamp == null
                ? null
                : stamp.on(stamp.first(), stamp.second(), stamp.third()).orElse(null);
        if (stamp == null || local == null) {
            throw text.error(
                    row.line(),
                    quote(time) + " is not an ISO time; write it like 2025-01-31T18:00 or 2025-01-31T18:00+01:00");
        }
        String limit = row.cell(curve.kwColumn());
        BigDecimal kw = decimals.read(limit, row.line())
                .filter(value -> value.signum() >= 0 && value.compareTo(MAX_KW) <= 0)
                .orElseThrow(() -> text.error(
                        row.line(), "the limit is " + quote(limit) + "; write a number of kW from 0 to " + MAX_KW));
        long limitW = kw.movePointRight(3).setScale(0, RoundingMode.DOWN).longValueExact();
        return new Timeline.Step(row.line(), local, stamp.offset(), limitW);
    }
}
