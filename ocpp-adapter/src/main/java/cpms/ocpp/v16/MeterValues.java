package cpms.ocpp.v16;

import cpms.core.chargers.Sample;
import cpms.ocpp.binding.Fields;
import cpms.ocpp.binding.Timestamps;
import cpms.ocpp.inbound.Measurement;
import cpms.ocpp.inbound.Readings;
import cpms.ocpp.inbound.Reporter;
import cpms.ocpp.inbound.Router;
import cpms.ocpp.inbound.Samples;
import cpms.ocpp.inbound.Sightings;
import eu.chargetime.ocpp.model.core.MeterValue;
import eu.chargetime.ocpp.model.core.MeterValuesConfirmation;
import eu.chargetime.ocpp.model.core.MeterValuesRequest;
import eu.chargetime.ocpp.model.core.SampledValue;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Readings of a connector's meter, or of the whole charger's. They may be the first that we hear of a transaction.
 *
 * @param started the outlets that have had a start on this connection. We hear of all that begins on those, so a strange
 *     id there is the charger's mistake, and must not end the session that is open.
 */
record MeterValues(Reporter reporter, Sightings sightings, Set<Integer> started)
        implements Router.Handler<MeterValuesRequest> {

    /** Where the binding puts an id that is too large, which some chargers write for no transaction. */
    private static final String OUT_OF_RANGE = String.valueOf(Integer.MAX_VALUE);

    @Override
    public CompletableFuture<MeterValuesConfirmation> handle(MeterValuesRequest request) {
        int outlet = Fields.number(request.getConnectorId(), 0, "connectorId");
        Readings readings = readings(Fields.required(request.getMeterValue(), "meterValue"), reporter.now());
        // We give out ids from 1. Some chargers write 0 or -1 for no transaction.
        Integer id = request.getTransactionId();
        String transactionId = id == null || id < 1 ? null : id.toString();
        return takeUp(outlet, transactionId, readings.samples())
                .thenCompose(known -> reporter.report(readings.reports(outlet, transactionId)))
                .thenApply(stored -> new MeterValuesConfirmation());
    }

    static Readings readings(MeterValue @Nullable [] values, Instant now) {
        return Samples.of(Fields.items(values).flatMap(value -> {
            Instant at = Timestamps.plausible(value.getTimestamp(), now);
            return Fields.items(value.getSampledValue()).map(sampled -> measurement(at, sampled));
        }));
    }

    private CompletableFuture<Void> takeUp(int outlet, @Nullable String transactionId, List<Sample> samples) {
        if (transactionId == null
                || transactionId.equals(OUT_OF_RANGE)
                || outlet == 0
                || samples.isEmpty()
                || started.contains(outlet)) {
            return CompletableFuture.completedFuture(null);
        }
        return sightings.saw(outlet, transactionId, null, samples.get(0).at());
    }

    private static Measurement measurement(Instant at, SampledValue sampled) {
        return Measurement.of(
                at,
                sampled.getMeasurand(),
                sampled.getPhase(),
                Objects.toString(sampled.getLocation(), null),
                sampled.getValue(),
                sampled.getUnit(),
                0);
    }
}
