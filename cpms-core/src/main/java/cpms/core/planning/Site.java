package cpms.core.planning;

import cpms.core.effects.Outbox;
import cpms.core.gossip.Accord;
import cpms.core.gossip.Neighbours;
import cpms.core.gossip.Roll;
import cpms.core.group.Shares;
import cpms.core.ledger.Ledger;
import cpms.core.outlets.Chargers;
import cpms.core.settings.Rules;
import cpms.core.time.Slot;
import java.time.Instant;

/** The parts of one site that planning works with. */
public record Site(
        String name,
        Rules rules,
        Shares shares,
        Limits limits,
        Ledger ledger,
        Chargers chargers,
        Neighbours neighbours,
        Roll roll,
        Accord accord,
        Outbox outbox) {

    Lineup lineup(Slot slot, Instant now) {
        return new Lineup(chargers.outlets(), ledger.gauges(), slot, rules.slotAt(now), now);
    }

    /** When the sites begin to agree on a slot. */
    Instant opening(Slot slot) {
        return slot.start().minus(rules.lead());
    }
}
