package cpms.server.web;

import cpms.core.time.Slot;
import cpms.core.time.Stretch;
import java.time.OffsetDateTime;
import java.time.ZoneId;

/** A slot or a stretch of a plan, as the API shows it. */
public record Span(OffsetDateTime start, OffsetDateTime end) {

    public static Span of(Slot slot, ZoneId zone) {
        return new Span(Json.time(slot.start(), zone), Json.time(slot.end(), zone));
    }

    public static Span of(Stretch stretch, ZoneId zone) {
        return new Span(Json.time(stretch.start(), zone), Json.time(stretch.end(), zone));
    }
}
