package cpms.server.api.limits;

import cpms.core.limits.WeeklyPattern;
import java.time.ZoneId;
import java.util.List;

/** A weekly pattern, as the API gives it. Its version is made from this. */
public record WeeklyItem(String timezone, List<WindowItem> windows) {
    public static WeeklyItem of(ZoneId zone, List<WeeklyPattern.Window> windows) {
        return new WeeklyItem(zone.getId(), windows.stream().map(WindowItem::of).toList());
    }
}
