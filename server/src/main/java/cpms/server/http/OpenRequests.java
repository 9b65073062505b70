package cpms.server.http;

import cpms.server.web.Failures;
import io.vertx.core.Handler;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** The requests that are being answered, so that a stop can let them finish and be audited. Thread-safe. */
final class OpenRequests implements Handler<RoutingContext> {
    /** What takes longer, such as a commissioning check, is cut off. */
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private final Map<RoutingContext, CompletableFuture<Void>> open = new ConcurrentHashMap<>();
    private volatile boolean isStopping;

    @Override
    public void handle(RoutingContext context) {
        CompletableFuture<Void> answered = new CompletableFuture<>();
        open.put(context, answered);
        Runnable leave = () -> {
            open.remove(context);
            answered.complete(null);
        };
        context.addEndHandler(end -> leave.run());
        context.addHeadersEndHandler(head -> {
            // A stream of events would never end by itself.
            if (context.response().isChunked()) {
                leave.run();
            }
        });
        if (isStopping) {
            context.response().putHeader(HttpHeaders.CONNECTION, HttpHeaders.CLOSE);
            Failures.send(context.request(), Failures.stopping());
        } else {
            context.next();
        }
    }

    /** Refuses new requests, and waits a little for the others. */
    void finish() {
        isStopping = true;
        CompletableFuture.allOf(open.values().toArray(CompletableFuture<?>[]::new))
                .completeOnTimeout(null, PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }
}
