package cpms.core.chargers;

/** What became of a command. */
public enum Outcome {
    ACCEPTED,
    /** It is certain to have had no effect: the charger said no, or it was never sent. */
    REFUSED,
    /** It may or may not be in force: no answer came, or an error did. */
    UNKNOWN
}
