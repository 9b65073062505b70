package cpms.ocpp.v201;

import cpms.ocpp.binding.Fields;
import cpms.ocpp.inbound.Reporter;
import cpms.ocpp.inbound.Router;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A driver shows a tag. */
record Authorize(Reporter reporter) implements Router.Handler<Authorize.Request> {

    record Request(@Nullable IdToken idToken) {}

    record Response(IdToken.Info idTokenInfo) {}

    @Override
    public CompletableFuture<Response> handle(Request request) {
        IdToken token = Fields.required(request.idToken(), "idToken");
        return CompletableFuture.completedFuture(new Response(token.verdict(reporter)));
    }
}
