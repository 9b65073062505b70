package cpms.server.web;

import com.google.gson.JsonObject;
import cpms.core.time.Timekeeper;
import cpms.db.access.AuditLog;
import cpms.db.sql.StorageException;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.HttpException;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Puts a change in the audit trail before its answer is sent. */
public final class Auditor {
    private static final Logger LOG = LoggerFactory.getLogger(Auditor.class);
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");
    private static final String CLAIM = "claim";
    private static final String ADDED = "added";
    private static final String CHANGES = "changes";
    private static final String WITHHELD = "withheld";

    /** Who acts, and on what, where no guard can say so and the path may be a secret. */
    record Claim(String actor, String target) {
        void attachTo(RoutingContext context) {
            context.put(CLAIM, this);
        }
    }

    private final AuditLog log;
    private final Proxies proxies;
    private final Timekeeper time;

    /** The API's own workers may all be waiting for a site. */
    private final WorkerExecutor scribes;

    public Auditor(AuditLog log, Proxies proxies, Vertx vertx, Timekeeper time) {
        this.log = log;
        this.proxies = proxies;
        this.time = time;
        scribes = vertx.createSharedWorkerExecutor("audit", 8);
    }

    static void add(RoutingContext context, JsonObject values) {
        context.put(ADDED, values);
    }

    static void withholdValues(RoutingContext context) {
        context.put(WITHHELD, true);
    }

    static void noteChange(RoutingContext context, Record before, @Nullable Record after) {
        context.put(CHANGES, ChangedValues.between(before, after));
    }

    /**
     * Runs {@code answer} once the entry is stored. A request that nobody has owned up to leaves none, so that strangers
     * cannot fill the trail.
     *
     * @param action plain words, in which {@code {id}} stands for that part of the path
     */
    void record(RoutingContext context, String action, int status, @Nullable String detail, Runnable answer) {
        Optional<Claim> claim = Optional.<Claim>ofNullable(context.get(CLAIM))
                .or(() -> Caller.find(context).map(caller -> new Claim(caller.name(), target(context))));
        if (claim.isEmpty()) {
            answer.run();
            return;
        }
        Instant at = time.now();
        Supplier<AuditLog.Deed> deed = () -> deed(context, at, claim.get(), action, status, detail);
        try {
            scribes.executeBlocking(() -> store(deed.get()), /* ordered= */ false)
                    .onFailure(failure -> LOG.error("A change is missing from the audit trail", failure))
                    .onComplete(result -> answer.run());
        } catch (RejectedExecutionException stopped) {
            logInstead(deed.get());
        }
    }

    /** The change has been made by now, so the client must hear of it even if the trail cannot. */
    private boolean store(AuditLog.Deed deed) {
        try {
            log.add(deed);
            return true;
        } catch (StorageException e) {
            logInstead(deed);
            return false;
        }
    }

    private static void logInstead(AuditLog.Deed deed) {
        LOG.warn(
                "The audit trail is out of reach, so its entry stands only here: {}",
                Json.write(deed).toString().strip());
    }

    private AuditLog.Deed deed(
            RoutingContext context, Instant at, Claim claim, String action, int status, @Nullable String detail) {
        GivenValues given = context.get(WITHHELD, false)
                ? new GivenValues(null, true)
                : GivenValues.of(query(context), BodyReader.bodyOf(context)).with(context.get(ADDED, new JsonObject()));
        String words = PLACEHOLDER
                .matcher(action)
                .replaceAll(found -> Matcher.quoteReplacement(String.valueOf(context.pathParam(found.group(1)))));
        // In a malformed request a secret may stand anywhere, such as in a misspelt field.
        boolean malformed = status == 400;
        return new AuditLog.Deed(
                at,
                claim.actor(),
                proxies.clientOf(context.request()),
                GivenValues.shorten(words),
                GivenValues.shorten(claim.target()),
                malformed ? null : given.json(),
                context.get(CHANGES),
                status,
                detail == null || (malformed && given.mayHoldSecret()) ? null : GivenValues.shorten(detail));
    }

    /** One that cannot be decoded must not keep a change out of the trail. */
    private static MultiMap query(RoutingContext context) {
        try {
            return context.queryParams();
        } catch (HttpException e) {
            return MultiMap.caseInsensitiveMultiMap();
        }
    }

    static String target(RoutingContext context) {
        String path = context.normalizedPath();
        return path.startsWith(Routes.API) ? path.substring(Routes.API.length()) : path;
    }
}
