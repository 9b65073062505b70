package cpms.simulator.days;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** How one day went. */
public record Outcome(Map<Measure, Double> measures, List<Slot> slots) {

    /** Keeps a car that stopped exactly at a mark from falling just short of it. */
    private static final double ROUNDING = 1e-9;

    /**
     * One slot of it.
     *
     * @param chargingW the rated power of the chosen cars, though some may be full before the slot ends
     * @param overW how far that passes the group's limit or, if it is more, the sites' own limits
     * @param usableW the weight of equation 27: what the cars wanted, up to the limit
     * @param value the objective of equation 1, in score times watts
     * @param optimum its {@link cpms.simulator.schemes.FractionalOptimum}
     */
    public record Slot(long chargingW, long overW, long usableW, double value, double optimum, long valuesSent) {
        static final Slot EMPTY = new Slot(0, 0, 0, 0, 0, 0);

        double gap() {
            return optimum == 0 ? 0 : 1 - value / optimum;
        }
    }

    public double get(Measure measure) {
        return requireNonNull(measures.get(measure));
    }

    static Outcome of(List<Car> cars, List<Slot> slots, double slotHours) {
        Map<Measure, Double> measures = new EnumMap<>(Measure.class);
        Measure.MARKS.forEach((soc, measure) ->
                measures.put(measure, percent(cars, car -> car.soc() >= soc - ROUNDING)));
        measures.put(Measure.MEAN_SOC, sum(cars, Car::soc) / cars.size());
        measures.put(Measure.AT_TARGET, percent(cars, Car::isAtTarget));
        measures.put(Measure.UNDER_HALF, percent(cars, car -> car.deliveredWh() < car.askedWh() / 2));
        measures.put(Measure.STARTS, sum(cars, Car::starts) / cars.size());
        measures.put(Measure.REQUESTED, sum(cars, Car::askedWh) / 1000);
        measures.put(Measure.DELIVERED, sum(cars, Car::deliveredWh) / 1000);
        measures.put(Measure.OVERSHOOT, sum(slots, Slot::overW) * slotHours / 1000);
        measures.put(Measure.VALUES, sum(slots, Slot::valuesSent));
        double usableW = Math.max(1, sum(slots, Slot::usableW));
        measures.put(Measure.GAP, 100 * sum(slots, slot -> slot.usableW() * slot.gap()) / usableW);
        return new Outcome(measures, slots);
    }

    private static double percent(List<Car> cars, Predicate<Car> test) {
        return 100 * sum(cars, car -> test.test(car) ? 1 : 0) / cars.size();
    }

    private static <T> double sum(List<T> items, ToDoubleFunction<T> value) {
        double sum = 0;
        for (T item : items) {
            sum += value.applyAsDouble(item);
        }
        return sum;
    }
}
