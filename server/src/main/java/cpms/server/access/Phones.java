package cpms.server.access;

import cpms.server.logins.Digest;
import cpms.server.logins.Keys;
import io.vertx.core.http.HttpServerRequest;
import java.util.Optional;

/** Tells drivers' phones apart by a cookie, which says nothing of who the driver is. */
public final class Phones {
    private Phones() {}

    /** Gives the browser its cookie, or renews the one that it has. */
    public static void name(HttpServerRequest request) {
        Cookies.PHONE.write(request, Cookies.PHONE.read(request).orElseGet(Keys::random));
    }

    /** The hash of the cookie. It is empty for a client that keeps none. */
    public static Optional<String> of(HttpServerRequest request) {
        return Cookies.PHONE.read(request).map(cookie -> Digest.of(cookie).hex());
    }
}
