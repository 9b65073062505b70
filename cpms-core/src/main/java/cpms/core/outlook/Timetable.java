package cpms.core.outlook;

import cpms.core.ledger.Room;
import cpms.core.ledger.Rooms;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;

/**
 * Mends the bookings of a site's cars with few changes, since each is a write to a charger's flash memory.
 *
 * <p>Following the {@link Forecast} to the letter would move every waiting car whenever one arrives. So a booking stands
 * for as long as it fits, and gives its car about as much as the forecast would. A car that is booked anew takes its
 * turns of the forecast where they are free, and otherwise the earliest that are. Only if that leaves it short does it
 * take all of its turns of the forecast, from cars that then book anew.
 */
public final class Timetable {

    /** The part of its due that a car may lack before plans are rewritten for it. */
    private static final double SHORTFALL = 0.05;

    private final List<Claim> claims;
    private final Rooms rooms;
    private final Queue<Claim> unbooked = new ArrayDeque<>();

    private Timetable(List<Claim> claims, Rooms rooms) {
        this.claims = claims;
        this.rooms = rooms;
    }

    /**
     * Changes the claims' bookings so that they fit the rooms, which it uses up.
     *
     * @param claims best first
     */
    public static void mend(List<Claim> claims, Rooms rooms) {
        new Timetable(claims, rooms).mend();
    }

    private void mend() {
        Rooms whole = rooms.copy();
        for (Claim claim : claims) {
            claim.open |= !rooms.fit(claim.load(), claim.booked);
            hold(claim, claim.open ? new BitSet() : claim.booked);
        }
        if (claims.stream().noneMatch(claim -> claim.open || isShort(claim, claim.wantedSeconds()))) {
            return;
        }
        Forecast.run(claims, whole);
        for (Claim claim : claims) {
            if (claim.open || isShort(claim, claim.seconds(claim.ideal))) {
                release(claim);
                unbooked.add(claim);
            }
        }
        unbooked.forEach(claim -> hold(claim, free(claim, claim.ideal)));
        for (Claim claim = unbooked.poll(); claim != null; claim = unbooked.poll()) {
            bookWhatIsFree(claim);
            if (isShort(claim, claim.seconds(claim.ideal))) {
                enforceIdeal(claim);
            }
        }
    }

    private void bookWhatIsFree(Claim claim) {
        release(claim);
        BitSet turns = free(claim, claim.ideal);
        if (!turns.equals(claim.ideal) || claim.seconds(turns) < claim.wantedSeconds()) {
            Claim.Progress earliest = claim.new Progress();
            for (int slot = 0; slot < rooms.slots() && !earliest.isOver(slot); slot++) {
                if (earliest.canUse(slot) && rooms.in(slot).fits(claim.load())) {
                    earliest.use(slot);
                }
            }
            turns = turns.equals(claim.ideal) && claim.seconds(earliest.used()) <= claim.seconds(turns)
                    ? turns
                    : earliest.used();
        }
        hold(claim, turns);
    }

    /** The forecast fits the rooms, so whatever is in the way is no part of it. No claim comes here twice. */
    private void enforceIdeal(Claim claim) {
        release(claim);
        claim.ideal.stream().forEach(slot -> {
            Room room = rooms.in(slot);
            for (int i = claims.size() - 1; i >= 0 && !room.fits(claim.load()); i--) {
                Claim other = claims.get(i);
                if (other.booked.get(slot) && !other.ideal.get(slot) && room.blocks(other.load(), claim.load())) {
                    release(other);
                    unbooked.add(other);
                }
            }
        });
        hold(claim, claim.ideal);
    }

    private static boolean isShort(Claim claim, long dueSeconds) {
        return !claim.takesOnlySpare() && claim.seconds(claim.booked) < (1 - SHORTFALL) * dueSeconds;
    }

    private BitSet free(Claim claim, BitSet slots) {
        BitSet free = new BitSet();
        slots.stream().filter(slot -> rooms.in(slot).fits(claim.load())).forEach(free::set);
        return free;
    }

    private void hold(Claim claim, BitSet slots) {
        claim.booked = slots;
        rooms.take(claim.load(), slots);
    }

    private void release(Claim claim) {
        rooms.giveBack(claim.load(), claim.booked);
        claim.booked = new BitSet();
    }
}
