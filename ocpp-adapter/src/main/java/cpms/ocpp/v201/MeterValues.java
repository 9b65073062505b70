package cpms.ocpp.v201;

import com.google.gson.JsonObject;
import cpms.ocpp.binding.Fields;
import cpms.ocpp.inbound.Readings;
import cpms.ocpp.inbound.Reporter;
import cpms.ocpp.inbound.Router;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Readings that belong to no transaction. */
record MeterValues(Reporter reporter) implements Router.Handler<MeterValues.Request> {

    record Request(@Nullable Integer evseId, @Nullable List<MeterValue> meterValue) {}

    @Override
    public CompletableFuture<JsonObject> handle(Request request) {
        int outlet = Fields.number(request.evseId(), 0, "evseId");
        Readings readings = MeterValue.readings(Fields.required(request.meterValue(), "meterValue"), reporter.now());
        return reporter.report(readings.reports(outlet, null)).thenApply(stored -> new JsonObject());
    }
}
