package cpms.server.access;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import cpms.server.logins.Brake;
import cpms.server.logins.Digest;
import cpms.server.web.Caller;
import cpms.server.web.Problem;
import cpms.server.web.Proxies;
import cpms.server.web.Role;
import cpms.server.web.Routes;
import io.netty.handler.codec.http.QueryStringEncoder;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Finds out who is calling, by a bearer token or else by a cookie, and lets no stranger through. */
public final class Guard implements Handler<RoutingContext> {
    private static final String SCHEME = "Bearer ";
    private static final Duration RECHECK = Duration.ofSeconds(2);

    /** The longest address that a browser is led back to, so that the login page's own stays within the limit. */
    private static final int LONGEST_RETURN = 1000;

    private final Digest adminToken;
    private final Tokens tokens;
    private final Logins logins;
    private final Brake brake;
    private final Proxies proxies;

    /** The API's own workers may all be waiting for a site. */
    private final WorkerExecutor lookups;

    Guard(Digest adminToken, Tokens tokens, Logins logins, Brake brake, Proxies proxies, Vertx vertx) {
        this.adminToken = adminToken;
        this.tokens = tokens;
        this.logins = logins;
        this.brake = brake;
        this.proxies = proxies;
        lookups = vertx.createSharedWorkerExecutor("callers", 4);
    }

    @Override
    public void handle(RoutingContext context) {
        HttpServerRequest request = context.request();
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        Optional<String> cookie = Cookies.LOGIN.read(request);
        if (header != null && header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            byToken(context, header.substring(SCHEME.length()).strip());
        } else if (cookie.isPresent()) {
            Supplier<Future<Optional<Caller>>> lookup = () -> lookUp(() -> logins.identify(cookie.get()));
            await(
                    context,
                    lookup.get(),
                    caller -> admit(context, caller, lookup),
                    () -> askToLogIn(context, /* hasEnded= */ true));
        } else {
            askToLogIn(context, /* hasEnded= */ false);
        }
    }

    /** The settings' token needs no database. */
    private void byToken(RoutingContext context, String token) {
        // A header is read one byte to a char.
        Digest offered = Digest.of(token.getBytes(ISO_8859_1));
        Supplier<Future<Optional<Caller>>> lookup = () -> {
            if (adminToken.matches(offered)) {
                return Future.succeededFuture(Optional.of(new Caller(Names.ADMIN_TOKEN, Role.ADMIN, "")));
            }
            return token.startsWith(Tokens.PREFIX)
                    ? lookUp(() -> tokens.identify(offered))
                    : Future.succeededFuture(Optional.empty());
        };
        await(
                context,
                lookup.get().compose(caller -> braked(context, offered, caller)),
                caller -> admit(context, caller, lookup),
                () -> refuse(context, ", error=\"invalid_token\"", "the bearer token is wrong or revoked"));
    }

    private Future<Optional<Caller>> braked(RoutingContext context, Digest offered, Optional<Caller> caller) {
        String address = proxies.clientOf(context.request());
        Duration delay = caller.isPresent() ? brake.afterSuccess(address) : brake.afterFailure(address, offered);
        return delay.isZero()
                ? Future.succeededFuture(caller)
                : context.vertx().timer(delay.toMillis()).map(caller);
    }

    private Future<Optional<Caller>> lookUp(Callable<Optional<Caller>> query) {
        return lookups.executeBlocking(query, /* ordered= */ false);
    }

    private static void await(
            RoutingContext context, Future<Optional<Caller>> found, Consumer<Caller> known, Runnable unknown) {
        context.request().pause();
        found.andThen(result -> context.request().resume())
                // The body comes in a later task, by when the next handler is listening for it.
                .map(caller -> {
                    caller.ifPresentOrElse(known, unknown);
                    return true;
                })
                .onFailure(context::fail);
    }

    private static void admit(RoutingContext context, Caller caller, Supplier<Future<Optional<Caller>>> lookup) {
        context.response().putHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        if (onlyReads(context)) {
            watch(context, lookup);
        } else if (caller.hasLogin()) {
            Csrf.check(context.request(), caller.csrfToken());
        }
        caller.attachTo(context);
        context.next();
    }

    /** An answer that goes on, as a stream of events does, ends when the right to it ends. */
    private static void watch(RoutingContext context, Supplier<Future<Optional<Caller>>> lookup) {
        context.vertx().setTimer(RECHECK.toMillis(), timer -> {
            if (!context.response().ended() && !context.response().closed()) {
                lookup.get().onComplete(found -> {
                    if (found.succeeded() && found.result().isEmpty()) {
                        context.request().connection().close();
                    } else {
                        watch(context, lookup);
                    }
                });
            }
        });
    }

    private static void askToLogIn(RoutingContext context, boolean hasEnded) {
        HttpServerRequest request = context.request();
        boolean isPage = Routes.isForABrowser(context);
        // Only a browser that follows a link sends this, such as one to an export. A program must get its 401.
        boolean isLink = request.headers().contains("Upgrade-Insecure-Requests");
        if (!onlyReads(context) || !(isPage || isLink)) {
            refuse(context, "", hasEnded ? "the login has ended" : "there is no bearer token and no login");
            return;
        }
        // An export shows no page, so the way back leads to the one that had the link.
        String back = isPage
                ? request.uri()
                : requireNonNullElse(request.getHeader(HttpHeaders.REFERER), "/")
                        .replaceFirst("^https?://[^/]*", "");
        QueryStringEncoder login = new QueryStringEncoder("/login");
        if (!back.equals("/") && back.length() <= LONGEST_RETURN) {
            login.addParam("next", back);
        }
        if (hasEnded) {
            login.addParam("ended", "true");
        }
        context.response()
                .setStatusCode(303)
                .putHeader(HttpHeaders.CACHE_CONTROL, "no-store")
                .putHeader(HttpHeaders.LOCATION, login.toString())
                .end();
    }

    private static void refuse(RoutingContext context, String error, String cause) {
        context.response().putHeader("WWW-Authenticate", "Bearer realm=\"cpms\"" + error);
        context.fail(
                new Problem(
                        401,
                        cause
                                + "; log in, or send 'Authorization: Bearer <token>' with an API token or the adminToken of the settings file"));
    }

    private static boolean onlyReads(RoutingContext context) {
        HttpMethod method = context.request().method();
        return method.equals(HttpMethod.GET) || method.equals(HttpMethod.HEAD);
    }
}
