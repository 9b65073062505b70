package cpms.server.web;

import cpms.core.time.Timekeeper;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;

/** Where each part of the API and the console adds its paths. */
public final class Routes {
    public static final String API = "/api/v1";

    private final Router router;
    private final Handler<RoutingContext> guard;
    private final Auditor auditor;
    private final Edits edits = new Edits();
    private final Uploads uploads;
    private final Timekeeper time;

    /** The guard attaches a {@link Caller} to a request, or refuses it. */
    public Routes(Vertx vertx, Router router, Handler<RoutingContext> guard, Auditor auditor, Timekeeper time) {
        this.auditor = auditor;
        this.router = router;
        this.uploads = new Uploads(vertx);
        this.guard = guard;
        this.time = time;
        router.route(API + "/*").handler(guard);
    }

    /** Whether a person will see the answer as a page. */
    public static boolean isForABrowser(RoutingContext context) {
        String accepted = context.request().getHeader(HttpHeaders.ACCEPT);
        return accepted != null
                && accepted.contains("text/html")
                && !String.valueOf(context.request().path()).startsWith(API);
    }

    /** For a route that edits what has another path. The rest use {@link Resource#versioned}. */
    public Edits edits() {
        return edits;
    }

    /** A path under {@link #API}. */
    public Resource api(String path) {
        return new Resource(router, API + path, /* guarded= */ true, auditor, edits, uploads, time);
    }

    /** A path outside the API that is only for known callers. */
    public Resource guarded(String path) {
        router.route(path).handler(guard);
        return new Resource(router, path, /* guarded= */ true, auditor, edits, uploads, time);
    }

    /** A path for anybody. A change on it is audited once its handler has called {@link Request#actAs}. */
    public Resource open(String path) {
        return new Resource(router, path, /* guarded= */ false, auditor, edits, uploads, time);
    }
}
