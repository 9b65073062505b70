package cpms.core.outlets;

import cpms.core.chargers.Fitting;
import java.time.Instant;

/** What a charger's profiles were written for. After a change of its settings, that holds until they are all gone. */
final class Refit {
    private Fitting written;

    /** When the last car that charged under the former settings has had time to stop. */
    private Instant doneAt = Instant.MAX;

    Refit(Fitting wanted) {
        written = wanted;
    }

    Fitting written() {
        return written;
    }

    Instant doneAt() {
        return doneAt;
    }

    /** Profiles may be in force that were written for this. */
    void begin(Fitting former) {
        written = former;
        doneAt = Instant.MAX;
    }

    /** The charger has been cleared of them, and its cars will have stopped by a time. */
    void cleared(Fitting wanted, Instant stoppedAt) {
        doneAt = written.equals(wanted) ? Instant.MAX : stoppedAt;
    }

    /** Only profiles for these settings can be in force. */
    void finish(Fitting wanted) {
        written = wanted;
        doneAt = Instant.MAX;
    }
}
