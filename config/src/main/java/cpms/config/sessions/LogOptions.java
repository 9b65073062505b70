package cpms.config.sessions;

import cpms.config.text.DateOrder;
import java.time.LocalDate;
import java.time.ZoneId;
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
        @Nullable EnergyUnit energyUnit) {

    /** The whole file, as one site. */
    public static LogOptions in(@Nullable ZoneId zone) {
        return new LogOptions(zone, null, null, null, null, null, null, null, null, null);
    }
}
