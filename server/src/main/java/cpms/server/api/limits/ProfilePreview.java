package cpms.server.api.limits;

import cpms.config.profiles.ProfileReading;
import cpms.core.limits.LimitProfile;
import cpms.server.api.limits.ProfileResource.PointItem;
import cpms.server.web.Json;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;

/** What a file would set, and how it was read. */
record ProfilePreview(
        String column,
        String unit,
        String timezone,
        String dateOrder,
        OffsetDateTime first,
        OffsetDateTime last,
        BigDecimal lowestKw,
        BigDecimal highestKw,
        List<String> warnings,
        List<PointItem> points) {

    /** A site's profile cannot lift the limit above that of the settings, but the group's can. */
    static ProfilePreview of(
            ProfileReading reading, List<PointItem> points, long settingsW, boolean isGroups, Instant now) {
        LongSummaryStatistics limitsW = reading.profile().points().stream()
                .mapToLong(LimitProfile.Point::limitW)
                .summaryStatistics();
        PointItem first = points.get(0);
        PointItem last = points.get(points.size() - 1);
        List<String> warnings = new ArrayList<>(reading.warnings());
        if (last.start().toInstant().isBefore(now)) {
            warnings.add("it is wholly in the past, so its last limit of "
                    + last.kw().toPlainString() + " kW would hold from now on");
        } else if (last.kw().signum() == 0) {
            warnings.add("it ends at 0 kW, so no car would charge from then until it is replaced");
        }
        if (first.start().toInstant().isAfter(now)) {
            warnings.add("it begins in the future, and until then no profile would hold");
        }
        if (limitsW.getMax() > settingsW && isGroups) {
            warnings.add("it lifts the group's limit to "
                    + Json.kilo(limitsW.getMax()).toPlainString() + " kW, above the "
                    + Json.kilo(settingsW).toPlainString()
                    + " kW of the settings, which would no longer hold; check the unit and the scale");
        } else if (limitsW.getMax() > settingsW) {
            warnings.add("it goes above the supply's ceiling of "
                    + Json.kilo(settingsW).toPlainString() + " kW, which still holds; check the unit and the scale");
        }
        return new ProfilePreview(
                reading.column(),
                reading.unit().symbol(),
                reading.zone().getId(),
                Json.word(reading.dateOrder()),
                first.start(),
                last.start(),
                Json.kilo(limitsW.getMin()),
                Json.kilo(limitsW.getMax()),
                warnings,
                points);
    }
}
