package cpms.server.api.limits;

import cpms.core.limits.LimitProfile;
import cpms.server.web.Json;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.LongSummaryStatistics;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** A profile in brief, for its version and the audit trail. The checksum tells apart two that are alike in the rest. */
public record ProfileValues(
        long points,
        @Nullable BigDecimal lowestKw,
        @Nullable BigDecimal highestKw,
        @Nullable Long checksum) {
    public static ProfileValues of(LimitProfile profile) {
        if (profile.points().isEmpty()) {
            return new ProfileValues(0, null, null, null);
        }
        LongSummaryStatistics limitsW = new LongSummaryStatistics();
        CRC32 checksum = new CRC32();
        ByteBuffer bytes = ByteBuffer.allocate(2 * Long.BYTES);
        for (LimitProfile.Point point : profile.points()) {
            limitsW.accept(point.limitW());
            checksum.update(bytes.clear()
                    .putLong(point.start().getEpochSecond())
                    .putLong(point.limitW())
                    .flip());
        }
        return new ProfileValues(
                limitsW.getCount(), Json.kilo(limitsW.getMin()), Json.kilo(limitsW.getMax()), checksum.getValue());
    }
}
