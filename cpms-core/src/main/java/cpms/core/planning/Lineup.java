package cpms.core.planning;

import static java.util.Objects.requireNonNull;

import cpms.core.outlets.Car;
import cpms.core.outlets.Outlet;
import cpms.core.selection.Candidate;
import cpms.core.selection.Ranking;
import cpms.core.sessions.Session;
import cpms.core.time.Slot;
import java.time.Instant;
import java.util.Collection;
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

    private final Map<Long, Contender> contenders = new LinkedHashMap<>();
    private long pinnedW;

    /** Takes the slot away from any car that has no more use for it. */
    Lineup(List<Outlet> outlets, Slot slot, Slot current, Instant now) {
        for (Outlet outlet : outlets) {
            Car car = outlet.car();
            boolean wantsPower = outlet.hindrance(now).isEmpty();
            if (car != null && !wantsPower) {
                car.revoke(slot);
            }
            long ratedW = outlet.entry().ratedW();
            if (!outlet.isSteerable(now)) {
                pinnedW += outlet.entry().counts(slot.from(now), slot.end()) ? ratedW : 0;
            } else if (car != null && wantsPower) {
                double score = car.takesOnlySpare() ? SPARE_SCORE * (car.holds(current) ? 2 : 1) : car.score(slot, now);
                Session session = car.session();
                Candidate candidate = new Candidate(session.id(), ratedW, score, session.startedAt());
                contenders.put(session.id(), new Contender(outlet, car, candidate));
            }
        }
    }

    /** What outlets may draw that no plan of ours can stop. */
    long pinnedW() {
        return pinnedW;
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
        return Ranking.of(contenders.values().stream()
                .filter(contender -> which.test(contender.car()))
                .map(Contender::candidate)
                .map(car -> agreed.contains(car.id())
                        ? new Candidate(car.id(), car.ratedW(), car.score() * AGREED_FACTOR, car.arrival())
                        : car)
                .toList());
    }
}
