package cpms.ocpp.inbound;

import cpms.core.chargers.Report;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Where one connection's handlers take what they have read. Its futures complete on the lane, after the commit. */
public interface Reporter {
    /** How often an idle charger is asked to show that it is there. */
    Duration HEARTBEAT = Duration.ofMinutes(5);

    Instant now();

    /** The time for the charger to set its clock by. */
    CompletableFuture<ZonedDateTime> timeToGive();

    TagInfo judge(@Nullable String tag);

    CompletableFuture<Void> booted(String vendor, String model, @Nullable String serial, @Nullable String firmware);

    /**
     * Gives the session's id.
     *
     * @param key tells this start from the charger's others, and is the same when it is repeated
     */
    CompletableFuture<Long> started(
            int outlet,
            String key,
            @Nullable String transactionId,
            @Nullable String tag,
            Instant at,
            @Nullable Long registerWh);

    /** Tells of a transaction whose start did not come on this connection, and says whether it has a session now. */
    CompletableFuture<Boolean> running(int outlet, String transactionId, @Nullable String tag, Instant at);

    /** Notes the code of a fault, or with null that there is none. Outlet 0 is the whole charger. */
    void fault(int outlet, @Nullable String code);

    /** Commits the reports one after another. */
    CompletableFuture<Void> report(List<Report> reports);
}
