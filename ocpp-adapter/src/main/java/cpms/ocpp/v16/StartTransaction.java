package cpms.ocpp.v16;

import com.google.gson.JsonObject;
import cpms.ocpp.binding.Binder;
import cpms.ocpp.binding.Fields;
import cpms.ocpp.binding.Timestamps;
import cpms.ocpp.inbound.Reporter;
import cpms.ocpp.inbound.Router;
import cpms.ocpp.inbound.Samples;
import eu.chargetime.ocpp.model.core.IdTagInfo;
import eu.chargetime.ocpp.model.core.StartTransactionConfirmation;
import eu.chargetime.ocpp.model.core.StartTransactionRequest;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/**
 * A transaction has begun. It is stored even if its tag is not admitted, since the charger may draw power all the same.
 *
 * <p>This handler takes the payload unbound. A repeated start is known by the text of its timestamp, which stays the
 * same even where we cannot read it.
 */
record StartTransaction(Reporter reporter, Set<Integer> started) implements Router.Handler<JsonObject> {

    @Override
    public CompletableFuture<StartTransactionConfirmation> handle(JsonObject payload) {
        StartTransactionRequest request = Binder.read(payload, StartTransactionRequest.class);
        int outlet = Fields.number(request.getConnectorId(), 1, "connectorId");
        String tag = Fields.optionalText(Fields.required(request.getIdTag(), "idTag"));
        String timestamp = Fields.text(
                Fields.required(payload.get("timestamp"), "timestamp").toString());
        IdTagInfo verdict = Authorize.verdict(reporter, tag);
        started.add(outlet);
        return reporter.started(
                        outlet,
                        outlet + " " + timestamp + " " + request.getMeterStart() + " " + tag,
                        null,
                        tag,
                        Timestamps.plausible(request.getTimestamp(), reporter.now()),
                        Samples.registerWh(request.getMeterStart()))
                .thenApply(session -> new StartTransactionConfirmation(verdict, Math.toIntExact(session)));
    }
}
