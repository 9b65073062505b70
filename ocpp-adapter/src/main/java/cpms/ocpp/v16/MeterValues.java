package cpms.ocpp.v16;

import cpms.core.chargers.Sample;
import cpms.ocpp.binding.Fields;
import cpms.ocpp.inbound.MeterValue;
import cpms.ocpp.inbound.Readings;
import cpms.ocpp.inbound.Reporter;
import cpms.ocpp.inbound.Router;
import cpms.ocpp.inbound.Sightings;
import eu.chargetime.ocpp.model.core.MeterValuesConfirmation;
import java.util.List;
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
        implements Router.Handler<MeterValues.Request> {

    record Request(int connectorId, @Nullable String transactionId, List<MeterValue> meterValue) {}

    @Override
    public CompletableFuture<MeterValuesConfirmation> handle(Request request) {
        int outlet = Fields.number(request.connectorId(), 0, "connectorId");
        Readings readings = Readings.of(request.meterValue());
        return takeUp(outlet, request.transactionId(), readings.samples())
                .thenCompose(known -> reporter.report(readings.reports(outlet, request.transactionId())))
                .thenApply(stored -> new MeterValuesConfirmation());
    }

    private CompletableFuture<Void> takeUp(int outlet, @Nullable String transactionId, List<Sample> samples) {
        if (transactionId == null || outlet == 0 || samples.isEmpty() || started.contains(outlet)) {
            return CompletableFuture.completedFuture(null);
        }
        return sightings.saw(outlet, transactionId, null, samples.get(0).at());
    }
}
