package cpms.core.limits;

import cpms.core.time.Slot;
import java.time.Instant;
import java.util.List;

/**
 * A limit that varies in time. Each point holds until the next, and the last holds until the profile is replaced.
 * Before the first point the profile says nothing.
 */
public record LimitProfile(List<Point> points) {
    public static final LimitProfile NONE = new LimitProfile(List.of());

    /** The highest limit that can be set. It also stands for "no limit of its own". */
    public static final long MAX_W = 1_000_000_000_000L;

    public static final int MAX_POINTS = 110_000;

    /** The limit from {@code start} on. */
    public record Point(Instant start, long limitW) {
        public Point {
            requireLimit(limitW);
        }
    }

    public LimitProfile {
        points = List.copyOf(points);
        if (points.size() > MAX_POINTS) {
            throw new IllegalArgumentException("a limit profile holds at most " + MAX_POINTS + " points");
        }
        for (int i = 1; i < points.size(); i++) {
            if (!points.get(i - 1).start().isBefore(points.get(i).start())) {
                throw new IllegalArgumentException(
                        "points must be in time order: " + points.get(i).start());
            }
        }
    }

    /** When its last point begins, or {@link Instant#MIN}. */
    public Instant lastStart() {
        return points.isEmpty() ? Instant.MIN : points.get(points.size() - 1).start();
    }

    /** Whether it says something of every moment of a slot. */
    public boolean covers(Slot slot) {
        return !points.isEmpty() && !points.get(0).start().isAfter(slot.start());
    }

    /** The lowest limit within a slot, with {@code otherwiseW} standing in wherever the profile says nothing. */
    public long lowestW(Slot slot, long otherwiseW) {
        if (points.isEmpty()) {
            return otherwiseW;
        }
        int inForce = lastBy(slot.start());
        long lowestW = inForce < 0 ? otherwiseW : points.get(inForce).limitW();
        for (int i = inForce + 1; i < points.size() && points.get(i).start().isBefore(slot.end()); i++) {
            lowestW = Math.min(lowestW, points.get(i).limitW());
        }
        return lowestW;
    }

    static void requireLimit(long limitW) {
        if (limitW < 0 || limitW > MAX_W) {
            throw new IllegalArgumentException("a limit must lie between 0 and " + MAX_W + " W: " + limitW);
        }
    }

    /** The place of the last point that starts no later than a time, or -1. */
    private int lastBy(Instant time) {
        int low = 0;
        int high = points.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (points.get(middle).start().isAfter(time)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low - 1;
    }
}
