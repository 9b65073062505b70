package cpms.core.selection;

import cpms.core.limits.LimitProfile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What one site tells the others of its cars: sums of power, by level of score and size of charger (equations 9 to 11).
 * Only bins that hold a car are listed, so the levels can be as fine as 0.4% of a score over any range.
 *
 * @param roomW the most that the site can take
 * @param bins highest level first
 */
public record Histogram(long roomW, List<Bin> bins) {

    /** Keeps a double's exponent and the top 8 bits of its fraction, which orders as the scores do. */
    private static final int DROPPED_BITS = 44;

    /** The summed power of the cars that share a level of score and a rated power. */
    public record Bin(int level, long ratedW, long sumW) {
        public Bin {
            if (ratedW <= 0 || sumW <= 0 || sumW > LimitProfile.MAX_W) {
                throw new IllegalArgumentException("a bin's powers must be positive and within the highest limit");
            }
        }
    }

    public Histogram {
        bins = List.copyOf(bins);
    }

    /** Leaves out the cars that could not charge even if the site served no other size (equation 7). */
    public static Histogram of(Ranking ranking, long roomW) {
        List<Bin> bins = new ArrayList<>();
        Map<Long, Long> listedW = new HashMap<>();
        int levelStart = 0;
        for (Candidate car : ranking.cars()) {
            if (listedW.merge(car.ratedW(), car.ratedW(), Long::sum) > roomW) {
                continue;
            }
            int level = (int) (Double.doubleToLongBits(car.score()) >>> DROPPED_BITS);
            if (levelStart < bins.size() && bins.get(levelStart).level() != level) {
                levelStart = bins.size();
            }
            add(bins.subList(levelStart, bins.size()), level, car.ratedW());
        }
        return new Histogram(roomW, bins);
    }

    private static void add(List<Bin> sameLevel, int level, long ratedW) {
        for (int i = 0; i < sameLevel.size(); i++) {
            if (sameLevel.get(i).ratedW() == ratedW) {
                sameLevel.set(i, new Bin(level, ratedW, sameLevel.get(i).sumW() + ratedW));
                return;
            }
        }
        sameLevel.add(new Bin(level, ratedW, ratedW));
    }
}
