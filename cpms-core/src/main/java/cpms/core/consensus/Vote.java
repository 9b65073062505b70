package cpms.core.consensus;

import cpms.core.selection.Histogram;
import java.util.List;

/** What sites tell each other during a round: sums of power, and nothing about any car. */
public sealed interface Vote {

    /** How many numbers it carries, apart from those that say whose it is and when. */
    int values();

    /** One site's whole histogram and the power that it cannot steer, flooded to everyone. */
    record Sums(String site, Histogram histogram, long pinnedW) implements Vote {
        @Override
        public int values() {
            return 2 + 3 * histogram.bins().size();
        }
    }

    /** A site's running estimate of each bin's mean, for its neighbours. Steps count on through all splits. */
    record Estimate(int step, List<Double> meansW) implements Vote {
        public Estimate {
            meansW = List.copyOf(meansW);
        }

        @Override
        public int values() {
            return meansW.size();
        }
    }
}
