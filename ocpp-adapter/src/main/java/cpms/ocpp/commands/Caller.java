package cpms.ocpp.commands;

import java.util.concurrent.CompletableFuture;

/** Makes calls to one charger. The future completes on the lane, and never fails. */
@FunctionalInterface
public interface Caller {
    CompletableFuture<Reply> call(Request request);
}
