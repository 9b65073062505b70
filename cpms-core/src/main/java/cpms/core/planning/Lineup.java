package cpms.core.planning;

import static java.util.Objects.requireNonNull;

import cpms.core.chargers.Trust;
import cpms.core.ledger.Gauges;
import cpms.core.ledger.Room;
import cpms.core.outlets.Car;
import cpms.core.outlets.Outlet;
import cpms.core.selection.Candidate;
import cpms.core.selection.Ranking;
import cpms.core.sessions.Session;
import cpms.core.time.Slot;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** A site's outlets, sorted for one slot at one moment into cars that contend for power and load that must be borne. */
final class Lineup {

    /** Ranks a car that takes only spare power below any other, and one that is on above one that is not. */
    private static final double SPARE_SCORE = 0x1p-900;

    /** Lifts the cars that the group has agreed on above all others, and keeps their order. */
    private static final double AGREED_FACTOR = 0x1p100;

    /** A car that wants power, at an outlet that can be steered. */
    record Contender(Outlet outlet, Car car, Candidate candidate) {}

    private final Map<Long, Contender> contenders;
    private final List<Outlet> pinned = new ArrayList<>();
    private final Gauges gauges;
    private long pinnedW;
    private boolean allFollowPlans = true;

    /** Takes all turns away from any car that has no more use for them. */
    Lineup(List<Outlet> outlets, Gauges gauges, Slot slot, Slot current, Instant now) {
        this.gauges = gauges;
        contenders = new LinkedHashMap<>(2 * outlets.size());
        for (Outlet outlet : outlets) {
            Car car = outlet.car();
            boolean wantsPower = outlet.hindrance(now).isEmpty();
            if (car != null && !wantsPower) {
                car.turns().revokeFrom(Instant.MIN);
            }
            long powerW = outlet.entry().load().powerW();
            if (!outlet.isSteerable(now)) {
                if (outlet.entry().counts(slot, now)) {
                    pinned.add(outlet);
                    pinnedW += powerW;
                }
            } else if (car != null && !car.hasRested(slot, now)) {
                car.turns().revoke(slot);
            } else if (car != null && wantsPower) {
                double score = car.takesOnlySpare() ? SPARE_SCORE * (car.holds(current) ? 2 : 1) : car.score(slot, now);
                Session session = car.session();
                Candidate candidate = new Candidate(session.id(), powerW, score, session.startedAt());
                contenders.put(session.id(), new Contender(outlet, car, candidate));
                allFollowPlans &= outlet.entry().trust() == Trust.FOLLOWS_PLAN;
            }
        }
    }

    /** The outlets that may draw, and that no plan of ours can be relied on to stop. */
    List<Outlet> pinned() {
        return pinned;
    }

    long pinnedW() {
        return pinnedW;
    }

    /** What the pinned outlets leave of a cap and of the circuits. */
    Room room(long capW) {
        Room room = gauges.room(capW);
        pinned.forEach(outlet -> room.take(outlet.entry().load()));
        return room;
    }

    /** The best cars that fit a room together. They are taken out of it. */
    Ranking fill(Ranking ranking, Room room) {
        return ranking.keep(car -> room.offer(get(car).outlet().entry().load()));
    }

    /** The cars to tell the group of. Peers know nothing of circuits, so a site that has any makes its cut itself. */
    Ranking within(Ranking ranking, Room room, Set<Long> outbid) {
        if (!hasCircuits()) {
            return ranking;
        }
        // Cars that the group has no power for come last and smallest first, lest they hide one that it has power for.
        List<Candidate> order = new ArrayList<>(ranking.cars());
        order.sort(Comparator.comparingLong(car -> outbid.contains(car.id()) ? car.ratedW() : 0));
        order.removeIf(car -> !room.offer(get(car).outlet().entry().load()));
        return Ranking.of(order);
    }

    /** Whether every contender's charger is trusted to stop by itself. */
    boolean allFollowPlans() {
        return allFollowPlans;
    }

    boolean hasCircuits() {
        return !gauges.all().isEmpty();
    }

    Collection<Contender> contenders() {
        return contenders.values();
    }

    Contender get(Candidate candidate) {
        return requireNonNull(contenders.get(candidate.id()));
    }

    Ranking rank(Predicate<Car> which) {
        return rank(which, Set.of());
    }

    /** Ranks some of the cars, with those whose sessions are in {@code agreed} first. */
    Ranking rank(Predicate<Car> which, Set<Long> agreed) {
        List<Candidate> cars = new ArrayList<>(contenders.size());
        for (Contender contender : contenders.values()) {
            if (which.test(contender.car())) {
                Candidate car = contender.candidate();
                cars.add(
                        agreed.contains(car.id())
                                ? new Candidate(car.id(), car.ratedW(), car.score() * AGREED_FACTOR, car.arrival())
                                : car);
            }
        }
        return Ranking.of(cars);
    }
}
