package cpms.ocpp;

import cpms.core.chargers.Report;
import cpms.core.sessions.SessionStart;
import cpms.core.settings.ChargerSettings;
import cpms.ocpp.inbound.TagInfo;
import cpms.ocpp.operations.Notice;
import cpms.ocpp.repair.Repair;
import cpms.ocpp.rpc.Knock;
import cpms.ocpp.rpc.RefusedException;
import java.net.InetAddress;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the server asks of the rest of the product. It is called on event loops, so nothing here may block.
 *
 * <p>A charger's call is answered only when the future completes. If the future fails, the socket is closed with no
 * answer, and the charger repeats the call later. Sped-up time is held meanwhile, so no future may wait for an alarm,
 * nor for a command to the same charger.
 */
public interface Backend {

    /**
     * A charger that may connect.
     *
     * @param securityProfile the lowest OCPP security profile that it may use
     * @param certificateName the common name that its certificate must have, if it shows one
     */
    record Account(
            ChargerSettings settings,
            int securityProfile,
            String certificateName,
            Predicate<InetAddress> mayComeFrom) {}

    /** What a charger says of itself when it starts. */
    record Boot(
            String version,
            String vendor,
            String model,
            @Nullable String serial,
            @Nullable String firmware) {}

    /** The refusal for a charger that should try again later. */
    static RefusedException notServing() {
        return new RefusedException(503, "this process stands by, or is waiting for its database; try again shortly");
    }

    Optional<Account> account(String charger);

    /** Whether a limit on the current in each phase covers the charger. */
    boolean hasAmpereLimit(String charger);

    /**
     * Whether the charger is known, and has brought its password or its certificate, or needs neither. After failures the answer may be
     * held back in real time. It fails with a {@link RefusedException} if that cannot be told now.
     */
    CompletableFuture<Boolean> proves(Knock knock);

    /** A charger that is known has been turned away. The cause is for its operator, and may say more than the charger was told. */
    void refused(Knock knock, String cause);

    /**
     * False while the database is down or another process runs the charger's site. The charger is then told to try
     * again later. It is also asked before each frame goes out, and a no closes the connection.
     */
    boolean isServing(String charger);

    /** Whether a driver with this tag may charge here, and what else the charger should know of the tag. */
    TagInfo judge(String charger, @Nullable String tag);

    /** The time to answer a boot or a heartbeat with. It is not the present one while that would move a stored plan. */
    default CompletableFuture<Instant> timeFor(String charger, Instant now) {
        return CompletableFuture.completedFuture(now);
    }

    CompletableFuture<Void> booted(String charger, Boot boot);

    /** Gives the session's id, which in 1.6 is also the transaction's. The same key always gives the same id. */
    CompletableFuture<Long> started(SessionStart start);

    /**
     * A transaction has been seen running, and its start may never have been stored, as after a restore. The backend
     * begins a session for it unless it has one or is over, and says whether it has one now.
     */
    CompletableFuture<Boolean> running(SessionStart sighting);

    /** Completes once the report is committed. */
    CompletableFuture<Void> report(String charger, Report report);

    /** Completes once the notice is committed. */
    CompletableFuture<Void> noticed(String charger, Notice notice);

    /**
     * Takes a frame for the charger's log. Nothing waits for it, and it may be dropped.
     *
     * @param text without secrets, and otherwise as it was on the wire
     */
    void logged(String charger, boolean fromCharger, String text, Set<Repair> repairs);

    /** Commits a call before it is sent, and gives its id. If this fails, the call is not sent. */
    CompletableFuture<Long> calling(String charger, String action, String payloadJson);

    /**
     * Records what became of a call.
     *
     * @param outcome the charger's status, such as {@code Accepted} or {@code Rejected}; {@code Answered} where there is
     *     none; or {@code Error}, {@code TimedOut}, {@code Disconnected} or {@code NotSent}
     */
    CompletableFuture<Void> answered(String charger, long callId, String outcome, @Nullable String responseJson);
}
