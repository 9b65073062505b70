package cpms.server.api.limits;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.server.web.Json;
import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The days of the week, as the API spells them. */
final class Days {
    private Days() {}

    static String word(DayOfWeek day) {
        return Json.word(day).substring(0, 3);
    }

    /** Reads one word, or a list of them. */
    static Set<DayOfWeek> read(String name, JsonNode words) {
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (JsonNode word : words.isArray() && !words.isEmpty() ? words : List.of(words)) {
            Set<DayOfWeek> named = named(word.asText().toLowerCase(Locale.ROOT));
            if (named.isEmpty()) {
                throw Values.wrong(
                        name, word, "a list of mon, tue, wed, thu, fri, sat, sun, weekdays, weekend or daily");
            }
            days.addAll(named);
        }
        return days;
    }

    private static Set<DayOfWeek> named(String word) {
        return switch (word) {
            case "daily" -> EnumSet.allOf(DayOfWeek.class);
            case "weekdays" -> EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
            case "weekend" -> EnumSet.range(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY);
            default ->
                Stream.of(DayOfWeek.values())
                        .filter(day -> word.equals(word(day)) || word.equals(Json.word(day)))
                        .collect(Collectors.toSet());
        };
    }
}
