package cpms.server.console.access;

import cpms.server.console.frame.Words;
import cpms.server.web.Role;

/** How pages explain the roles. */
public final class Roles {
    private Roles() {}

    public static String label(String stored) {
        return Words.label(Role.valueOf(stored));
    }

    public static String powers(Role role) {
        return switch (role) {
            case VIEWER -> "Looks, and changes nothing.";
            case OPERATOR -> "Runs the day: needs, limits, tags, and starting, stopping and resetting chargers.";
            case ADMIN -> "Does what an operator does, and manages chargers, users and tokens.";
        };
    }
}
