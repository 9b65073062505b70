package cpms.server.web;

import cpms.core.time.Timekeeper;
import io.vertx.core.Handler;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;

/** Where each part of the API and the console adds its paths. */
public final class Routes {
    public static final String API = "/api/v1";

    private final Router router;
    private final Handler<RoutingContext> guard;
    private final Timekeeper time;

    /** The guard attaches a {@link Caller} to a request, or refuses it. */
    public Routes(Router router, Handler<RoutingContext> guard, Timekeeper time) {
        this.router = router;
        this.guard = guard;
        this.time = time;
        router.route(API + "/*").handler(guard);
    }

    /** A path under {@link #API}. */
    public Resource api(String path) {
        return new Resource(router, API + path, time);
    }

    /** A path outside the API that is only for known callers. */
    public Resource guarded(String path) {
        router.route(path).handler(guard);
        return open(path);
    }

    /** A path for anybody. */
    public Resource open(String path) {
        return new Resource(router, path, time);
    }
}
