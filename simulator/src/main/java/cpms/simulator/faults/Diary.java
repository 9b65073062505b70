package cpms.simulator.faults;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The last things that happened. They are put into words only if a trial fails. */
final class Diary {
    private static final int KEPT = 4000;

    private record Line(long at, String site, String what, Object detail) {
        @Override
        public String toString() {
            return "%s  %-2s  %s %s"
                    .formatted(timeOfDay(at), site, what, brief(detail))
                    .stripTrailing();
        }
    }

    private final Agenda agenda;
    private final Deque<Line> lines = new ArrayDeque<>();

    Diary(Agenda agenda) {
        this.agenda = agenda;
    }

    void note(String site, String what, Object detail) {
        if (lines.size() == KEPT) {
            lines.removeFirst();
        }
        lines.add(new Line(agenda.now(), site, what, detail));
    }

    /** The last lines about one site, or about all if it is null. */
    List<String> last(int count, @Nullable String site) {
        List<Line> about = lines.stream()
                .filter(line -> site == null || line.site().equals(site))
                .toList();
        return about.stream()
                .skip(Math.max(0, about.size() - count))
                .map(Line::toString)
                .toList();
    }

    static String timeOfDay(long time) {
        LocalTime clock = LocalTime.ofInstant(Instant.ofEpochMilli(time), ZoneOffset.UTC);
        return "%tT.%<tL".formatted(clock);
    }

    /** A record's own text, less the dates and the wrapping of spans of time. */
    private static String brief(Object detail) {
        return detail.toString()
                .replaceAll("\\d{4}-\\d\\d-\\d\\dT([\\d:.]+)Z", "$1")
                .replaceAll("(?:Stretch|Slot)\\[start=([\\d:.]+), end=([\\d:.]+)]", "$1-$2")
                .replaceAll(", \\w+=null|ticket=\\d+, ", "");
    }
}
