package cpms.ocpp.inbound;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What was measured at one instant, as the repair stage leaves it in either version: totals, in W, Wh and percent. */
public record MeterValue(Instant timestamp, List<SampledValue> sampledValue) {
    public static final String ENERGY = "Energy.Active.Import.Register";
    public static final String POWER = "Power.Active.Import";
    public static final String CURRENT = "Current.Import";
    public static final String CHARGE = "SoC";

    public record SampledValue(String measurand, long value) {}

    @Nullable
    Long valueOf(String measurand) {
        for (SampledValue sampled : sampledValue) {
            if (sampled.measurand().equals(measurand)) {
                return sampled.value();
            }
        }
        return null;
    }
}
