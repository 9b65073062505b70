package cpms.server.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.Handler;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import java.security.MessageDigest;

/** Lets a request through only if it bears the admin token. */
final class TokenGuard implements Handler<RoutingContext> {
    private static final String SCHEME = "Bearer ";

    private final byte[] token;

    TokenGuard(String token) {
        this.token = token.getBytes(UTF_8);
    }

    @Override
    public void handle(RoutingContext context) {
        String header = context.request().getHeader(HttpHeaders.AUTHORIZATION);
        if (header == null || !header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            throw refusal(context, "", "there is no bearer token");
        }
        // A header is read one byte to a char. The time that isEqual takes depends only on its first argument's length.
        byte[] offered = header.substring(SCHEME.length()).strip().getBytes(ISO_8859_1);
        if (!MessageDigest.isEqual(offered, token)) {
            throw refusal(context, ", error=\"invalid_token\"", "the bearer token is wrong");
        }
        context.response().putHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        context.next();
    }

    private static Problem refusal(RoutingContext context, String error, String cause) {
        context.response().putHeader("WWW-Authenticate", "Bearer realm=\"cpms\"" + error);
        return new Problem(
                401, cause + "; send 'Authorization: Bearer <token>' with the adminToken of the settings file");
    }
}
