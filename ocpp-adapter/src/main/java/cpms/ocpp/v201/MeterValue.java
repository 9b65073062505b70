package cpms.ocpp.v201;

import cpms.ocpp.binding.Fields;
import cpms.ocpp.binding.Timestamps;
import cpms.ocpp.inbound.Measurement;
import cpms.ocpp.inbound.Readings;
import cpms.ocpp.inbound.Samples;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What was measured at one instant. */
record MeterValue(
        @Nullable ZonedDateTime timestamp, @Nullable List<SampledValue> sampledValue) {

    /** The value is bound as text, so that one that is not a number spoils only itself. */
    record SampledValue(
            @Nullable String value,
            @Nullable String measurand,
            @Nullable String phase,
            @Nullable String location,
            @Nullable UnitOfMeasure unitOfMeasure) {

        Measurement at(Instant time) {
            UnitOfMeasure unit = Objects.requireNonNullElse(unitOfMeasure, new UnitOfMeasure(null, null));
            int powerOfTen = Objects.requireNonNullElse(unit.multiplier(), 0);
            return Measurement.of(time, measurand, phase, location, value, unit.unit(), powerOfTen);
        }
    }

    record UnitOfMeasure(@Nullable String unit, @Nullable Integer multiplier) {}

    static Readings readings(@Nullable List<MeterValue> values, Instant now) {
        return Samples.of(Fields.items(values).flatMap(value -> {
            Instant time = Timestamps.plausible(value.timestamp(), now);
            return Fields.items(value.sampledValue()).map(sampled -> sampled.at(time));
        }));
    }
}
