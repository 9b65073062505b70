package cpms.server.console.access;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import cpms.db.access.AuditLog;
import cpms.db.sql.StoredPage;
import cpms.server.console.frame.LocalTimes;
import cpms.server.console.frame.Paged;
import cpms.server.console.frame.View;
import cpms.server.console.frame.Words;
import cpms.server.web.Request;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A page of the audit trail.
 *
 * @param filters those of the address that are set, by name
 */
public record AuditPage(Paged<Row> rows, Map<String, String> filters, LocalTimes times) implements View {
    /**
     * An entry in words.
     *
     * @param values such as {@code kw: 11, site: north}, or for an edit {@code blocked: false → true}
     * @param tone the class of the outcome's badge
     */
    public record Row(AuditLog.Deed deed, String values, String outcome, String tone, String remark) {}

    static AuditPage of(Request request, StoredPage<AuditLog.Entry> entries, LocalTimes times) {
        Map<String, String> filters = new HashMap<>();
        for (String name : List.of("actor", "q", "from", "to", "failed")) {
            String value = request.parameter(name);
            if (value != null && !value.isBlank()) {
                filters.put(name, value);
            }
        }
        return new AuditPage(Paged.of(entries, request, entry -> row(entry.deed())), filters, times);
    }

    private static Row row(AuditLog.Deed deed) {
        String values = values(requireNonNullElse(deed.changesJson(), requireNonNullElse(deed.valuesJson(), "{}")));
        String detail = deed.detail();
        if (deed.status() < 400) {
            return detail == null ? new Row(deed, values, "Done", "good", "") : ended(deed, values, detail);
        }
        // What follows the cause is a cure, which was meant for the caller.
        String cause = detail == null ? "" : Words.sentence(detail.split(";", 2)[0].replaceFirst("^body:\\d+: ", ""));
        return deed.status() < 500
                ? new Row(deed, values, "Refused", "warn", cause)
                : new Row(deed, values, "Failed", "bad", cause);
    }

    /** A request that cpms carried out, and what came of it at the charger. */
    private static Row ended(AuditLog.Deed deed, String values, String outcome) {
        return switch (outcome) {
            case "Passed" -> new Row(deed, values, "Passed", "good", "");
            case "Released" -> new Row(deed, values, "Done", "good", "");
            case "Failed" -> new Row(deed, values, "Failed", "bad", "The charger's notices may say why.");
            case "NoResult" -> new Row(deed, values, "No result", "warn", "The charger's notices say why.");
            case "NotReleased" ->
                new Row(deed, values, "Not released", "warn", "The charger had not accepted, and cpms kept trying.");
            default -> new Row(deed, values, "Sent", "waiting", "The call ended as " + outcome + ".");
        };
    }

    private static String values(String json) {
        return JsonParser.parseString(json).getAsJsonObject().entrySet().stream()
                .map(field -> field.getKey() + ": " + inWords(field.getValue()))
                .collect(Collectors.joining(", "));
    }

    private static String inWords(JsonElement value) {
        if (value instanceof JsonArray items) {
            return items.asList().stream().map(AuditPage::inWords).collect(Collectors.joining("; ", "[", "]"));
        } else if (value instanceof JsonObject change && change.keySet().equals(Set.of("before", "after"))) {
            return inWords(change.get("before")) + " → " + inWords(change.get("after"));
        } else if (value.isJsonObject()) {
            return "{" + values(value.toString()) + "}";
        }
        return value.isJsonNull() ? "none" : value.isJsonPrimitive() ? value.getAsString() : value.toString();
    }
}
