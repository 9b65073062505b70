package cpms.server.console.limits;

import cpms.core.limits.WeeklyPattern;
import cpms.server.api.limits.WeeklyItem;
import cpms.server.api.limits.WindowItem;
import cpms.server.console.frame.Markup;
import cpms.server.web.Version;
import java.time.DayOfWeek;
import java.time.ZoneId;
import java.time.format.TextStyle;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A weekly pattern in words, and as the forms that change it send it back. The API replaces all windows at once. */
public record Week(List<WeeklyPattern.Window> windows, ZoneId zone) {
    /** A pattern with no windows has no zone of its own yet. */
    static Week of(WeeklyPattern pattern, ZoneId siteZone) {
        return new Week(pattern.windows(), pattern.windows().isEmpty() ? siteZone : pattern.zone());
    }

    public static String name(DayOfWeek day) {
        return day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH);
    }

    public static String days(WeeklyPattern.Window window) {
        if (window.days().equals(EnumSet.allOf(DayOfWeek.class))) {
            return "Every day";
        } else if (window.days().equals(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY))) {
            return "Weekdays";
        }
        return window.days().stream().map(Week::name).collect(Collectors.joining(", "));
    }

    public static String hours(WeeklyPattern.Window window) {
        return window.from() + " to " + window.to() + (window.to().isAfter(window.from()) ? "" : " the next day");
    }

    public String version() {
        return Version.of(WeeklyItem.of(zone, windows));
    }

    /** The windows as JSON, after an empty one for a form to fill in. */
    public String withABlank() {
        return json(Stream.concat(Stream.of("{}"), windows.stream().map(Week::json)));
    }

    /** The other windows as JSON. */
    public String without(WeeklyPattern.Window unwanted) {
        return json(windows.stream().filter(window -> !window.equals(unwanted)).map(Week::json));
    }

    private static String json(WeeklyPattern.Window window) {
        return Markup.json(WindowItem.of(window));
    }

    private static String json(Stream<String> items) {
        return items.collect(Collectors.joining(",", "[", "]"));
    }
}
