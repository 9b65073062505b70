package cpms.server.web;

import static cpms.config.InputException.quote;

import cpms.core.time.Timekeeper;
import io.vertx.core.Handler;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Route;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;

/** The methods of one path, and the thread on which each is answered. */
public final class Resource {
    private final Router router;
    private final String path;
    private final Timekeeper time;
    private final List<String> allowed = new ArrayList<>();

    Resource(Router router, String path, Timekeeper time) {
        this.router = router;
        this.path = path;
        this.time = time;
    }

    /** A GET that is answered on the event loop. */
    public Resource getAtOnce(Handler<RoutingContext> handler) {
        route(HttpMethod.GET, HttpMethod.HEAD).handler(handler);
        return this;
    }

    /** A GET whose handler may block, and writes the answer itself. */
    public Resource getOnWorker(Handler<RoutingContext> handler) {
        return onWorker(route(HttpMethod.GET, HttpMethod.HEAD), handler);
    }

    public Resource get(Function<Request, Record> answer) {
        return answering(route(HttpMethod.GET, HttpMethod.HEAD), answer);
    }

    public Resource put(int maxBytes, Function<Request, Record> answer) {
        return answering(route(HttpMethod.PUT).handler(new BodyReader(maxBytes)), answer);
    }

    public Resource post(int maxBytes, Function<Request, Record> answer) {
        return answering(route(HttpMethod.POST).handler(new BodyReader(maxBytes)), answer);
    }

    /** For what waits on a charger. The worker only begins it, so that a slow charger holds no thread. */
    public Resource postAndAwait(int maxBytes, Function<Request, CompletableFuture<? extends Record>> answer) {
        return onWorker(route(HttpMethod.POST).handler(new BodyReader(maxBytes)), context -> {
            var unused = answer.apply(new Request(context))
                    .thenAccept(document -> Json.send(context, document))
                    .exceptionally(failure -> {
                        context.fail(failure);
                        return null;
                    });
        });
    }

    public Resource delete(Consumer<Request> action) {
        return onWorker(route(HttpMethod.DELETE), context -> {
            action.accept(new Request(context));
            context.response().setStatusCode(204).end();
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

    private Resource answering(Route route, Function<Request, Record> answer) {
        return onWorker(route, context -> Json.send(context, answer.apply(new Request(context))));
    }

    /** Sped-up time stands still meanwhile, so that an answer is of one moment. */
    private Resource onWorker(Route route, Handler<RoutingContext> handler) {
        route.blockingHandler(
                context -> {
                    Timekeeper.Hold hold = time.hold();
                    try {
                        handler.handle(context);
                    } finally {
                        hold.release();
                    }
                },
                /* ordered= */ false);
        return this;
    }

    private Route route(HttpMethod... methods) {
        Route route = router.route(path);
        for (HttpMethod method : methods) {
            route.method(method);
            allowed.add(method.name());
        }
        return route;
    }
}
