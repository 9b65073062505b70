package cpms.core.outlets;

import cpms.core.effects.Fact;
import cpms.core.effects.Outbox;
import cpms.core.ledger.Ledger;
import cpms.core.sessions.Session;
import cpms.core.settings.Rules;
import cpms.core.settings.SiteSettings;
import cpms.core.tags.Tags;

/** What every charger and outlet of a site has in common. */
final class Surroundings {

    private final SiteSettings site;
    private final Rules rules;
    private final Ledger ledger;
    private final Outbox outbox;
    private final Dispatch dispatch;
    private Tags tags = Tags.NONE;
    private long lastStandInId;

    Surroundings(SiteSettings site, Rules rules, Ledger ledger, Outbox outbox) {
        this.site = site;
        this.rules = rules;
        this.ledger = ledger;
        this.outbox = outbox;
        dispatch = new Dispatch(outbox);
    }

    SiteSettings site() {
        return site;
    }

    Rules rules() {
        return rules;
    }

    Ledger ledger() {
        return ledger;
    }

    Outbox outbox() {
        return outbox;
    }

    Dispatch dispatch() {
        return dispatch;
    }

    void setTags(Tags newTags) {
        tags = newTags;
    }

    /** Must follow every change of a car's session or tag, and of the tags. */
    void lookUpTag(Car car) {
        car.lookUpTag(tags, site.access());
    }

    /** A stand-in is never stored. */
    void store(Session session) {
        if (session.id() >= 0) {
            outbox.store(new Fact.SessionState(session));
        }
    }

    long nextStandInId() {
        return --lastStandInId;
    }
}
