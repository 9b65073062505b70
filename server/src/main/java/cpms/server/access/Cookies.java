package cpms.server.access;

import cpms.server.web.Json;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The cookies that we set. No script can read one, and no other site's form or script can send one. */
enum Cookies {
    /** Is the login. */
    LOGIN(Logins.LONGEST),
    /** A random name for a browser, from which its CSRF token is made before it has a login. */
    BROWSER(Duration.ofDays(365)),
    /** Shows that this browser has once given a user's present password. */
    KNOWN(Duration.ofDays(365)),
    /** A random name for a driver's phone, which tells it from others that have the same link. */
    PHONE(Duration.ofDays(365));

    private static final Pattern SECURE = Pattern.compile("(^|proto=\"?)https\\b", Pattern.CASE_INSENSITIVE);

    private final Duration life;

    Cookies(Duration life) {
        this.life = life;
    }

    Optional<String> read(HttpServerRequest request) {
        return Optional.ofNullable(request.getCookie(name(request))).map(Cookie::getValue);
    }

    void write(HttpServerRequest request, String value) {
        request.response().addCookie(cookie(request, value).setMaxAge(life.toSeconds()));
    }

    void clear(HttpServerRequest request) {
        request.response().addCookie(cookie(request, "").setMaxAge(0));
    }

    /** Lax, so that a link from an alert or a mail opens its page. A GET changes nothing. */
    private Cookie cookie(HttpServerRequest request, String value) {
        return Cookie.cookie(name(request), value)
                .setPath("/")
                .setHttpOnly(true)
                .setSameSite(CookieSameSite.LAX)
                .setSecure(isSecure(request));
    }

    /** Browsers share cookies between the ports of a host, where two processes would log each other out. */
    private String name(HttpServerRequest request) {
        HostAndPort host = request.authority();
        return "cpms-" + Json.word(this) + (host == null || host.port() < 0 ? "" : "-" + host.port());
    }

    /** Believing a proxy that is none can only make a cookie stricter. */
    private static boolean isSecure(HttpServerRequest request) {
        return request.isSSL()
                || Stream.of("X-Forwarded-Proto", "Forwarded", "Origin")
                        .map(name -> request.getHeader(name))
                        .anyMatch(
                                value -> value != null && SECURE.matcher(value).find());
    }
}
