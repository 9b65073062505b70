package cpms.ocpp;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.gson.JsonObject;
import cpms.ocpp.binding.Fields;
import cpms.ocpp.binding.Secrets;
import cpms.ocpp.commands.Dialect;
import cpms.ocpp.commands.Reply;
import cpms.ocpp.commands.Request;
import cpms.ocpp.rpc.Answer;
import cpms.ocpp.rpc.RpcSession;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The only way out for a call: it is committed first, and what became of it is recorded. Confined to the lane. */
final class RecordedCalls {
    private static final Logger LOG = LoggerFactory.getLogger(RecordedCalls.class);
    private static final Duration COMMAND_TIMEOUT = Duration.ofSeconds(15);

    /** Short, since a profile may be waiting behind it. */
    private static final Duration CHORE_TIMEOUT = Duration.ofSeconds(3);

    /** Long enough to draw back a lock. A profile may be waiting behind this too. */
    private static final Duration ERRAND_TIMEOUT = Duration.ofSeconds(10);

    private static final int MAX_TIMEOUTS = 3;
    private static final int MAX_RECORDED_CHARACTERS = 16 * 1024;

    private final String charger;
    private final RpcSession session;
    private final Dialect dialect;
    private final Backend backend;
    private int timeouts;

    RecordedCalls(String charger, RpcSession session, Dialect dialect, Backend backend) {
        this.charger = charger;
        this.session = session;
        this.dialect = dialect;
        this.backend = backend;
    }

    /** Some chargers go on sending heartbeats but stop answering, and only a new connection cures them. */
    CompletableFuture<Reply> forCommand(Request request) {
        return call(request, COMMAND_TIMEOUT).thenApply(reply -> {
            if (reply.wasHeard()) {
                timeouts = 0;
            } else if (reply.answer() == Answer.Missing.TIMED_OUT && ++timeouts == MAX_TIMEOUTS) {
                session.close("it left " + MAX_TIMEOUTS + " calls in a row unanswered");
            }
            return reply;
        });
    }

    /** These time-outs do not count against the charger, which may well ignore what is optional. */
    CompletableFuture<Reply> forChore(Request request) {
        return call(request, CHORE_TIMEOUT);
    }

    CompletableFuture<Reply> forErrand(Request request) {
        return call(request, ERRAND_TIMEOUT);
    }

    private CompletableFuture<Reply> call(Request request, Duration timeout) {
        if (!session.isOpen()) {
            return completedFuture(Reply.NOT_SENT);
        }
        return session.lane()
                .follow(() -> backend.calling(
                        charger,
                        request.action(),
                        Secrets.hide(request.payload()).toString()))
                .handle((callId, failure) -> Optional.ofNullable(callId))
                .thenCompose(stored -> {
                    if (stored.isEmpty()) {
                        LOG.warn("{} was not sent to {}, since it could not be stored", request.action(), charger);
                        return completedFuture(Reply.NOT_SENT);
                    }
                    return session.call(request.action(), request.payload(), timeout)
                            .thenApply(answer -> record(stored.get(), Reply.of(answer, dialect)));
                });
    }

    /** The reply stands whether or not it can be stored, so nothing waits for that. */
    private Reply record(long callId, Reply reply) {
        session.lane()
                .follow(
                        () -> backend.answered(charger, callId, reply.status(), json(reply.answer())),
                        (done, failure) -> {
                            if (failure != null) {
                                LOG.warn(
                                        "The outcome of call {} to {} could not be stored: {}",
                                        callId,
                                        charger,
                                        reply.status());
                            }
                        });
        return reply;
    }

    private static @Nullable String json(Answer answer) {
        if (answer instanceof Answer.Failure failure) {
            JsonObject error = new JsonObject();
            error.addProperty("errorCode", Fields.text(failure.code()));
            error.addProperty("errorDescription", Fields.text(failure.description()));
            return Secrets.hide(error).toString();
        }
        if (answer instanceof Answer.Result result) {
            // PostgreSQL holds no NUL, not even an escaped one in JSON.
            String json = Secrets.hide(result.payload()).toString().replace("\\u0000", "\\ufffd");
            return json.length() <= MAX_RECORDED_CHARACTERS ? json : null;
        }
        return null;
    }
}
