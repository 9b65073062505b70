package cpms.server.web;

import static cpms.config.InputException.quote;
import static java.util.Objects.requireNonNullElse;

import cpms.core.time.Timekeeper;
import io.vertx.core.Handler;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Route;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The methods of one path: who may call each, and the thread on which it is answered. Unless it is told otherwise,
 * reading needs a viewer, and a change needs an operator and is audited.
 */
public final class Resource {
    /** An answer that tells what a charger made of a call, which the audit trail keeps too. */
    public interface WithOutcome {
        String outcome();
    }

    private final Router router;
    private final String path;
    private final boolean guarded;
    private final Auditor auditor;
    private final Edits edits;
    private final Uploads uploads;
    private final Timekeeper time;
    private final List<String> allowed = new ArrayList<>();
    private @Nullable Role needed;
    private @Nullable String nextAction;
    private boolean isLarge;
    private @Nullable Function<Request, Optional<? extends Record>> editable;

    Resource(
            Router router,
            String path,
            boolean guarded,
            Auditor auditor,
            Edits edits,
            Uploads uploads,
            Timekeeper time) {
        this.router = router;
        this.path = path;
        this.guarded = guarded;
        this.auditor = auditor;
        this.edits = edits;
        this.uploads = uploads;
        this.time = time;
    }

    /** The role that all the methods after this call need. */
    public Resource needs(Role role) {
        if (!guarded) {
            throw new IllegalStateException(path + " is open to anybody, so it can ask for no role");
        }
        needed = role;
        return this;
    }

    /** How the audit trail words the next change, such as {@code Remove charger {id}}. */
    public Resource audited(String action) {
        nextAction = action;
        return this;
    }

    /**
     * Makes the path's changes {@link Edits}, and has its GET tell the version.
     *
     * @param values reads what can be edited, and is empty while there is no such thing
     */
    public Resource versioned(Function<Request, Optional<? extends Record>> values) {
        editable = values;
        return this;
    }

    /** Says that the answer to its GET can be as large as a file, so that only one is written at a time. */
    public Resource large() {
        isLarge = true;
        return this;
    }

    /** A GET that is answered on the event loop. */
    public Resource getAtOnce(Handler<RoutingContext> handler) {
        route(Role.VIEWER, HttpMethod.GET, HttpMethod.HEAD).handler(handler);
        return this;
    }

    /** A GET whose handler may block, and writes the answer itself. */
    public Resource getOnWorker(Handler<RoutingContext> handler) {
        Route route = route(Role.VIEWER, HttpMethod.GET, HttpMethod.HEAD);
        if (!isLarge) {
            return onWorker(route, handler);
        }
        route.handler(context -> uploads.answer(context, () -> inOneMoment(handler, context)));
        return this;
    }

    public Resource get(Function<Request, Record> answer) {
        return getOnWorker(context -> {
            Request request = new Request(context);
            // The version is read first, so that it is never newer than the answer.
            Record values = editable == null ? null : editable.apply(request).orElse(null);
            Record document = answer.apply(request);
            Edits.tellVersion(request, values);
            Json.send(context, document);
        });
    }

    public Resource put(int maxBytes, Function<Request, Record> answer) {
        return change(HttpMethod.PUT, maxBytes, answer.andThen(CompletableFuture::completedFuture));
    }

    public Resource post(int maxBytes, Function<Request, Record> answer) {
        return change(HttpMethod.POST, maxBytes, answer.andThen(CompletableFuture::completedFuture));
    }

    /** A POST that nobody has to answer for: a preview, or a machine's reading. */
    public Resource postUnaudited(int maxBytes, Function<Request, Record> answer) {
        return withBody(
                route(Role.OPERATOR, HttpMethod.POST),
                maxBytes,
                context -> Json.send(context, answer.apply(new Request(context))));
    }

    /** For what waits on a charger. The worker only begins it, so that a slow charger holds no thread. */
    public Resource postAndAwait(int maxBytes, Function<Request, CompletableFuture<? extends Record>> answer) {
        return change(HttpMethod.POST, maxBytes, answer);
    }

    public Resource delete(Consumer<Request> action) {
        Route route = route(Role.OPERATOR, HttpMethod.DELETE);
        String words = auditFailures(route, HttpMethod.DELETE);
        return onWorker(route, context -> {
            edit(context, request -> {
                action.accept(request);
                return true;
            });
            auditor.record(
                    context,
                    words,
                    204,
                    null,
                    () -> context.response().setStatusCode(204).end());
        });
    }

    /** Refuses every other method. */
    public void done() {
        String allow = String.join(", ", allowed);
        router.route(path).handler(context -> {
            context.response().putHeader(HttpHeaders.ALLOW, allow);
            throw new Problem(
                    405,
                    "this path does not take "
                            + quote(context.request().method().name()) + "; use " + allow);
        });
    }

    private Resource change(
            HttpMethod method, int maxBytes, Function<Request, CompletableFuture<? extends Record>> answer) {
        Route route = route(Role.OPERATOR, method);
        String words = auditFailures(route, method);
        return withBody(route, maxBytes, context -> {
            var unused = edit(context, answer)
                    .thenAccept(document -> {
                        String outcome = document instanceof WithOutcome told ? told.outcome() : null;
                        auditor.record(context, words, 200, outcome, () -> Json.send(context, document));
                    })
                    .exceptionally(failure -> {
                        context.fail(failure);
                        return null;
                    });
        });
    }

    private <T> T edit(RoutingContext context, Function<Request, T> change) {
        Request request = new Request(context);
        Function<Request, Optional<? extends Record>> values = editable;
        return values == null
                ? change.apply(request)
                : edits.make(
                        request, Auditor.target(context), () -> values.apply(request), () -> change.apply(request));
    }

    /** Gives the words for the change, which its success needs too. */
    private String auditFailures(Route route, HttpMethod method) {
        String words = requireNonNullElse(
                nextAction,
                (method.equals(HttpMethod.DELETE) ? "Remove " : "Change ")
                        + path.replace(Routes.API, "").replaceAll(":(\\w+)", "{$1}"));
        nextAction = null;
        route.failureHandler(context -> {
            Problem problem = Failures.problemOf(context);
            auditor.record(
                    context,
                    words,
                    problem.status(),
                    problem.getMessage(),
                    () -> Failures.send(context.request(), problem));
        });
        return words;
    }

    private Resource withBody(Route route, int maxBytes, Handler<RoutingContext> handler) {
        if (maxBytes <= Uploads.LEAST_BYTES) {
            return onWorker(route.handler(new BodyReader(maxBytes)), handler);
        }
        route.handler(context -> uploads.enter(context, maxBytes))
                .handler(new BodyReader(maxBytes))
                .handler(context -> uploads.work(context, () -> inOneMoment(handler, context)));
        return this;
    }

    private Resource onWorker(Route route, Handler<RoutingContext> handler) {
        route.blockingHandler(context -> inOneMoment(handler, context), /* ordered= */ false);
        return this;
    }

    /** Sped-up time stands still meanwhile, so that an answer is of one moment. */
    private void inOneMoment(Handler<RoutingContext> handler, RoutingContext context) {
        Timekeeper.Hold hold = time.hold();
        try {
            handler.handle(context);
        } finally {
            hold.release();
        }
    }

    private Route route(Role usual, HttpMethod... methods) {
        Route route = router.route(path);
        for (HttpMethod method : methods) {
            route.method(method);
            allowed.add(method.name());
        }
        Role role = requireNonNullElse(needed, usual);
        return !guarded
                ? route
                : route.handler(context -> {
                    Caller.of(context).require(role);
                    context.next();
                });
    }
}
