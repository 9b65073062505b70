package cpms.core.ledger;

import java.time.Instant;

/** A report that shows an outlet drawing outside its stretches. */
public record Draw(Evidence evidence, Instant at) {

    /** The kind of report. A reading outranks a status. */
    public enum Evidence {
        STATUS,
        READING
    }
}
