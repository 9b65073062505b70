package cpms.ocpp.v201;

import com.google.gson.JsonObject;
import cpms.ocpp.binding.Fields;
import cpms.ocpp.inbound.MeterValue;
import cpms.ocpp.inbound.Readings;
import cpms.ocpp.inbound.Reporter;
import cpms.ocpp.inbound.Router;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Readings that belong to no transaction. */
record MeterValues(Reporter reporter) implements Router.Handler<MeterValues.Request> {

    record Request(int evseId, List<MeterValue> meterValue) {}

    @Override
    public CompletableFuture<JsonObject> handle(Request request) {
        int outlet = Fields.number(request.evseId(), 0, "evseId");
        Readings readings = Readings.of(request.meterValue());
        return reporter.report(readings.reports(outlet, null)).thenApply(stored -> new JsonObject());
    }
}
