package cpms.ocpp.v16;

import cpms.ocpp.binding.Fields;
import cpms.ocpp.inbound.Reporter;
import cpms.ocpp.inbound.Router;
import eu.chargetime.ocpp.model.core.IdTagInfo;
import eu.chargetime.ocpp.model.core.StartTransactionConfirmation;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A transaction has begun. It is stored even if its tag is not admitted, since the charger may draw power all the same. */
record StartTransaction(Reporter reporter, Set<Integer> started) implements Router.Handler<StartTransaction.Request> {

    /** @param key from the repair stage, which gives a repeat the same one */
    record Request(
            @Nullable Integer connectorId,
            @Nullable String idTag,
            @Nullable Long meterStart,
            Instant timestamp,
            String key) {}

    @Override
    public CompletableFuture<StartTransactionConfirmation> handle(Request request) {
        int outlet = Fields.number(request.connectorId(), 1, "connectorId");
        String tag = Fields.optionalText(request.idTag());
        IdTagInfo verdict = Authorize.verdict(reporter, tag);
        started.add(outlet);
        return reporter.started(outlet, request.key(), null, tag, request.timestamp(), request.meterStart())
                .thenApply(session -> new StartTransactionConfirmation(verdict, Math.toIntExact(session)));
    }
}
