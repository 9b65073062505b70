package cpms.simulator.schemes;

import cpms.core.selection.Candidate;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;

/** The optimum of equation 1 if a charger could run at part of its power. No choice of whole chargers passes it. */
public final class FractionalOptimum {
    private FractionalOptimum() {}

    /** Merges the sites' rankings, and pours the power in from the top. The unit is score times watts. */
    public static double of(Problem problem) {
        List<Cursor> cursors = problem.sites().stream().map(Cursor::new).toList();
        PriorityQueue<Cursor> queue = new PriorityQueue<>((a, b) -> Double.compare(b.score, a.score));
        cursors.stream().filter(Cursor::advance).forEach(queue::add);
        double value = 0;
        long leftW = problem.limitW();
        while (leftW > 0 && !queue.isEmpty()) {
            Cursor best = queue.remove();
            long givenW = Math.min(leftW, best.wantedW);
            value += best.score * givenW;
            leftW -= givenW;
            if (best.advance()) {
                queue.add(best);
            }
        }
        return value;
    }

    /** Walks down one site's ranking as far as its own limit. */
    private static final class Cursor {
        private final Iterator<Candidate> cars;
        private long roomW;
        private long wantedW;
        private double score;

        Cursor(Problem.Site site) {
            cars = site.ranking().cars().iterator();
            roomW = site.limitW();
        }

        boolean advance() {
            if (roomW == 0 || !cars.hasNext()) {
                return false;
            }
            Candidate car = cars.next();
            score = car.score();
            wantedW = Math.min(roomW, car.ratedW());
            roomW -= wantedW;
            return true;
        }
    }
}
