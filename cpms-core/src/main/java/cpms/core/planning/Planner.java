package cpms.core.planning;

import cpms.core.loans.Loan;
import cpms.core.loans.LoanBook;
import cpms.core.outlets.Car;
import cpms.core.outlets.Outlet;
import cpms.core.peers.PeerMessage;
import cpms.core.time.Slot;
import java.time.Instant;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Plans the slot that is running and the one that comes next. */
public final class Planner {
    private final Site site;
    private final TreeMap<Slot, SlotState> slots = new TreeMap<>();

    public Planner(Site site, List<Loan> storedLoans) {
        this.site = site;
        storedLoans.forEach(loan -> state(loan.slot()).exchange().book().add(loan));
    }

    /** Takes a vote, and says whether the site should replan. */
    public boolean hear(String neighbour, PeerMessage.Ballot ballot, Instant now) {
        return isLive(ballot.slot(), now) && state(ballot.slot()).hear(neighbour, ballot.vote(), now);
    }

    /** Takes a standing, and says whether the site should replan. */
    public boolean hear(String neighbour, PeerMessage.Standing standing, Instant now) {
        return isLive(standing.slot(), now)
                && site.shares().parts().containsKey(standing.site())
                && state(standing.slot()).exchange().hear(neighbour, standing);
    }

    /** Tells a neighbour whose link has just come up all that it may have missed. */
    public void brief(String neighbour) {
        slots.values().forEach(state -> state.exchange().brief(neighbour));
    }

    public void replan(Instant now) {
        slots.keySet().removeIf(slot -> slot.isOver(now));
        site.chargers().advance(now);
        Slot current = site.rules().slotAt(now);
        // The coming slot first: whether a car is worth starting late in this one hangs on it.
        state(current.next()).plan(now);
        state(current).plan(now);
        for (Outlet outlet : site.chargers().outlets()) {
            Car car = outlet.car();
            if (car != null && outlet.isSteerable(now) && outlet.hindrance(now).isEmpty()) {
                car.ranked();
            }
        }
        site.chargers().instruct(now);
        site.outbox().wakeBy(current.end(), now);
    }

    /** The loans of a slot that this site knows of. */
    public LoanBook book(Slot slot) {
        return state(slot).exchange().book();
    }

    /** Whether the ledger is within the site's limit and its budget, in this slot and the next. */
    public boolean fits(Instant now) {
        Slot current = site.rules().slotAt(now);
        return Stream.of(current, current.next()).allMatch(slot -> {
            long budgetW = book(slot).budgetW(site.name(), site.limits().groupW(slot));
            return site.ledger().totalW(slot, now) <= Math.min(site.limits().siteW(slot), Math.max(0, budgetW));
        });
    }

    private boolean isLive(Slot slot, Instant now) {
        Slot current = site.rules().slotAt(now);
        return slot.equals(current) || slot.equals(current.next());
    }

    private SlotState state(Slot slot) {
        return slots.computeIfAbsent(slot, key -> new SlotState(site, slot));
    }
}
