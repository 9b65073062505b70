package cpms.core.selection;

import cpms.core.limits.LimitProfile;
import java.util.ArrayList;
import java.util.List;

/**
 * What one site tells the others of its cars: sums of power, by level of score and size of charger (equations 9 to 11).
 * Only bins that hold a car are listed, so the levels can be as fine as 0.4% of a score over any range. A site with
 * hundreds of cars lists wider levels, which costs little, as it still gives a level's power to the best cars in it.
 *
 * @param roomW the most that the site can take
 * @param bins highest level first
 */
public record Histogram(long roomW, List<Bin> bins) {

    /** A level is a double's exponent and the top bits of its fraction, which orders as the scores do. */
    private static final int FRACTION_BITS = 8;

    private static final int DROPPED_BITS = 52 - FRACTION_BITS;

    /** Levels are widened to keep to this many bins, though never past a doubling of the score. */
    private static final int ENOUGH_BINS = 128;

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
        List<Bin> cars = new ArrayList<>(ranking.cars().size());
        SumsBySize listed = new SumsBySize();
        for (Candidate car : ranking.cars()) {
            if (listed.add(car.ratedW(), car.ratedW()) <= roomW) {
                int level = (int) (Double.doubleToLongBits(car.score()) >>> DROPPED_BITS);
                cars.add(new Bin(level, car.ratedW(), car.ratedW()));
            }
        }
        List<Bin> bins = merged(cars, 1);
        for (int width = 2; bins.size() > ENOUGH_BINS && width <= 1 << FRACTION_BITS; width *= 2) {
            bins = merged(bins, width);
        }
        return new Histogram(roomW, bins);
    }

    /** Puts each run of so many levels at its middle, where it compares fairly with another site's finer levels. */
    private static List<Bin> merged(List<Bin> bins, int width) {
        List<Bin> merged = new ArrayList<>();
        SumsBySize inLevel = new SumsBySize();
        int level = 0;
        for (Bin bin : bins) {
            int middle = (bin.level() & -width) + width / 2;
            if (middle != level) {
                inLevel.drainTo(merged, level);
                level = middle;
            }
            inLevel.add(bin.ratedW(), bin.sumW());
        }
        inLevel.drainTo(merged, level);
        return merged;
    }
}
