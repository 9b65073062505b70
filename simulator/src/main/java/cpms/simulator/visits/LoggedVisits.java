package cpms.simulator.visits;

import cpms.config.sessions.LoggedSession;
import cpms.simulator.measure.Visit;
import java.util.List;
import java.util.Objects;

/** Turns a session log into visits. A session's energy stands for its need, and its plug-out for its departure. */
public final class LoggedVisits {

    /** The site of every session when the log names none. */
    public static final String ONLY_SITE = "site";

    private LoggedVisits() {}

    public static List<Visit> of(List<LoggedSession> sessions, long ratedW) {
        return sessions.stream()
                .map(session -> new Visit(
                        Objects.requireNonNullElse(session.site(), ONLY_SITE),
                        session.start(),
                        session.end(),
                        session.energyWh(),
                        ratedW))
                .toList();
    }
}
