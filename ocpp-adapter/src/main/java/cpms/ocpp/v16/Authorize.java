package cpms.ocpp.v16;

import cpms.ocpp.binding.Fields;
import cpms.ocpp.binding.Timestamps;
import cpms.ocpp.inbound.Reporter;
import cpms.ocpp.inbound.Router;
import cpms.ocpp.inbound.TagInfo;
import eu.chargetime.ocpp.model.core.AuthorizationStatus;
import eu.chargetime.ocpp.model.core.AuthorizeConfirmation;
import eu.chargetime.ocpp.model.core.AuthorizeRequest;
import eu.chargetime.ocpp.model.core.IdTagInfo;
import java.util.Optional;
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
        TagInfo info = reporter.judge(tag);
        IdTagInfo verdict = new IdTagInfo(AuthorizationStatus.valueOf(info.status()));
        Optional.ofNullable(info.expiresAt()).map(Timestamps::utc).ifPresent(verdict::setExpiryDate);
        Optional.ofNullable(info.group()).ifPresent(verdict::setParentIdTag);
        return verdict;
    }
}
