package cpms.server.api.tags;

import cpms.config.Durations;
import cpms.core.tags.Tag;
import cpms.server.web.Json;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** A tag, as the API gives it. Its version is made from this. */
public record TagItem(
        String id,
        boolean blocked,
        @Nullable OffsetDateTime expiresAt,
        @Nullable String group,
        int priority,
        @Nullable BigDecimal energyKwh,
        @Nullable String stay) {

    public static TagItem of(Tag tag, ZoneId zone) {
        Long usualWh = tag.usualWh();
        Duration stay = tag.usualStay();
        return new TagItem(
                tag.id(),
                tag.blocked(),
                Json.timeOrNull(tag.expiresAt(), zone),
                tag.group(),
                tag.priority(),
                usualWh == null ? null : Json.kilo(usualWh),
                stay == null ? null : Durations.format(stay));
    }
}
