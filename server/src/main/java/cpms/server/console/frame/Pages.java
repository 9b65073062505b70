package cpms.server.console.frame;

import cpms.core.time.Timekeeper;
import cpms.server.node.Node;
import cpms.server.web.Caller;
import cpms.server.web.Failures;
import cpms.server.web.Problem;
import cpms.server.web.Request;
import cpms.server.web.Resource;
import cpms.server.web.Role;
import cpms.server.web.Routes;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Puts pages at their paths, and draws them. */
public final class Pages {
    /** Nothing inline and nothing from elsewhere, so that text which escaped its template would still do nothing. */
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:;"
                    + " connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private final TemplateEngine engine = TemplateEngine.createPrecompiled(ContentType.Html);
    private final Routes routes;
    private final Node node;
    private final Timekeeper time;

    public Pages(Routes routes, Node node, Timekeeper time) {
        this.routes = routes;
        this.node = node;
        this.time = time;
    }

    /** A page for those who have logged in. */
    public void add(String path, Function<Request, View> page) {
        add(routes.guarded(path), page);
    }

    /** A page for those who have this role, or a higher one. */
    public void add(String path, Role role, Function<Request, View> page) {
        add(routes.guarded(path).needs(role), page);
    }

    /** A page for anybody. */
    public void addOpen(String path, Function<Request, View> page) {
        add(routes.open(path), page);
    }

    public LocalTimes timesIn(ZoneId zone) {
        return new LocalTimes(zone, time.now());
    }

    /** Call it after all pages have been added. */
    public void finish(Router router) {
        routes.open("/assets/:name").getAtOnce(new Assets()).done();
        router.get().handler(context -> {
            if (Routes.isForABrowser(context)) {
                throw new Problem(404, "there is no page at this address");
            }
            context.next();
        });
        router.get().failureHandler(this::apologise);
    }

    private void add(Resource path, Function<Request, View> page) {
        path.getOnWorker(context -> send(context, page.apply(new Request(context))))
                .done();
    }

    private void apologise(RoutingContext context) {
        if (!Routes.isForABrowser(context) || context.response().headWritten()) {
            context.next();
            return;
        }
        Problem problem = Failures.problemOf(context);
        context.response().setStatusCode(problem.status());
        send(
                context,
                new ErrorPage(
                        HttpResponseStatus.valueOf(problem.status()).reasonPhrase(),
                        Words.sentence(String.valueOf(problem.getMessage()))));
    }

    private void send(RoutingContext context, View page) {
        List<String> sites =
                node.sites().stream().map(site -> site.settings().name()).toList();
        Frame frame = new Frame(
                Caller.find(context).orElse(null),
                String.valueOf(context.request().path()),
                sites,
                !node.members().isEmpty());
        StringOutput html = new StringOutput();
        engine.render(page.template(), Map.<String, Object>of("frame", frame, "page", page), html);
        context.response()
                .putHeader(HttpHeaders.CONTENT_TYPE, "text/html; charset=utf-8")
                .putHeader(HttpHeaders.CACHE_CONTROL, "no-store")
                .putHeader("Content-Security-Policy", POLICY)
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("Referrer-Policy", "same-origin")
                .end(html.toString());
    }
}
