package cpms.config.sessions;

import cpms.config.text.DateOrder;
import cpms.config.text.Decimals;
import cpms.config.text.Table;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How to read a log. Whatever is null is worked out from the file, or is not restricted.
 *
 * @param zone the zone of the days, and of times that have no offset; failing the file's own, UTC
 * @param from the first day of plug-in
 * @param to the first day of plug-in that is left out
 * @param decimalMark a point or a comma
 */
public record LogOptions(
        @Nullable ZoneId zone,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        @Nullable String siteColumn,
        @Nullable String startColumn,
        @Nullable String endColumn,
        @Nullable String energyColumn,
        @Nullable DateOrder dateOrder,
        @Nullable Character decimalMark,
        @Nullable EnergyUnit energyUnit,
        @Nullable String durationColumn,
        @Nullable DurationUnit durationUnit,
        @Nullable String sheet,
        boolean mostMayBeSkipped) {
    /** The whole file, as one site. */
    public static LogOptions in(@Nullable ZoneId zone) {
        return new LogOptions(zone, null, null, null, null, null, null, null, null, null, null, null, null, false);
    }

    /** How to read the numbers of a column with these cells. */
    Decimals decimals(Table table, Stream<String> cells) {
        return decimalMark == null
                ? Decimals.of(table, cells, "add --decimal-mark . or --decimal-mark ,")
                : Decimals.withMark(table, decimalMark);
    }
}
