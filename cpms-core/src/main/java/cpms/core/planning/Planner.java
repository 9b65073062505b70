package cpms.core.planning;

import cpms.core.limits.LimitVersion;
import cpms.core.loans.Loan;
import cpms.core.loans.LoanBook;
import cpms.core.outlets.Car;
import cpms.core.outlets.Outlet;
import cpms.core.peers.PeerMessage;
import cpms.core.peers.Stance;
import cpms.core.time.Horizon;
import cpms.core.time.Slot;
import cpms.core.time.Times;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongFunction;

/** Plans the slot that is running and the one that comes next with the group, and those after them alone. */
public final class Planner {

    private final Site site;
    private final Bookings bookings;
    private final TreeMap<Slot, SlotState> slots = new TreeMap<>();

    /** Whether the slots after the next fit, and what that was worked out from. */
    private boolean fitsAhead;

    private List<Object> fitsAheadOf = List.of();

    public Planner(Site site, List<Loan> storedLoans) {
        this.site = site;
        bookings = new Bookings(site);
        storedLoans.forEach(loan -> book(loan.slot()).add(loan));
    }

    /** Takes a vote, and says whether the site should replan. */
    public boolean hear(String neighbour, PeerMessage.Ballot ballot, Instant now) {
        // A vote may open the coming slot before this site has woken for it.
        site.limits().headroom().ifPresent(headroom -> headroom.advance(now));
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
        site.limits().headroom().ifPresent(headroom -> {
            headroom.noteChargers(now);
            headroom.advance(now);
        });
        Slot current = site.rules().slotAt(now);
        Slot next = current.next();
        LimitVersion limit = site.limits().groupVersion();
        Stance stance = site.accord().advance(() -> fitsFullShare(now), limit, now);
        site.roll().announce(limit, fits(now), stance, current, now);

        // The coming slot first: whether a car is worth starting late in this one hangs on it.
        state(next).plan(now);
        state(current).plan(now);
        Slot decided = state(next).isDecided() ? next : current;
        bookings.update(decided, state(decided).pending(), this::ownCapW, now);
        for (Outlet outlet : site.chargers().outlets()) {
            Car car = outlet.car();
            if (car != null && outlet.isSteerable(now) && outlet.hindrance(now).isEmpty()) {
                car.ranked();
            }
        }
        site.chargers().instruct(() -> fits(now), now);
        site.outbox().wakeBy(current.end(), now);
    }

    /** The sessions that have won a turn in a slot, and wait for the power to be handed over. */
    public Set<Long> pending(Slot slot) {
        return state(slot).pending();
    }

    /** The loans of a slot that this site knows of. */
    public LoanBook book(Slot slot) {
        return state(slot).exchange().book();
    }

    /** Whether the ledger is within the site's limit, its circuits and its budget, now and as far as plans reach. */
    public boolean fits(Instant now) {
        Slot current = site.rules().slotAt(now);
        List<Object> footing =
                List.of(current, site.limits().revision(), site.ledger().revision());
        if (!footing.equals(fitsAheadOf)) {
            fitsAheadOf = footing;
            fitsAhead = fitsAfter(current.next(), this::ownCapW);
        }
        return fitsAhead && fitsUpTo(current.next(), slot -> site.limits().capW(slot, book(slot)), now);
    }

    /** Whether it would fit if the share in the settings were in force, with no more lent than that. */
    private boolean fitsFullShare(Instant now) {
        Slot next = site.rules().slotAt(now).next();
        Limits limits = site.limits();
        return fitsUpTo(next, slot -> book(slot).budgetW(site.name(), limits.groupW(slot)), now)
                && fitsAfter(next, limits::fullShareW);
    }

    private boolean fitsUpTo(Slot next, ToLongFunction<Slot> capW, Instant now) {
        Slot current = site.rules().slotAt(now);
        return !site.ledger().room(current, capW.applyAsLong(current), now).isOver()
                && !site.ledger().room(next, capW.applyAsLong(next), now).isOver();
    }

    private boolean fitsAfter(Slot next, ToLongFunction<Slot> capW) {
        Instant until = site.ledger().lastEnd();
        if (site.ledger().hasUnguarded()) {
            until = Times.later(
                    until, site.limits().ahead().lowestBy(next.end()).plusSeconds(1));
        }
        Horizon horizon = Horizon.of(next.next(), until, Bookings.MOST_SLOTS);
        return !site.ledger().admission(horizon, horizon.map(capW)).isOver();
    }

    /** What the site can count on in a slot with nobody's leave. */
    private long ownCapW(Slot slot) {
        Limits limits = site.limits();
        long capW = Math.min(limits.siteW(slot), limits.shareW(slot));
        return slots.containsKey(slot) ? Math.min(capW, limits.capW(slot, book(slot))) : capW;
    }

    private boolean isLive(Slot slot, Instant now) {
        Slot current = site.rules().slotAt(now);
        return slot.equals(current) || slot.equals(current.next());
    }

    private SlotState state(Slot slot) {
        return slots.computeIfAbsent(slot, key -> new SlotState(site, slot));
    }
}
