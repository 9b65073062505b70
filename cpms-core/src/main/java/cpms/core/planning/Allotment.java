package cpms.core.planning;

import cpms.core.chargers.Trust;
import cpms.core.gossip.Exchange;
import cpms.core.ledger.Entry;
import cpms.core.ledger.Ledger;
import cpms.core.ledger.Load;
import cpms.core.ledger.Room;
import cpms.core.loans.Market;
import cpms.core.outlets.Car;
import cpms.core.outlets.Outlet;
import cpms.core.selection.Candidate;
import cpms.core.selection.Histogram;
import cpms.core.selection.Ranking;
import cpms.core.time.Slot;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One pass over one slot at one site: shed what no longer fits, work out with the group who gets the idle power,
 * extend the plans that the ledger admits, and lend the rest.
 */
final class Allotment {

    private final Site site;
    private final Slot slot;
    private final Exchange exchange;
    private final Set<Long> agreed;
    private final Set<Long> outbid;
    private final Instant now;
    private final Lineup lineup;
    private final long groupLimitW;
    private final long siteLimitW;

    /** What the site leaves for members out of reach. To the others it is power that the site holds on to. */
    private final long heldBackW;

    /** The cars that wait, until one gains or loses its turn. */
    private @Nullable Ranking waiting;

    /** The power that the site holds on to, for as long. */
    private @Nullable Long keptW;

    /** The set of agreed sessions loses each one that gets its turn, since a turn needs no precedence. The set of outbid ones gains each that the group has no power for. */
    Allotment(Site site, Slot slot, Exchange exchange, Set<Long> agreed, Set<Long> outbid, Instant now) {
        this.site = site;
        this.slot = slot;
        this.exchange = exchange;
        this.agreed = agreed;
        this.outbid = outbid;
        this.now = now;
        lineup = site.lineup(slot, now);
        groupLimitW = site.limits().groupW(slot);
        siteLimitW = site.limits().siteW(slot);
        heldBackW = site.limits().heldBackW(slot, exchange.book());
    }

    /** Takes the slot from the lowest-ranked cars until the others fit. It waits for nobody. */
    void shed() {
        Room room = lineup.room(capW());
        keepOnly(lineup.fill(lineup.rank(this::holds), room).ids(), car -> true);
        for (Outlet outlet : lineup.pinned()) {
            // Nothing else is left to try, and it may yet obey. One that is offline is told when it is back.
            Car car = outlet.car();
            if (car != null && !room.bears(outlet.entry().load())) {
                car.turns().revoke(slot);
            }
        }
    }

    /** Ends transactions where chargers that are seen to defy their profiles pass a limit all by themselves. */
    void stopTheDefiant() {
        if (lineup.pinned().isEmpty()) {
            return;
        }
        Room room = site.ledger().gauges().room(Math.min(siteLimitW, groupLimitW));
        for (Outlet outlet : lineup.pinned()) {
            if (outlet.drawsOffPlan(now) && !outlet.isEndingByForce(now)) {
                room.take(outlet.entry().load());
            }
        }
        for (Outlet outlet : lineup.pinned()) {
            Load load = outlet.entry().load();
            if (!room.bears(load) && outlet.endByForce(now)) {
                room.giveBack(load);
            }
        }
    }

    /** Takes the slot from the cars that the group did not agree on. */
    void shorten() {
        keepOnly(agreed, car -> !car.takesOnlySpare());
    }

    /** Hands out power, and gives the sessions that should have a turn and are still waiting for it. */
    Set<Long> allot(Set<String> members) {
        Market.Deal deal = deal(members);
        while (exchange.giveUpOnLenders(deal, site.rules().patience(), now)) {
            deal = deal(members);
        }
        if (makeWayForNewcomers(deal)) {
            deal = deal(members);
        }
        while (lineup.hasCircuits() && noteOutbid(deal)) {
            deal = deal(members);
        }
        Ranking winners = waiting().take(deal.gain(site.name()));
        keepOnly(winners.ids(), Car::takesOnlySpare);

        Ledger.Admission admission = site.ledger().admission(slot, capW(), now);
        Set<Long> pending = new HashSet<>();
        for (Candidate winner : winners.cars()) {
            Lineup.Contender contender = lineup.get(winner);
            contender.outlet().grant(slot, admission, now);
            if (holds(contender.car())) {
                agreed.remove(winner.id());
                turnsChanged();
            } else {
                pending.add(winner.id());
            }
        }
        grantWhatIsCountedAnyway(admission);
        if (site.accord().isTrading(now)) {
            exchange.lend(
                    deal,
                    groupLimitW,
                    admission.totalW() + heldBackW,
                    site.rules().patience(),
                    now);
        }
        return pending;
    }

    void announce() {
        if (site.shares().parts().size() > 1) {
            exchange.announce(keptW() + heldBackW, histogram(), now);
        }
    }

    /** A car that has just come, or changed its need, may take the turn of one at this site that ranks lower. */
    private boolean makeWayForNewcomers(Market.Deal deal) {
        if (isEnding()
                || lineup.contenders().stream().noneMatch(each -> each.car().isNewcomer())) {
            return false;
        }
        if (outbid.removeAll(lineup.rank(Car::isNewcomer).ids())) {
            waiting = null;
        }
        long ownW = keptW() + deal.gain(site.name()).totalW() + deal.idleW();
        Ranking best = lineup.fill(lineup.rank(car -> !car.takesOnlySpare()), lineup.room(Math.min(ownW, siteLimitW)));
        return keepOnly(best.ids(), car -> !car.takesOnlySpare());
    }

    /** Notes the cars that the deal leaves out, with all that are no smaller, and says whether any is news. */
    private boolean noteOutbid(Market.Deal deal) {
        Set<Long> winners = waiting().take(deal.gain(site.name())).ids();
        long tooMuchW = waiting().keep(car -> !winners.contains(car.id())).cars().stream()
                .mapToLong(Candidate::ratedW)
                .min()
                .orElse(Long.MAX_VALUE);
        boolean isNews = outbid.addAll(lineup.rank(car -> !keeps(car))
                .keep(car -> car.ratedW() >= tooMuchW && !winners.contains(car.id()))
                .ids());
        waiting = isNews ? null : waiting;
        return isNews;
    }

    /** An outlet that counts whatever its plan says may as well charge: it would get no turn otherwise. */
    private void grantWhatIsCountedAnyway(Ledger.Admission admission) {
        for (Outlet outlet : lineup.pinned()) {
            Car car = outlet.car();
            // A turn of a few seconds would only wipe out the status that shows it drawing.
            boolean isDue = slot.hasBegun(now)
                    ? !isEnding() || !outlet.drawsOffPlan(now)
                    : car != null && car.holds(site.rules().slotAt(now));
            if (isDue && outlet.mayAsWellCharge(now) && outlet.hindrance(now).isEmpty()) {
                outlet.grant(slot, admission, now);
            }
        }
    }

    private Market.Deal deal(Set<String> members) {
        long budgetW = site.limits().budgetW(slot, exchange.book());
        return exchange.deal(members, groupLimitW, new Market.Position(budgetW, keptW() + heldBackW, histogram()));
    }

    private long capW() {
        return site.limits().capW(slot, exchange.book());
    }

    /** Spare power is never kept: its car waits in line with the others, at the very end. */
    private boolean keeps(Car car) {
        return holds(car) && !car.takesOnlySpare();
    }

    private long keptW() {
        if (keptW == null) {
            keptW = -leftAfterKept(0).leftW();
        }
        return keptW;
    }

    private Room leftAfterKept(long capW) {
        Room room = lineup.room(capW);
        for (Lineup.Contender contender : lineup.contenders()) {
            if (keeps(contender.car())) {
                room.take(contender.outlet().entry().load());
            }
        }
        return room;
    }

    /** It is not worth starting a car for the last moments of a slot, unless it goes on in the next. */
    private Ranking waiting() {
        if (waiting == null) {
            boolean isEnding = isEnding();
            Ranking ranking =
                    lineup.rank(car -> !keeps(car) && (holds(car) || !isEnding || car.holds(slot.next())), agreed);
            waiting = withinOwnShare(ranking);
            if (lineup.hasCircuits()) {
                waiting = lineup.within(waiting, leftAfterKept(Math.min(siteLimitW, groupLimitW)), outbid);
            }
        }
        return waiting;
    }

    /** A loan ends with its slot, so it cannot carry a charger that may stay on after that. */
    private Ranking withinOwnShare(Ranking ranking) {
        if (lineup.allFollowPlans()) {
            return ranking;
        }
        Room share = site.ledger().gauges().room(site.limits().shareW(slot));
        for (Outlet outlet : site.chargers().outlets()) {
            if (outlet.entry().countsWithoutEnd()) {
                share.take(outlet.entry().load());
            }
        }
        return ranking.keep(car -> {
            Entry entry = lineup.get(car).outlet().entry();
            return entry.trust() == Trust.FOLLOWS_PLAN
                    || (entry.countsWithoutEnd() ? share.bears(entry.load()) : share.offer(entry.load()));
        });
    }

    private Histogram histogram() {
        return Histogram.of(waiting(), Math.max(0, Math.min(siteLimitW - keptW(), groupLimitW)));
    }

    private boolean isEnding() {
        return !now.isBefore(site.opening(slot.next()));
    }

    private boolean holds(Car car) {
        return car.holds(slot);
    }

    /** Among some of the cars, takes the slot from all but the given sessions. Says whether any lost it. */
    private boolean keepOnly(Set<Long> sessions, Predicate<Car> among) {
        boolean revoked = false;
        for (Lineup.Contender contender : lineup.contenders()) {
            Car car = contender.car();
            if (holds(car)
                    && among.test(car)
                    && !sessions.contains(car.session().id())) {
                car.turns().revoke(slot);
                revoked = true;
                turnsChanged();
            }
        }
        return revoked;
    }

    private void turnsChanged() {
        waiting = null;
        keptW = null;
    }
}
