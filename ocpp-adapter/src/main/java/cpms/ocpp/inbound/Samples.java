package cpms.ocpp.inbound;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import cpms.core.chargers.Sample;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes samples of energy and power out of whatever a charger has measured. */
public final class Samples {
    /** The end of 1.6's integers, where chargers and our binding put a value that they do not have. */
    private static final double NO_REGISTER_WH = Integer.MAX_VALUE;

    private static final double NO_POWER_W = 10_000_000;
    private static final Set<String> PHASES = Set.of("", "L1", "L2", "L3");

    /** The nearest to the car that is the charger's own measurement comes first. */
    private static final List<String> LOCATIONS = List.of(Measurement.OUTLET, "Cable", "Body", "Inlet");

    private Samples() {}

    public static Readings of(Stream<Measurement> measurements) {
        List<Measurement> all = measurements.toList();
        return new Readings(samples(all), percentFull(all));
    }

    /** Chargers that cannot ask the car write 0. */
    private static @Nullable Integer percentFull(List<Measurement> measurements) {
        return measurements.stream()
                .filter(one -> one.measurand().equals("SoC") && one.value() > 0 && one.value() <= 100)
                .max(Comparator.comparing(Measurement::at))
                .map(one -> (int) one.value())
                .orElse(null);
    }

    /** One for each instant that has a usable value, oldest first. */
    private static List<Sample> samples(List<Measurement> measurements) {
        return measurements.stream().collect(groupingBy(Measurement::at, TreeMap::new, toList())).entrySet().stream()
                .map(instant -> new Sample(
                        instant.getKey(),
                        sane(total(instant.getValue(), Measurement.ENERGY), NO_REGISTER_WH),
                        sane(total(instant.getValue(), Measurement.POWER), NO_POWER_W)))
                .filter(sample -> sample.registerWh() != null || sample.powerW() != null)
                .toList();
    }

    public static @Nullable Long registerWh(@Nullable Integer reading) {
        return reading == null ? null : sane(reading, NO_REGISTER_WH);
    }

    private static double total(List<Measurement> measurements, String measurand) {
        for (String location : LOCATIONS) {
            Map<String, Double> byPhase = measurements.stream()
                    .filter(one -> one.measurand().equals(measurand)
                            && one.location().equals(location)
                            && PHASES.contains(one.phase())
                            && !Double.isNaN(one.value()))
                    .collect(toMap(Measurement::phase, Measurement::value, (earlier, later) -> later));
            if (!byPhase.isEmpty()) {
                return byPhase.getOrDefault(
                        "",
                        byPhase.values().stream()
                                .mapToDouble(Double::doubleValue)
                                .sum());
            }
        }
        return Double.NaN;
    }

    /** A wild value is dropped, not cut to fit: as 0 it would pass for proof that the outlet is off. */
    private static @Nullable Long sane(double value, double bound) {
        return value >= 0 && value < bound ? Long.valueOf(Math.round(value)) : null;
    }
}
