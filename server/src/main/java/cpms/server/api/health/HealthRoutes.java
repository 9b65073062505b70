package cpms.server.api.health;

import cpms.server.node.Node;
import cpms.server.node.Outage;
import cpms.server.node.SiteHost;
import cpms.server.web.Json;
import cpms.server.web.Problem;
import cpms.server.web.Routes;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import java.util.concurrent.CompletableFuture;

/** None of these uses the API's workers, which may all be waiting for the database. */
public final class HealthRoutes {
    private record Health(String status) {}

    private HealthRoutes() {}

    public static void add(Routes routes, Node node, Vertx vertx) {
        // Micrometer is slow to load, and being ready need not wait for it.
        CompletableFuture<Metrics> metrics = CompletableFuture.supplyAsync(() -> new Metrics(node));
        WorkerExecutor scraper = vertx.createSharedWorkerExecutor("metrics", 1);
        routes.open("/healthz")
                .getAtOnce(context -> Json.send(context, new Health("alive")))
                .done();
        routes.open("/readyz")
                .getAtOnce(context -> Json.send(context, readiness(node)))
                .done();
        routes.open("/metrics")
                .getAtOnce(context -> scrape(metrics, scraper, context))
                .done();
    }

    private static Health readiness(Node node) {
        if (node.isStandby()) {
            throw new Problem(503, "this process stands by, and takes over if the one that runs its sites stops");
        }
        if (!node.isReady()) {
            Outage outage = node.sites().stream()
                    .filter(site -> !site.isServing() && !site.isStandby())
                    .map(SiteHost::outage)
                    .findFirst()
                    .orElse(Outage.DATABASE_AWAY);
            throw new Problem(503, "a site is not running, because " + outage.cause() + "; " + outage.cure());
        }
        return new Health("ready");
    }

    private static void scrape(CompletableFuture<Metrics> metrics, WorkerExecutor scraper, RoutingContext context) {
        scraper.executeBlocking(
                        () -> context.response().closed() ? "" : metrics.join().scrape())
                .onFailure(context::fail)
                .onSuccess(text -> context.response()
                        .putHeader(HttpHeaders.CONTENT_TYPE, Metrics.CONTENT_TYPE)
                        .end(text));
    }
}
