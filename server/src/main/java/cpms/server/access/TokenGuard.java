package cpms.server.access;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import cpms.core.time.Timekeeper;
import cpms.server.logins.Brake;
import cpms.server.logins.Digest;
import cpms.server.web.Caller;
import cpms.server.web.Problem;
import cpms.server.web.Role;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;

/** Lets a request through only if it bears the admin token, of which it keeps only a hash. */
public final class TokenGuard implements Handler<RoutingContext> {
    private static final String SCHEME = "Bearer ";

    private final Digest token;
    private final Brake brake;

    /** The API's own workers may all be waiting for the database. */
    private final WorkerExecutor hasher;

    public TokenGuard(String token, Vertx vertx, Timekeeper time) {
        this.token = Digest.ofSetting(token);
        brake = new Brake(time);
        hasher = vertx.createSharedWorkerExecutor("tokens", 1);
    }

    @Override
    public void handle(RoutingContext context) {
        String header = context.request().getHeader(HttpHeaders.AUTHORIZATION);
        if (header == null || !header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            throw refusal(context, "", "there is no bearer token");
        }
        // A header is read one byte to a char.
        byte[] offered = header.substring(SCHEME.length()).strip().getBytes(ISO_8859_1);
        context.request().pause();
        hasher.executeBlocking(() -> Digest.of(offered), /* ordered= */ false)
                .onFailure(context::fail)
                .onSuccess(digest -> answerInTime(context, digest));
    }

    private void answerInTime(RoutingContext context, Digest offered) {
        String address = context.request().remoteAddress().hostAddress();
        boolean right = token.matches(offered);
        Duration delay = right ? brake.afterSuccess(address) : brake.afterFailure(address, offered);
        if (delay.isZero()) {
            answer(context, right);
        } else {
            context.vertx().setTimer(delay.toMillis(), timer -> answer(context, right));
        }
    }

    private static void answer(RoutingContext context, boolean right) {
        // The body comes in a later task, by when the next handler is listening for it.
        context.request().resume();
        if (right) {
            context.response().putHeader(HttpHeaders.CACHE_CONTROL, "no-store");
            new Caller("adminToken", Role.ADMIN, "").attachTo(context);
            context.next();
        } else {
            context.fail(refusal(context, ", error=\"invalid_token\"", "the bearer token is wrong"));
        }
    }

    private static Problem refusal(RoutingContext context, String error, String cause) {
        context.response().putHeader("WWW-Authenticate", "Bearer realm=\"cpms\"" + error);
        return new Problem(
                401, cause + "; send 'Authorization: Bearer <token>' with the adminToken of the settings file");
    }
}
