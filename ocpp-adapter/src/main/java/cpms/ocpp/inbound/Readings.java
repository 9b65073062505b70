package cpms.ocpp.inbound;

import cpms.core.chargers.Report;
import cpms.core.chargers.Sample;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the meter values of one message come to.
 *
 * @param samples oldest first
 * @param percentFull the car's latest state of charge
 */
public record Readings(List<Sample> samples, @Nullable Integer percentFull) {

    public static Readings of(List<MeterValue> values) {
        List<Sample> samples = new ArrayList<>();
        Integer percentFull = null;
        for (MeterValue value : values) {
            Sample sample =
                    new Sample(value.timestamp(), value.valueOf(MeterValue.ENERGY), value.valueOf(MeterValue.POWER));
            if (sample.registerWh() != null || sample.powerW() != null) {
                samples.add(sample);
            }
            Long charge = value.valueOf(MeterValue.CHARGE);
            if (charge != null) {
                percentFull = charge.intValue();
            }
        }
        return new Readings(List.copyOf(samples), percentFull);
    }

    /** The outlet is 0 if the message names none, or means the whole charger. */
    public List<Report> reports(int outlet, @Nullable String transactionId) {
        List<Report> reports = new ArrayList<>();
        if (!samples.isEmpty()) {
            reports.add(new Report.Metered(outlet, transactionId, samples));
        }
        if (percentFull != null && outlet > 0) {
            reports.add(new Report.CarNeeds(outlet, null, percentFull, null, null));
        }
        return reports;
    }
}
