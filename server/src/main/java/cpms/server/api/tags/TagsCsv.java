package cpms.server.api.tags;

import static java.util.Objects.requireNonNullElse;

import cpms.config.Durations;
import cpms.config.text.Formulas;
import cpms.core.tags.Tag;
import cpms.server.tags.TagBook;
import cpms.server.web.Json;
import io.vertx.core.Handler;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** {@code /tags.csv}: every stored tag, in a file that is safe to open in a spreadsheet and can be imported again. */
record TagsCsv(TagBook book, ZoneId zone) implements Handler<RoutingContext> {

    static final List<String> HEADINGS =
            List.of("id", "blocked", "expiresAt", "group", "priority", "energyKwh", "stay");

    /** The byte order mark makes Excel read it as UTF-8. */
    private static final String HEADER = "\uFEFF" + String.join(",", HEADINGS) + "\r\n";

    @Override
    public void handle(RoutingContext context) {
        book.refresh();
        StringBuilder text = new StringBuilder(HEADER);
        book.newestFirst().forEach(tag -> text.append(row(tag)).append("\r\n"));
        context.response()
                .putHeader(HttpHeaders.CONTENT_TYPE, "text/csv; charset=utf-8")
                .putHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"tags.csv\"")
                .end(text.toString());
    }

    /** A tag's values, in the order of the {@link #HEADINGS}. */
    static List<String> cells(Tag tag, ZoneId zone) {
        return List.of(
                tag.id(),
                String.valueOf(tag.blocked()),
                tag.expiresAt() == null
                        ? ""
                        : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(Json.time(tag.expiresAt(), zone)),
                requireNonNullElse(tag.group(), ""),
                String.valueOf(tag.priority()),
                tag.usualWh() == null ? "" : kwh(tag.usualWh()),
                tag.usualStay() == null ? "" : Durations.format(tag.usualStay()));
    }

    private String row(Tag tag) {
        Object[] cells = cells(tag, zone).stream().map(Formulas::inert).toArray();
        // An import takes one apostrophe off an id.
        cells[0] = (tag.id().startsWith("'") ? "'" : "") + cells[0];
        return CSVFormat.RFC4180.format(cells);
    }

    /** Never with three decimals, which could be read as thousands. */
    private static String kwh(long wattHours) {
        BigDecimal kwh = Json.kilo(wattHours);
        return kwh.toPlainString() + (kwh.scale() == 3 ? "0" : "");
    }
}
