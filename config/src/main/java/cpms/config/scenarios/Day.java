package cpms.config.scenarios;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.LocalTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Twenty-four hours from a time of day, cut into slots. Times within it are hours since its start. */
public record Day(LocalTime start, Duration slot) {
    public static final int HOURS = 24;

    public int slots() {
        return (int) (HOURS * 3600L / slot.toSeconds());
    }

    public double slotHours() {
        return slot.toSeconds() / 3600.0;
    }

    /** From the start to when the clock next shows a time. */
    public double hoursTo(LocalTime time) {
        return Math.floorMod(time.toSecondOfDay() - start.toSecondOfDay(), HOURS * 3600) / 3600.0;
    }

    /** The nearest boundary between slots, kept within the day. */
    public int nearestBoundary(double hours) {
        return (int) Math.max(0, Math.min(slots(), Math.round(hours / slotHours())));
    }

    /** A curve of hours, read at the start of each slot. */
    public List<Long> sample(DoubleUnaryOperator watts) {
        return IntStream.range(0, slots())
                .mapToObj(at -> Math.round(watts.applyAsDouble(at * slot.toSeconds() / 3600.0)))
                .toList();
    }

    /** Straight lines through points of hours and watts, from the last of them round to the first. */
    public List<Long> interpolate(NavigableMap<Double, Double> points) {
        NavigableMap<Double, Double> round = new TreeMap<>(points);
        round.put(points.lastKey() - HOURS, points.lastEntry().getValue());
        round.put(points.firstKey() + HOURS, points.firstEntry().getValue());
        return sample(hours -> {
            Map.Entry<Double, Double> from = requireNonNull(round.floorEntry(hours));
            Map.Entry<Double, Double> to = requireNonNull(round.higherEntry(hours));
            double part = (hours - from.getKey()) / (to.getKey() - from.getKey());
            return from.getValue() + part * (to.getValue() - from.getValue());
        });
    }

    /** Each point holds until the next, and the last until the first. A slot gets its lowest value. */
    public List<Long> steps(NavigableMap<Double, Double> points) {
        NavigableMap<Double, Double> round = new TreeMap<>(points);
        round.putIfAbsent(0.0, points.lastEntry().getValue());
        // Half a second short, so that rounding cannot let in a point at the slot's end.
        double within = slotHours() - 0.5 / 3600;
        return sample(hours -> Collections.min(round.subMap(requireNonNull(round.floorKey(hours)), hours + within)
                .values()));
    }
}
