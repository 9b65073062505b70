package cpms.ocpp.v16;

import cpms.core.chargers.Report;
import cpms.ocpp.binding.Fields;
import cpms.ocpp.binding.Timestamps;
import cpms.ocpp.inbound.Reporter;
import cpms.ocpp.inbound.Router;
import cpms.ocpp.inbound.Samples;
import cpms.ocpp.inbound.StopReasons;
import eu.chargetime.ocpp.model.core.StopTransactionConfirmation;
import eu.chargetime.ocpp.model.core.StopTransactionRequest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** A transaction has ended. The message names no connector, and may bring the transaction's meter values. */
record StopTransaction(Reporter reporter) implements Router.Handler<StopTransactionRequest> {

    @Override
    public CompletableFuture<StopTransactionConfirmation> handle(StopTransactionRequest request) {
        String transactionId = String.valueOf(Fields.required(request.getTransactionId(), "transactionId"));
        Instant now = reporter.now();
        List<Report> reports = new ArrayList<>(
                MeterValues.readings(request.getTransactionData(), now).reports(0, transactionId));
        reports.add(new Report.Stopped(
                transactionId,
                Timestamps.plausible(request.getTimestamp(), now),
                Samples.registerWh(request.getMeterStop()),
                StopReasons.mayResume(Objects.toString(request.getReason(), null))));
        // The verdict refreshes the charger's cache of tags.
        StopTransactionConfirmation confirmation = new StopTransactionConfirmation();
        Optional.ofNullable(Fields.optionalText(request.getIdTag()))
                .ifPresent(tag -> confirmation.setIdTagInfo(Authorize.verdict(reporter, tag)));
        return reporter.report(reports).thenApply(stored -> confirmation);
    }
}
