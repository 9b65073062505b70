package cpms.simulator.chargers;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the meter shows at one moment. */
record Reading(Instant at, long meterWh, List<Value> values) {

    /** One measurand. A current has a value for each phase. */
    record Value(
            Measurand measurand,
            BigDecimal amount,
            @Nullable String phase) {

        /** The fields of a sampled value that both versions write alike. */
        Payload describe(String context) {
            return Payload.of("measurand", measurand.ocppName)
                    .with("phase", phase)
                    .with("context", context);
        }
    }

    enum Measurand {
        ENERGY("Energy.Active.Import.Register", "Wh"),
        POWER("Power.Active.Import", "W"),
        CURRENT("Current.Import", "A");

        final String ocppName;
        final String unit;

        Measurand(String ocppName, String unit) {
            this.ocppName = ocppName;
            this.unit = unit;
        }

        static Optional<Measurand> named(String name) {
            return Arrays.stream(values())
                    .filter(measurand -> measurand.ocppName.equalsIgnoreCase(name.strip()))
                    .findFirst();
        }
    }

    static Reading of(Outlet outlet, ChargerSpec spec, List<Measurand> measurands) {
        long meterWh = Math.round(outlet.meterWh());
        BigDecimal powerW = BigDecimal.valueOf(outlet.powerW());
        BigDecimal currentA =
                powerW.divide(BigDecimal.valueOf((long) spec.voltage() * spec.phases()), 2, RoundingMode.HALF_UP);
        Stream<Value> values = measurands.stream().flatMap(measurand -> switch (measurand) {
            case ENERGY -> Stream.of(new Value(measurand, BigDecimal.valueOf(meterWh), null));
            case POWER -> Stream.of(new Value(measurand, powerW, null));
            case CURRENT ->
                IntStream.rangeClosed(1, spec.phases()).mapToObj(phase -> new Value(measurand, currentA, "L" + phase));
        });
        return new Reading(outlet.now(), meterWh, values.toList());
    }
}
