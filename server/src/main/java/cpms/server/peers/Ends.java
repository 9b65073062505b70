package cpms.server.peers;

import org.jspecify.annotations.Nullable;

/** The two sites of a link, as seen from {@code site}. */
record Ends(String site, String neighbour) {

    Ends reversed() {
        return new Ends(neighbour, site);
    }

    /** Whether this end is the one that chooses the connection to use, when there are several. */
    boolean chooses() {
        return site.compareTo(neighbour) < 0;
    }

    PeerLinks.Link link(@Nullable Problem problem) {
        return new PeerLinks.Link(site, neighbour, problem == null, problem == null ? null : problem.text());
    }
}
