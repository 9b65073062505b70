package cpms.ocpp.inbound;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Tells the backend of the transactions that one connection finds running, until each has a session. */
public final class Sightings {
    private final Reporter reporter;
    private final Map<Integer, String> knownByOutlet = new HashMap<>();

    public Sightings(Reporter reporter) {
        this.reporter = reporter;
    }

    public CompletableFuture<Void> saw(int outlet, String transactionId, @Nullable String tag, Instant at) {
        if (transactionId.equals(knownByOutlet.get(outlet))) {
            return CompletableFuture.completedFuture(null);
        }
        return reporter.running(outlet, transactionId, tag, at).thenAccept(hasSession -> {
            if (hasSession) {
                knownByOutlet.put(outlet, transactionId);
            }
        });
    }
}
