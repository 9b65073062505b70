package cpms.config.sessions;

import java.time.ZoneId;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a log held for the chosen days.
 *
 * @param sessions in order of their starts
 * @param skipped the number of rows left out, by reason
 * @param columns the column taken for {@code start}, {@code end}, {@code energy} and, where there is one, for
 *     {@code site} and {@code time zone}
 * @param zone the zone that the log was read in
 * @param warnings what was assumed, and could make the results wrong
 */
public record SessionLog(
        List<LoggedSession> sessions,
        Map<String, Integer> skipped,
        Map<String, String> columns,
        ZoneId zone,
        List<String> warnings) {

    public SessionLog {
        sessions = List.copyOf(sessions);
        warnings = List.copyOf(warnings);
        skipped = Collections.unmodifiableMap(new LinkedHashMap<>(skipped));
        columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
    }
}
