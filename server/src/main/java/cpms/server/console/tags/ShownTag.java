package cpms.server.console.tags;

import cpms.config.Durations;
import cpms.core.tags.Tag;
import cpms.server.api.tags.TagItem;
import cpms.server.console.frame.LocalTimes;
import cpms.server.console.frame.Words;
import cpms.server.web.Json;
import cpms.server.web.Version;
import java.util.List;
import java.util.Objects;

/** A tag, in the words of its row and the values of its forms. */
public record ShownTag(Tag tag, LocalTimes times) {
    public static final List<Tag.Verdict> STATES =
            List.of(Tag.Verdict.ACCEPTED, Tag.Verdict.BLOCKED, Tag.Verdict.EXPIRED);

    /** Named as the API takes them. An empty text leaves a field out. */
    public record Form(
            String id,
            boolean blocked,
            String expiresAt,
            String group,
            int priority,
            String energyKwh,
            String stay,
            String version) {}

    public Tag.Verdict state() {
        return tag.verdictAt(times.now());
    }

    /** The CSS class of its state. */
    public String tone() {
        return switch (state()) {
            case ACCEPTED -> "good";
            case EXPIRED -> "warn";
            case BLOCKED, UNKNOWN -> "bad";
        };
    }

    /** A card that is valid until a day expires at the midnight after it, and is listed by that day. */
    public String expiry() {
        return tag.expiresAt() == null ? "" : times.until(tag.expiresAt());
    }

    /** {@code 12.5 kWh in 8 h}, or as much of that as it has. */
    public String need() {
        String energy = tag.usualWh() == null ? "" : Words.kwh(tag.usualWh());
        return tag.usualStay() == null
                ? energy
                : (energy.isEmpty() ? "Stays " : energy + " in ") + Words.duration(tag.usualStay());
    }

    public Form form() {
        return new Form(
                tag.id(),
                tag.blocked(),
                tag.expiresAt() == null ? "" : times.field(tag.expiresAt()),
                Objects.requireNonNullElse(tag.group(), ""),
                tag.priority(),
                tag.usualWh() == null ? "" : Json.kilo(tag.usualWh()).toPlainString(),
                tag.usualStay() == null ? "" : Durations.format(tag.usualStay()),
                Version.of(TagItem.of(tag, times.zone())));
    }
}
