package cpms.ocpp.inbound;

import cpms.core.settings.SiteSettings;
import cpms.core.tags.Tag;
import cpms.core.tags.Tags;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a charger is told of a tag, in an answer or in its local list. */
public record TagInfo(
        Tag.Verdict verdict,
        @Nullable Instant expiresAt,
        @Nullable String group) {
    /** The verdict in the word that both versions have for it. */
    public String status() {
        return switch (verdict) {
            case ACCEPTED -> "Accepted";
            case BLOCKED -> "Blocked";
            case EXPIRED -> "Expired";
            case UNKNOWN -> "Invalid";
        };
    }

    public static TagInfo of(@Nullable String id, Tags tags, SiteSettings.Access access, Instant now) {
        Optional<Tag> stored = tags.find(id);
        return new TagInfo(
                tags.judge(id, access, now),
                stored.map(Tag::expiresAt).orElse(null),
                stored.map(Tag::group).orElse(null));
    }
}
