package cpms.core.planning;

import cpms.core.chargers.Trust;
import cpms.core.effects.Reason;
import cpms.core.ledger.Entry;
import cpms.core.ledger.Ledger;
import cpms.core.ledger.Rooms;
import cpms.core.outlets.Car;
import cpms.core.outlets.Outlet;
import cpms.core.outlets.Turns;
import cpms.core.outlook.Claim;
import cpms.core.outlook.Timetable;
import cpms.core.selection.Candidate;
import cpms.core.sessions.Session;
import cpms.core.time.Horizon;
import cpms.core.time.Slot;
import cpms.core.time.Stretches;
import cpms.core.time.Times;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** The turns after the slots that the group has decided. They are booked within what the site has with nobody's leave. */
final class Bookings {

    /** Plans reach this many slots at most, and fewer where the cars are so many that a pass would take too long. */
    static final int MOST_SLOTS = 1024;

    private static final int FEWEST_SLOTS = 96;
    private static final int MOST_CAR_SLOTS = 100_000;

    /** All that the bookings rest on, besides the passing of time within a slot. */
    private record Footing(
            Slot first, long firstCapW, Set<Long> pending, Object limits, Object ledger, List<Object> cars) {}

    /** What they rest on at one outlet with a car. */
    private record CarFooting(Stretches runs, boolean isUpset, boolean canSend, Optional<Reason> hindrance) {}

    private record Ranked(Candidate rank, Claim claim) {}

    private final Site site;

    /** What each session has booked. It becomes its turns once the cars that it was taken from have let go. */
    private Map<Long, Stretches> booked = Map.of();

    private @Nullable Footing footing;

    Bookings(Site site) {
        this.site = site;
    }

    /**
     * Brings the turns after a slot up to date.
     *
     * @param pending the sessions that are about to get a turn in that slot
     */
    void update(Slot decided, Set<Long> pending, ToLongFunction<Slot> capW, Instant now) {
        Slot first = decided.next();
        List<Outlet> outlets = site.chargers().outlets();
        if (footing(first, capW, pending, outlets, now).equals(footing)) {
            return;
        }
        Horizon horizon = horizon(first, outlets, now);
        long[] capsW = horizon.map(capW);
        Rooms rooms = site.ledger().gauges().rooms(capsW);
        List<Ranked> ranked = new ArrayList<>(outlets.size());
        for (Outlet outlet : outlets) {
            Entry entry = outlet.entry();
            Car car = outlet.car();
            if (car != null && entry.trust() != Trust.FOLLOWS_PLAN) {
                car.turns().revokeFrom(first.start());
            }
            if (!outlet.isSteerable(now) || entry.trust() != Trust.FOLLOWS_PLAN) {
                rooms.take(entry.load(), entry.countedIn(horizon));
            } else if (car != null && outlet.hindrance(now).isEmpty()) {
                Session session = car.session();
                ranked.add(new Ranked(
                        new Candidate(session.id(), 1, car.score(decided, now), session.startedAt()),
                        claim(outlet, car, pending.contains(session.id()) ? decided : null, horizon, now)));
            }
        }
        ranked.sort((a, b) -> a.rank().compareTo(b.rank()));
        List<Claim> claims = ranked.stream().map(Ranked::claim).toList();
        Timetable.mend(claims, rooms);
        apply(claims, horizon, capsW, now);
        footing = footing(first, capW, pending, outlets, now);
    }

    private Claim claim(Outlet outlet, Car car, @Nullable Slot pendingIn, Horizon horizon, Instant now) {
        Turns turns = car.turns();
        Stretches near = turns.runs().before(horizon.start());
        Stretches before = booked.get(car.session().id());
        boolean open = turns.takeUpset() || before == null;
        if (pendingIn != null) {
            near = near.plus(Stretches.of(pendingIn.from(now), pendingIn.end()));
            open |= footing == null || !footing.pending().contains(car.session().id());
        }
        return new Claim(outlet, car, near, before == null ? Stretches.NONE : before, open, horizon, now);
    }

    /** Break before make: a car lets go at once, and takes when the ledger admits all that it has booked. */
    private void apply(List<Claim> claims, Horizon horizon, long[] capsW, Instant now) {
        Ledger.AdmissionAhead admission = null;
        booked = new HashMap<>(2 * claims.size());
        for (Claim claim : claims) {
            Turns turns = claim.car().turns();
            Stretches wanted = horizon.stretches(claim.booked());
            booked.put(claim.car().session().id(), wanted);
            if (turns.runs().from(horizon.start()).equals(wanted)) {
                continue;
            }
            turns.keepBooked(horizon.start(), wanted);
            if (!turns.runs().from(horizon.start()).equals(wanted)) {
                admission = admission != null ? admission : site.ledger().admission(horizon, capsW);
                claim.outlet().book(horizon, claim.booked(), admission, now);
            }
        }
    }

    private Horizon horizon(Slot first, List<Outlet> outlets, Instant now) {
        Instant until = first.start();
        int cars = 1;
        for (Outlet outlet : outlets) {
            Car car = outlet.car();
            if (car != null && outlet.hindrance(now).isEmpty()) {
                until = Times.later(until, Claim.leaves(car, now));
                cars++;
            }
        }
        return Horizon.of(first, until, Math.max(FEWEST_SLOTS, Math.min(MOST_SLOTS, MOST_CAR_SLOTS / cars)));
    }

    private Footing footing(
            Slot first, ToLongFunction<Slot> capW, Set<Long> pending, List<Outlet> outlets, Instant now) {
        List<Object> cars = new ArrayList<>(2 * outlets.size());
        for (Outlet outlet : outlets) {
            Car car = outlet.car();
            cars.add(outlet.isSteerable(now));
            if (car != null) {
                Turns turns = car.turns();
                cars.add(new CarFooting(turns.runs(), turns.isUpset(), outlet.canSend(now), outlet.hindrance(now)));
            }
        }
        return new Footing(
                first,
                capW.applyAsLong(first),
                pending,
                site.limits().revision(),
                site.ledger().revision(),
                cars);
    }
}
