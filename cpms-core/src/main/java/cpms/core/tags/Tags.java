package cpms.core.tags;

import cpms.core.settings.SiteSettings;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The stored tags at one moment. OCPP compares tags without regard to case. */
public final class Tags {

    public static final Tags NONE = new Tags(List.of());

    private final Map<String, Tag> byKey = new HashMap<>();

    public Tags(Collection<Tag> tags) {
        tags.forEach(tag -> byKey.put(key(tag.id()), tag));
    }

    /** The same for all spellings of one tag. */
    public static String key(String id) {
        return id.toUpperCase(Locale.ROOT);
    }

    public Collection<Tag> all() {
        return Collections.unmodifiableCollection(byKey.values());
    }

    public Optional<Tag> find(@Nullable String id) {
        return id == null ? Optional.empty() : Optional.ofNullable(byKey.get(key(id)));
    }

    /** A stored tag is good at every site, and one that is blocked or has expired at none. */
    public Tag.Verdict judge(@Nullable String id, SiteSettings.Access access, Instant time) {
        Tag tag = find(id).orElse(null);
        if (tag == null) {
            return access.admits(id) ? Tag.Verdict.ACCEPTED : Tag.Verdict.UNKNOWN;
        }
        return tag.verdictAt(time);
    }
}
