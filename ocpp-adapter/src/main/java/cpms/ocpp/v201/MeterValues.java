package cpms.ocpp.v201;

import com.google.gson.JsonObject;
import cpms.core.chargers.Sample;
import cpms.ocpp.binding.Fields;
import cpms.ocpp.inbound.Reporter;
import cpms.ocpp.inbound.Router;
import cpms.ocpp.inbound.Samples;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Readings that belong to no transaction. */
record MeterValues(Reporter reporter) implements Router.Handler<MeterValues.Request> {

    record Request(@Nullable Integer evseId, @Nullable List<MeterValue> meterValue) {}

    @Override
    public CompletableFuture<JsonObject> handle(Request request) {
        int outlet = Fields.number(request.evseId(), 0, "evseId");
        List<Sample> samples = MeterValue.samples(Fields.required(request.meterValue(), "meterValue"), reporter.now());
        return reporter.report(Samples.metered(outlet, null, samples)).thenApply(stored -> new JsonObject());
    }
}
