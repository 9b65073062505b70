package cpms.core.selection;

import java.util.Map;

/** The power that one site gets, split by the rated power of the chargers that it is meant for. */
public record Part(Map<Long, Long> sumByRatedW) {
    public static final Part NONE = new Part(Map.of());

    public long totalW() {
        long totalW = 0;
        for (long sumW : sumByRatedW.values()) {
            totalW += sumW;
        }
        return totalW;
    }
}
