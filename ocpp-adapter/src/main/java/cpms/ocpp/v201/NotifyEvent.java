package cpms.ocpp.v201;

import com.google.gson.JsonObject;
import cpms.ocpp.inbound.Router;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Some stations give their connectors' states here, and send no StatusNotification. Other events are only logged. */
record NotifyEvent(StatusNotification connectors) implements Router.Handler<NotifyEvent.Request> {

    /** @param statuses those that the repair stage has found among the events */
    record Request(List<StatusNotification.Request> statuses) {}

    @Override
    public CompletableFuture<JsonObject> handle(Request request) {
        CompletableFuture<JsonObject> answer = CompletableFuture.completedFuture(new JsonObject());
        for (StatusNotification.Request status : request.statuses()) {
            answer = answer.thenCompose(stored -> connectors.handle(status));
        }
        return answer;
    }
}
