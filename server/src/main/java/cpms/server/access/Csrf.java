package cpms.server.access;

import cpms.server.logins.Digest;
import cpms.server.logins.Keys;
import cpms.server.web.Problem;
import io.vertx.core.http.HttpServerRequest;
import java.util.stream.Stream;

/** Makes sure that a change which relies on a cookie comes from one of our own pages. */
public final class Csrf {
    private static final String HEADER = "X-CSRF-Token";

    private Csrf() {}

    /** The token for the login page. It gives the browser a cookie if need be. */
    public static String beforeLogin(HttpServerRequest request) {
        String browser = Cookies.BROWSER.read(request).orElseGet(Keys::random);
        Cookies.BROWSER.write(request, browser);
        return tokenFor(browser);
    }

    /** Without this another site could log a browser in under a name of its own choice. */
    public static void checkLogin(HttpServerRequest request) {
        String browser = Cookies.BROWSER
                .read(request)
                .orElseThrow(() ->
                        new Problem(403, "the browser has sent no cookie; allow cookies, and load the page again"));
        check(request, tokenFor(browser));
    }

    /** The cookie cannot be worked out from it, so a page may show it. */
    static String tokenFor(String cookie) {
        return Digest.of("csrf " + cookie).hex();
    }

    static void check(HttpServerRequest request, String token) {
        if (!isFromOurOrigin(request)) {
            throw new Problem(
                    403,
                    "the request came from another site's page; use the console itself, or let your proxy pass on the Host header");
        }
        String offered = request.getHeader(HEADER);
        if (offered == null || !new Digest(token).matches(new Digest(offered))) {
            throw new Problem(403, "the page's " + HEADER + " is missing or out of date; load the page again");
        }
    }

    /** A browser's own verdict holds whatever a proxy does to the host, but it gives one only under TLS or on loopback. */
    private static boolean isFromOurOrigin(HttpServerRequest request) {
        String verdict = request.getHeader("Sec-Fetch-Site");
        if (verdict != null) {
            return verdict.equals("same-origin");
        }
        String origin = request.getHeader("Origin");
        return origin == null
                || Stream.of("Host", "X-Forwarded-Host")
                        .map(name -> request.getHeader(name))
                        .anyMatch(origin.replaceFirst("^https?://", "")::equalsIgnoreCase);
    }
}
