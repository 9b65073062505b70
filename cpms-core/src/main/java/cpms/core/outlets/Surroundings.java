package cpms.core.outlets;

import cpms.core.effects.Outbox;
import cpms.core.ledger.Ledger;
import cpms.core.settings.Rules;
import cpms.core.settings.SiteSettings;

/** What every charger and outlet of a site has in common. */
record Surroundings(SiteSettings site, Rules rules, Ledger ledger, Outbox outbox, Dispatch dispatch) {}
