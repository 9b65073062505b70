package cpms.core.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** One site's cars, best first (equations 5 and 6). Choices go by position, so tied cars never pass a limit. */
public final class Ranking {
    private final List<Candidate> cars;

    private Ranking(List<Candidate> cars) {
        this.cars = Collections.unmodifiableList(cars);
    }

    public static Ranking of(Collection<Candidate> candidates) {
        Candidate[] given = candidates.toArray(Candidate[]::new);
        // Plain numbers sort much faster than objects. Each holds a car's rough score above its place.
        long[] keys = new long[given.length];
        Arrays.setAll(keys, at -> (long) ~Float.floatToIntBits((float) given[at].score()) << Integer.SIZE | at);
        Arrays.sort(keys);
        Candidate[] sorted = new Candidate[given.length];
        Arrays.setAll(sorted, at -> given[(int) keys[at]]);
        // Only cars whose scores are all but equal are now out of order, which this sort is quick to mend.
        Arrays.sort(sorted);
        return new Ranking(Arrays.asList(sorted));
    }

    public List<Candidate> cars() {
        return cars;
    }

    public Set<Long> ids() {
        // Not Set.of, whose probing takes linear time where the ids come in runs.
        Set<Long> ids = new HashSet<>(2 * cars.size());
        cars.forEach(car -> ids.add(car.id()));
        return ids;
    }

    public long totalW() {
        long totalW = 0;
        for (Candidate car : cars) {
            totalW += car.ratedW();
        }
        return totalW;
    }

    /** The cars before the first that does not fit (equations 7, 8 and 17). */
    public Ranking cut(long limitW) {
        int count = 0;
        long leftW = limitW;
        while (count < cars.size() && cars.get(count).ratedW() <= leftW) {
            leftW -= cars.get(count++).ratedW();
        }
        return new Ranking(cars.subList(0, count));
    }

    /** Like {@link #cut}, but passes over a car that does not fit and goes on with smaller ones. */
    public Ranking fill(long limitW) {
        List<Candidate> taken = new ArrayList<>();
        long leftW = limitW;
        for (Candidate car : cars) {
            if (car.ratedW() <= leftW) {
                taken.add(car);
                leftW -= car.ratedW();
            }
        }
        return new Ranking(taken);
    }

    /** The cars that pass a test, which is put to the best first. */
    public Ranking keep(Predicate<Candidate> test) {
        List<Candidate> kept = new ArrayList<>();
        for (Candidate car : cars) {
            if (test.test(car)) {
                kept.add(car);
            }
        }
        return new Ranking(kept);
    }

    /** The best cars of each rated power, as many as a site's part has room for. */
    public Ranking take(Part part) {
        SumsBySize left = new SumsBySize();
        part.sumByRatedW().forEach(left::add);
        List<Candidate> taken = new ArrayList<>();
        for (Candidate car : cars) {
            if (left.add(car.ratedW(), -car.ratedW()) >= 0) {
                taken.add(car);
            }
        }
        return new Ranking(taken);
    }
}
