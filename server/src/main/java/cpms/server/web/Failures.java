package cpms.server.web;

import static cpms.config.InputException.quote;

import cpms.config.InputException;
import cpms.db.sql.StorageException;
import cpms.ocpp.operations.RefusalException;
import cpms.server.node.SiteDownException;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.TooLongHttpHeaderException;
import io.netty.handler.codec.http.TooLongHttpLineException;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.util.concurrent.CompletionException;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers every failure with a problem document (RFC 9457). */
public final class Failures {
    private static final Logger LOG = LoggerFactory.getLogger(Failures.class);
    private static final String RETRY_SECONDS = "2";

    private record Document(
            String type, String title, int status, @Nullable String detail) {}

    private Failures() {}

    /** Call it after all routes have been added. */
    public static void install(Router router) {
        router.route().failureHandler(Failures::answer);
        // The router goes straight to these when no route matches, or when it cannot decode the path.
        router.errorHandler(400, context -> send(context.request(), unreadable()));
        router.errorHandler(404, context -> send(context.request(), unknownPath(context)));
    }

    /** Answers what could not be read as HTTP, and hangs up. */
    public static void malformed(HttpServerRequest request) {
        Throwable cause = request.decoderResult().cause();
        Problem problem = unreadable();
        if (cause instanceof TooLongHttpLineException) {
            problem = tooLong(414, "the URL", HttpServerOptions.DEFAULT_MAX_INITIAL_LINE_LENGTH);
        } else if (cause instanceof TooLongHttpHeaderException) {
            problem = tooLong(431, "the header", HttpServerOptions.DEFAULT_MAX_HEADER_SIZE);
        }
        request.response().putHeader(HttpHeaders.CONNECTION, HttpHeaders.CLOSE);
        send(request, problem);
        request.connection().close();
    }

    public static Problem unreadable() {
        return new Problem(
                400, "the request cannot be read; send HTTP/1.1 with a Host header, and write % in a URL as %25");
    }

    public static Problem stopping() {
        return new Problem(503, "cpms is stopping; try again once it is back");
    }

    static Problem tooLong(int status, String what, int maxBytes) {
        String size = maxBytes % (1 << 20) == 0 ? (maxBytes >> 20) + " MiB" : maxBytes + " bytes";
        return new Problem(status, what + " may not pass " + size + "; send a shorter one");
    }

    private static void answer(RoutingContext context) {
        send(context.request(), problemOf(context));
    }

    /** What to tell the client of a request that has failed. */
    public static Problem problemOf(RoutingContext context) {
        Throwable failure = context.failure();
        if (failure instanceof CompletionException) {
            failure = failure.getCause();
        }
        if (failure instanceof Problem problem) {
            return problem;
        } else if (failure instanceof RefusalException refusal) {
            return new Problem(refusal.isMalformed() ? 400 : 403, String.valueOf(refusal.getMessage()));
        } else if (failure instanceof InputException) {
            return new Problem(400, String.valueOf(failure.getMessage()));
        } else if (failure instanceof SiteDownException || failure instanceof StorageException) {
            return new Problem(503, String.valueOf(failure.getMessage()));
        } else if (failure instanceof TimeoutException) {
            return new Problem(503, "a site did not answer in time; see that PostgreSQL is running, and try again");
        } else if (isCutOff(failure)) {
            return stopping();
        } else if (context.statusCode() == 404) {
            return unknownPath(context);
        } else if (context.statusCode() == 400) {
            return unreadable();
        }
        LOG.error("A request for {} has failed", path(context), failure);
        return new Problem(
                500, "cpms has failed at this request; please report it, with the error in the server's log");
    }

    /** Only a stop shuts the workers down, or interrupts one. */
    private static boolean isCutOff(@Nullable Throwable failure) {
        return failure != null
                && (failure instanceof RejectedExecutionException
                        || failure instanceof InterruptedException
                        || isCutOff(failure.getCause()));
    }

    private static Problem unknownPath(RoutingContext context) {
        return new Problem(
                404,
                "there is nothing at " + path(context) + "; try /api/v1/sites, /api/v1/chargers, /api/v1/group,"
                        + " /api/v1/sessions or /api/v1/commands");
    }

    private static String path(RoutingContext context) {
        return quote(context.request().uri());
    }

    public static void send(HttpServerRequest request, Problem problem) {
        HttpServerResponse response = request.response();
        if (response.ended() || response.closed()) {
            return;
        }
        int status = problem.status();
        if (status == 503) {
            response.putHeader(HttpHeaders.RETRY_AFTER, RETRY_SECONDS);
        }
        if (request.headers().contains(HttpHeaders.EXPECT)) {
            // The body may now never come, and the next request would be taken for it.
            response.putHeader(HttpHeaders.CONNECTION, HttpHeaders.CLOSE);
        }
        String title = HttpResponseStatus.valueOf(status).reasonPhrase();
        response.setStatusCode(status)
                .putHeader(HttpHeaders.CONTENT_TYPE, "application/problem+json")
                .end(Json.write(new Document("about:blank", title, status, problem.getMessage())));
    }
}
