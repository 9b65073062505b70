package cpms.core.selection;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A sum of power for each size of charger. A site has few sizes, so a short search beats a map of boxed numbers. */
final class SumsBySize {
    private long[] ratedW = new long[4];
    private long[] sumW = new long[4];
    private int sizes;

    /** Gives the new sum. */
    long add(long size, long moreW) {
        int at = 0;
        while (at < sizes && ratedW[at] != size) {
            at++;
        }
        if (at == sizes) {
            if (sizes == ratedW.length) {
                ratedW = Arrays.copyOf(ratedW, 2 * sizes);
                sumW = Arrays.copyOf(sumW, 2 * sizes);
            }
            ratedW[sizes++] = size;
            sumW[at] = 0;
        }
        sumW[at] += moreW;
        return sumW[at];
    }

    /** Adds a bin for each size, in the order in which they came, and starts afresh. */
    void drainTo(List<Histogram.Bin> bins, int level) {
        for (int at = 0; at < sizes; at++) {
            bins.add(new Histogram.Bin(level, ratedW[at], sumW[at]));
        }
        sizes = 0;
    }

    Part asPart() {
        Map<Long, Long> sums = new HashMap<>();
        for (int at = 0; at < sizes; at++) {
            sums.put(ratedW[at], sumW[at]);
        }
        return new Part(Map.copyOf(sums));
    }
}
