package cpms.server.console.sessions;

import static java.util.Objects.requireNonNullElse;

import cpms.core.sessions.Need;
import cpms.core.sessions.Session;
import cpms.db.sites.History;
import cpms.server.console.frame.LocalTimes;
import cpms.server.console.frame.Pages;
import cpms.server.console.frame.Words;
import cpms.server.web.Sites;
import java.time.Duration;
import java.time.Instant;

/** A stored session, in the words of its site. */
public record Stay(String site, Session session, LocalTimes times) {
    /** A car is stopped by a plan and not by its meter, so it may end a little under its need. */
    private static final long NEGLIGIBLE_WH = 200;

    private static final double NEGLIGIBLE_PART = 0.02;

    static Stay of(History.StoredSession stored, Sites sites, Pages pages) {
        return new Stay(stored.site(), stored.session(), pages.timesIn(sites.zoneOfSite(stored.site())));
    }

    public boolean isOpen() {
        return session.stoppedAt() == null;
    }

    public String charger() {
        return session.outlet().charger();
    }

    /** The charger's id, and the outlet's number unless it is the first. */
    public String outlet() {
        return session.outlet().number() == 1 ? charger() : session.outlet().toString();
    }

    public String began() {
        return times.moment(session.startedAt());
    }

    public String length() {
        return Words.duration(Duration.between(session.startedAt(), end()));
    }

    public long energyWh() {
        return session.meter().energyWh();
    }

    /** A need that was only assumed is stored once an operator has put its car first. */
    private boolean hasOwnNeed() {
        Need need = session.need();
        return need != null && need.source() != Need.Source.USUAL;
    }

    /** How it went, in a word or two. Nothing is said of one that ended with no need of its own. */
    public String outcome() {
        if (isOpen()) {
            return "Open";
        } else if (!hasOwnNeed()) {
            return "Ended";
        }
        return shortWh() == 0 ? "Need met" : Words.kwh(shortWh()) + " short";
    }

    /** The CSS class of {@link #outcome}. */
    public String tone() {
        if (isOpen()) {
            return "waiting";
        } else if (!hasOwnNeed()) {
            return "";
        }
        return shortWh() == 0 ? "good" : "warn";
    }

    /** When it ended, or now. */
    Instant end() {
        return requireNonNullElse(session.stoppedAt(), times.now());
    }

    long shortWh() {
        Need need = session.need();
        if (need == null) {
            return 0;
        }
        long lackingWh = need.energyWh() - energyWh();
        return lackingWh > Math.max(NEGLIGIBLE_WH, NEGLIGIBLE_PART * need.energyWh()) ? lackingWh : 0;
    }
}
