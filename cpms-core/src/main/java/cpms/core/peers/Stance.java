package cpms.core.peers;

import java.util.List;

/**
 * Where a member stands on the group's settings.
 *
 * @param excused the members for whom an operator has confirmed them there, in name order
 */
public record Stance(String fingerprint, Stage stage, List<String> excused) {

    public Stance {
        excused = List.copyOf(excused);
    }

    /** How far a member has come. */
    public enum Stage {
        /** It may still use more than its new share, or knows of a former member that may. */
        ADJUSTING,
        CONFIRMED,
        /** It knows that all have confirmed, so it uses its whole share, and lends and borrows. */
        TRADING
    }
}
