package cpms.config.sessions;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a log held for the chosen days.
 *
 * @param sessions in order of their starts
 * @param skipped the number of rows left out, by reason
 * @param columns the column taken for {@code start}, {@code end}, {@code energy} and, if asked for, {@code site}
 */
public record SessionLog(List<LoggedSession> sessions, Map<String, Integer> skipped, Map<String, String> columns) {

    public SessionLog {
        sessions = List.copyOf(sessions);
        skipped = Collections.unmodifiableMap(new LinkedHashMap<>(skipped));
        columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
    }
}
