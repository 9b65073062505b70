package cpms.server.console.chargers;

import cpms.core.chargers.Trust;
import cpms.core.settings.Control;

/** How cpms deals with a charger, in plain words. */
public final class Handling {
    private Handling() {}

    public static String of(Trust trust) {
        return switch (trust) {
            case FOLLOWS_PLAN -> "It switches when its plan says so, and counts only during its turns.";
            case FOLLOWS_COMMANDS -> "Once on, it counts until it is shown to be off. It gets no turns ahead.";
            case UNCONTROLLED -> "It counts at full power whenever a car may be there.";
            case OUT_OF_SERVICE ->
                "It is taken to be switched off. It gets no turns, and does not count while offline.";
        };
    }

    public static String of(Control.Strategy strategy) {
        return switch (strategy) {
            case TX_PROFILE -> "By a profile for each session";
            case DEFAULT_PROFILE -> "By the outlet's default profile";
            case START_STOP -> "By remote starts and stops";
        };
    }
}
