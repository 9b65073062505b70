package cpms.ocpp.v201;

import cpms.ocpp.binding.Fields;
import cpms.ocpp.binding.Timestamps;
import cpms.ocpp.inbound.Reporter;
import cpms.ocpp.inbound.TagInfo;
import java.time.Instant;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** A driver's tag. */
record IdToken(@Nullable String idToken, @Nullable String type) {

    /** Our verdict on a tag. */
    record Info(
            String status,
            @Nullable ZonedDateTime cacheExpiryDateTime,
            @Nullable IdToken groupIdToken) {
        static Info of(TagInfo info) {
            Instant expiresAt = info.expiresAt();
            String group = info.group();
            return new Info(
                    info.status(),
                    expiresAt == null ? null : Timestamps.utc(expiresAt),
                    group == null ? null : new IdToken(group, "Central"));
        }
    }

    /** Null for the empty token of a charger that asks for none. */
    @Nullable
    String tag() {
        return Fields.optionalText(idToken);
    }

    Info verdict(Reporter reporter) {
        return Info.of(reporter.judge(tag()));
    }
}
