package cpms.ocpp.v16;

import cpms.ocpp.binding.Fields;
import cpms.ocpp.inbound.Reporter;
import cpms.ocpp.inbound.Router;
import eu.chargetime.ocpp.model.core.AuthorizationStatus;
import eu.chargetime.ocpp.model.core.AuthorizeConfirmation;
import eu.chargetime.ocpp.model.core.AuthorizeRequest;
import eu.chargetime.ocpp.model.core.IdTagInfo;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A driver shows a tag. */
record Authorize(Reporter reporter) implements Router.Handler<AuthorizeRequest> {

    @Override
    public CompletableFuture<AuthorizeConfirmation> handle(AuthorizeRequest request) {
        String tag = Fields.optionalText(Fields.required(request.getIdTag(), "idTag"));
        return CompletableFuture.completedFuture(new AuthorizeConfirmation(verdict(reporter, tag)));
    }

    static IdTagInfo verdict(Reporter reporter, @Nullable String tag) {
        return new IdTagInfo(reporter.admits(tag) ? AuthorizationStatus.Accepted : AuthorizationStatus.Invalid);
    }
}
