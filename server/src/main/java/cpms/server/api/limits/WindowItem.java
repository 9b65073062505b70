package cpms.server.api.limits;

import cpms.core.limits.WeeklyPattern;
import cpms.server.web.Json;
import java.math.BigDecimal;
import java.util.List;

/** One window of a weekly pattern, as the API gives and takes it. */
public record WindowItem(List<String> days, String from, String to, BigDecimal kw) {
    public static WindowItem of(WeeklyPattern.Window window) {
        return new WindowItem(
                window.days().stream().map(Days::word).toList(),
                window.from().toString(),
                window.to().toString(),
                Json.kilo(window.limitW()));
    }
}
