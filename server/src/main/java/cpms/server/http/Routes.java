package cpms.server.http;

import static cpms.config.InputException.quote;

import cpms.config.profiles.LimitProfiles;
import cpms.config.tags.TagFile;
import cpms.core.time.Timekeeper;
import cpms.db.OperationHistory;
import cpms.server.node.Node;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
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

/** Which path leads where, and on which thread it is answered. */
final class Routes {
    private static final String API = "/api/v1";

    private record Index(String name, String description, String api) {}

    private record Health(String status) {}

    private final Router router;
    private final Timekeeper time;

    private Routes(Router router, Timekeeper time) {
        this.router = router;
        this.time = time;
    }

    static Router of(Vertx vertx, Node node, Timekeeper time) {
        Routes routes = new Routes(Router.router(vertx), time);
        routes.addOpen(node, vertx.createSharedWorkerExecutor("metrics", 1));
        routes.router.route(API + "/*").handler(new TokenGuard(node.settings().adminToken(), vertx, time));
        routes.addApi(node);
        Failures.install(routes.router);
        return routes.router;
    }

    /** None of these uses the API's workers, which may all be waiting for the database. */
    private void addOpen(Node node, WorkerExecutor scraper) {
        Index index = new Index("cpms", "Keeps OCPP chargers under a power limit. The API needs a bearer token.", API);
        new Resource("/").open(context -> Json.send(context, index)).done();
        new Resource("/healthz")
                .open(context -> Json.send(context, new Health("alive")))
                .done();
        new Resource("/readyz")
                .open(context -> {
                    if (node.isStandby()) {
                        throw new Problem(
                                503, "this process stands by, and takes over if the one that runs its sites stops");
                    }
                    if (!node.isReady()) {
                        throw new Problem(503, "a site is waiting for its database; see that PostgreSQL is running");
                    }
                    Json.send(context, new Health("ready"));
                })
                .done();
        Metrics metrics = new Metrics(node);
        new Resource("/metrics")
                .open(context -> scraper.executeBlocking(
                                () -> context.response().closed() ? "" : metrics.scrape())
                        .onFailure(context::fail)
                        .onSuccess(text -> context.response()
                                .putHeader(HttpHeaders.CONTENT_TYPE, Metrics.CONTENT_TYPE)
                                .end(text)))
                .done();
    }

    private void addApi(Node node) {
        Sites sites = new Sites(node);
        SessionsResource sessions = new SessionsResource(node.history(), sites);
        ChargersResource chargers = new ChargersResource(node, sites);
        GroupResource group = new GroupResource(node, sites);
        new Resource(API + "/sites").get(new SitesResource(node)::list).done();
        new Resource(API + "/chargers").get(chargers::list).done();
        new Resource(API + "/chargers/:id/trust")
                .put(Body.MAX_BYTES, chargers::putTrust)
                .done();
        new Resource(API + "/alerts")
                .get(new AlertsResource(node.history(), sites)::list)
                .done();
        new Resource(API + "/group/members/:id/confirmation")
                .put(Body.MAX_BYTES, group::confirm)
                .done();
        new Resource(API + "/group").get(request -> group.get()).done();
        new Resource(API + "/messages")
                .get(new MessagesResource(node.messages(), sites)::list)
                .done();
        new Resource(API + "/commands")
                .get(new CommandsResource(node.history(), sites)::list)
                .done();
        new Resource(API + "/sessions").get(sessions::list).done();
        new Resource(API + "/sessions/:id").get(sessions::get).done();
        new Resource(API + "/sessions/:id/need")
                .put(Body.MAX_BYTES, sessions::putNeed)
                .done();
        addProfile("/sites/:id/profile", ProfileResource.ofSite(sites));
        addProfile("/group/profile", ProfileResource.ofGroup(sites));
        addOperations(node, sites);
        addRegistry(chargers, new RegistryResource(node, sites));
        addTags(new TagsResource(node));
    }

    private void addRegistry(ChargersResource chargers, RegistryResource registry) {
        new Resource(API + "/chargers/:id")
                .get(chargers::get)
                .put(Body.MAX_BYTES, registry::put)
                .delete(registry::delete)
                .done();
        new Resource(API + "/chargers/:id/password")
                .post(Body.MAX_BYTES, registry::rotatePassword)
                .done();
        new Resource(API + "/unknown-chargers").get(registry::listUnknown).done();
    }

    private void addTags(TagsResource tags) {
        new Resource(API + "/tags")
                .get(tags::list)
                .post(TagFile.MAX_BYTES, tags::importFile)
                .done();
        new Resource(API + "/tags/:id")
                .get(tags::get)
                .put(Body.MAX_BYTES, tags::put)
                .delete(tags::delete)
                .done();
    }

    private void addOperations(Node node, Sites sites) {
        OperationHistory history = new OperationHistory(node.history());
        ReservationsResource reservations = new ReservationsResource(history, sites, time);
        OperationsResource operations = new OperationsResource(node, time, reservations);
        new Resource(API + "/chargers/:id/operations/:name")
                .postAndAwait(OperationsResource.MAX_BYTES, operations::operate)
                .done();
        new Resource(API + "/chargers/:id/calls")
                .postAndAwait(OperationsResource.MAX_BYTES, operations::call)
                .done();
        new Resource(API + "/reservations").get(reservations::list).done();
        new Resource(API + "/notices")
                .get(new NoticesResource(history, sites)::list)
                .done();
        new Resource(API + "/sessions.csv").open(new SessionsCsv(node, sites)).done();
    }

    private void addProfile(String path, ProfileResource profile) {
        new Resource(API + path)
                .get(profile::get)
                .put(LimitProfiles.MAX_BYTES, profile::put)
                .delete(profile::delete)
                .done();
    }

    /** The methods of one path. */
    private final class Resource {
        private final String path;
        private final List<String> allowed = new ArrayList<>();

        Resource(String path) {
            this.path = path;
        }

        /** A GET that is answered on the event loop. */
        Resource open(Handler<RoutingContext> handler) {
            route(HttpMethod.GET, HttpMethod.HEAD).handler(handler);
            return this;
        }

        Resource get(Function<Request, Record> answer) {
            return answering(route(HttpMethod.GET, HttpMethod.HEAD), answer);
        }

        Resource put(int maxBytes, Function<Request, Record> answer) {
            return answering(route(HttpMethod.PUT).handler(new BodyReader(maxBytes)), answer);
        }

        Resource post(int maxBytes, Function<Request, Record> answer) {
            return answering(route(HttpMethod.POST).handler(new BodyReader(maxBytes)), answer);
        }

        /** For what waits on a charger. The worker only begins it, so that a slow charger holds no thread. */
        Resource postAndAwait(int maxBytes, Function<Request, CompletableFuture<? extends Record>> answer) {
            return onWorker(route(HttpMethod.POST).handler(new BodyReader(maxBytes)), context -> {
                var unused = answer.apply(new Request(context))
                        .thenAccept(document -> Json.send(context, document))
                        .exceptionally(failure -> {
                            context.fail(failure);
                            return null;
                        });
            });
        }

        Resource delete(Consumer<Request> action) {
            return onWorker(route(HttpMethod.DELETE), context -> {
                action.accept(new Request(context));
                context.response().setStatusCode(204).end();
            });
        }

        /** Refuses every other method. */
        void done() {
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
}
