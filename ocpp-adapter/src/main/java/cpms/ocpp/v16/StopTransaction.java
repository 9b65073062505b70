package cpms.ocpp.v16;

import cpms.core.chargers.Report;
import cpms.ocpp.binding.Fields;
import cpms.ocpp.inbound.MeterValue;
import cpms.ocpp.inbound.Readings;
import cpms.ocpp.inbound.Reporter;
import cpms.ocpp.inbound.Router;
import cpms.ocpp.inbound.StopReasons;
import eu.chargetime.ocpp.model.core.IdTagInfo;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A transaction has ended. The message names no connector, and may bring the transaction's meter values. */
record StopTransaction(Reporter reporter) implements Router.Handler<StopTransaction.Request> {

    record Request(
            String transactionId,
            @Nullable String idTag,
            @Nullable Long meterStop,
            Instant timestamp,
            @Nullable String reason,
            List<MeterValue> transactionData) {}

    record Response(@Nullable IdTagInfo idTagInfo) {}

    @Override
    public CompletableFuture<Response> handle(Request request) {
        String id = request.transactionId();
        List<Report> reports =
                new ArrayList<>(Readings.of(request.transactionData()).reports(0, id));
        reports.add(
                new Report.Stopped(id, request.timestamp(), request.meterStop(), StopReasons.cause(request.reason())));
        String tag = Fields.optionalText(request.idTag());
        Response response = new Response(tag == null ? null : Authorize.verdict(reporter, tag));
        return reporter.report(reports).thenApply(stored -> response);
    }
}
