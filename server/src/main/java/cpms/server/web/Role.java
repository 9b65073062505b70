package cpms.server.web;

/** What a caller may do. Each role may do all that the ones before it may. */
public enum Role {
    /** Looks, and changes nothing. */
    VIEWER,
    /** Runs the day: needs, limits, tags and chargers' operations. */
    OPERATOR,
    /** Also decides which chargers and people there are, and how far they are trusted. */
    ADMIN;

    public boolean covers(Role needed) {
        return compareTo(needed) >= 0;
    }
}
