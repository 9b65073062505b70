package cpms.core.planning;

import cpms.core.consensus.Vote;
import cpms.core.effects.Fact;
import cpms.core.effects.Reason;
import cpms.core.gossip.Exchange;
import cpms.core.outlets.Car;
import cpms.core.outlets.Outlet;
import cpms.core.time.Slot;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a site holds about one slot, from the first word of it until it is over. */
final class SlotState {
    private final Site site;
    private final Slot slot;
    private final Exchange exchange;
    private final Set<Long> agreed = new HashSet<>();
    private final Set<Long> outbid = new HashSet<>();
    private final Map<Long, Reason> recorded = new HashMap<>();
    private Set<Long> pending = Set.of();
    private @Nullable Agreement agreement;
    private boolean concluded;

    SlotState(Site site, Slot slot) {
        this.site = site;
        this.slot = slot;
        exchange = new Exchange(site.name(), slot, site.shares(), site.neighbours(), site.outbox());
    }

    Exchange exchange() {
        return exchange;
    }

    /** Takes a vote, and says whether it ends the wait. A neighbour whose clock is ahead opens the round early. */
    boolean hear(String neighbour, Vote vote, Instant now) {
        if (slot.hasBegun(now)
                || now.isBefore(site.opening(slot).minus(site.rules().settle()))) {
            return false;
        }
        return agreement(now).hear(neighbour, vote) && !concluded;
    }

    /** Whether the group has had its say on this slot. Until then its turns are only booked. */
    boolean isDecided() {
        return concluded;
    }

    /** The sessions that should have a turn and are still waiting for it. */
    Set<Long> pending() {
        return pending;
    }

    void plan(Instant now) {
        if (agreement == null && now.isBefore(site.opening(slot))) {
            site.outbox().wakeBy(site.opening(slot), now);
            return;
        }
        Allotment allotment = new Allotment(site, slot, exchange, agreed, outbid, now);
        allotment.shed();
        if (slot.hasBegun(now)) {
            allotment.stopTheDefiant();
        }
        if (!slot.hasBegun(now) && !concluded) {
            if (!conclude(now)) {
                return;
            }
            allotment.shorten();
            pending = new HashSet<>(agreed);
        }
        Set<String> members = site.roll().trading().members();
        if (mayAllot(members, now)) {
            pending = allotment.allot(members);
            record(now);
        }
        allotment.announce();
    }

    private boolean conclude(Instant now) {
        Optional<Set<Long>> chosen = agreement(now).conclude(now);
        chosen.ifPresent(agreed::addAll);
        concluded = chosen.isPresent();
        return concluded;
    }

    private Agreement agreement(Instant now) {
        if (agreement == null) {
            agreement = new Agreement(site, slot, now);
        }
        return agreement;
    }

    /** Until the others have said what they lack, a site would spend on its own cars what was agreed for theirs. */
    private boolean mayAllot(Set<String> members, Instant now) {
        Instant deadline = site.opening(slot).plusMillis(site.rules().patience().toMillis() * 3 / 2);
        if (exchange.hasHeardAll(members) || !now.isBefore(deadline)) {
            return true;
        }
        site.outbox().wakeBy(deadline, now);
        return false;
    }

    /** Stores each car's reason when it changes. A car has none yet while its power is on its way, or its charger is connecting. */
    private void record(Instant now) {
        for (Outlet outlet : site.chargers().outlets()) {
            Car car = outlet.car();
            if (car != null
                    && car.hasTransaction()
                    && !outlet.isConnecting(now)
                    && !pending.contains(car.session().id())) {
                long sessionId = car.session().id();
                Reason reason = outlet.reason(slot, now);
                if (recorded.put(sessionId, reason) != reason) {
                    site.outbox().store(new Fact.Decision(slot, now, sessionId, car.score(slot, now), reason));
                }
            }
        }
    }
}
