package cpms.server.api.limits;

import static cpms.config.InputException.quote;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.core.limits.Restrictions;
import cpms.core.limits.WeeklyPattern;
import cpms.server.web.Body;
import cpms.server.web.Problem;
import cpms.server.web.Request;
import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** {@code /sites/{id}/weekly} and {@code /group/weekly}: a limit that comes back every week. */
final class WeeklyResource {
    static final int MAX_BYTES = 64 << 10;

    private static final String WINDOW =
            "{\"days\": [\"weekdays\"], \"from\": \"07:00\", \"to\": \"18:00\", \"kw\": 20}";
    private static final List<String> WINDOW_FIELDS = List.of("days", "from", "to", "kw");
    private static final Pattern CLOCK = Pattern.compile("([01]?\\d|2[0-3]):([0-5]\\d)(?::00)?");

    private final Scope scope;

    WeeklyResource(Scope scope) {
        this.scope = scope;
    }

    WeeklyItem get(Request request) {
        WeeklyPattern pattern = scope.restrictions(request).weekly();
        return WeeklyItem.of(pattern.windows().isEmpty() ? scope.zone(request) : pattern.zone(), pattern.windows());
    }

    WeeklyItem put(Request request) {
        ZoneId siteZone = scope.zone(request);
        Body body = new Body(request, "{\"windows\": [" + WINDOW + "]}", "windows", "timezone");
        WeeklyPattern pattern = new WeeklyPattern(
                body.optional("timezone").map(WeeklyResource::zone).orElse(siteZone), windows(body.field("windows")));
        scope.change(request, new Restrictions.Change.SetWeekly(pattern));
        return WeeklyItem.of(pattern.zone(), pattern.windows());
    }

    void delete(Request request) {
        scope.change(request, new Restrictions.Change.SetWeekly(WeeklyPattern.NONE));
    }

    private static List<WeeklyPattern.Window> windows(JsonNode list) {
        if (!list.isArray() || list.size() > WeeklyPattern.MAX_WINDOWS) {
            throw new Problem(
                    400, "windows must be a list of at most " + WeeklyPattern.MAX_WINDOWS + ", each like " + WINDOW);
        }
        return IntStream.range(0, list.size())
                .mapToObj(i -> window("window " + (i + 1), list.get(i)))
                .toList();
    }

    private static WeeklyPattern.Window window(String name, JsonNode window) {
        if (!window.isObject()) {
            throw Values.wrong(name, window, "one like " + WINDOW);
        }
        window.fieldNames().forEachRemaining(field -> {
            if (!WINDOW_FIELDS.contains(field)) {
                throw new Problem(400, name + " takes no field " + quote(field) + "; give one like " + WINDOW);
            }
        });
        JsonNode to = window.path("to");
        return new WeeklyPattern.Window(
                Days.read(name + ": days", window.path("days")),
                clock(name + ": from", window.path("from")),
                to.asText().equals("24:00") ? LocalTime.MIDNIGHT : clock(name + ": to", to),
                Values.limitW(name + ": kw", window.path("kw")));
    }

    private static LocalTime clock(String name, JsonNode time) {
        Matcher parts = CLOCK.matcher(time.asText());
        if (!parts.matches()) {
            throw Values.wrong(name, time, "a time of day from 00:00 to 23:59");
        }
        return LocalTime.of(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    private static ZoneId zone(JsonNode name) {
        try {
            return ZoneId.of(name.asText());
        } catch (DateTimeException e) {
            throw Values.wrong("timezone", name, "one like Europe/Oslo, or leave it out");
        }
    }
}
