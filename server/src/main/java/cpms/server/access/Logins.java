package cpms.server.access;

import static java.util.Objects.requireNonNullElse;

import cpms.db.access.LoginStore;
import cpms.db.access.UserStore;
import cpms.server.logins.Digest;
import cpms.server.logins.Keys;
import cpms.server.web.Caller;
import cpms.server.web.Role;
import io.vertx.core.http.HttpServerRequest;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The browsers that are logged in. Each request is looked up in the database, so a login that has ended has ended for
 * every process. Every method blocks.
 */
public final class Logins {
    static final Duration LONGEST = Duration.ofDays(7);
    static final Duration LONGEST_IDLE = Duration.ofHours(12);

    /** A use is noted no more often than this, since a live page asks every other second. */
    static final Duration USE_PRECISION = Duration.ofMinutes(1);

    private final LoginStore store;
    private final Digest adminToken;
    private final InstantSource clock;

    Logins(LoginStore store, Digest adminToken, InstantSource clock) {
        this.store = store;
        this.adminToken = adminToken;
        this.clock = clock;
    }

    /** Ends the login that the browser had, and gives it a new one. With no user it is that of the settings' token. */
    public void begin(HttpServerRequest request, UserStore.@Nullable User user) {
        Cookies.LOGIN.read(request).map(this::digest).ifPresent(store::end);
        String cookie = Keys.random();
        store.begin(digest(cookie), user, clock.instant());
        Cookies.LOGIN.write(request, cookie);
    }

    public void end(HttpServerRequest request) {
        Cookies.LOGIN.read(request).map(this::digest).ifPresent(store::end);
        Cookies.LOGIN.clear(request);
    }

    Optional<Caller> identify(String cookie) {
        Instant now = clock.instant();
        return store.find(digest(cookie))
                .filter(login -> now.isBefore(login.beganAt().plus(LONGEST))
                        && now.isBefore(login.seenAt().plus(LONGEST_IDLE)))
                .map(login -> {
                    if (now.isAfter(login.seenAt().plus(USE_PRECISION))) {
                        store.markSeen(digest(cookie), now);
                    }
                    String role = login.role();
                    return new Caller(
                            requireNonNullElse(login.name(), Names.ADMIN_TOKEN),
                            role == null ? Role.ADMIN : Role.valueOf(role),
                            Csrf.tokenFor(cookie));
                });
    }

    /** The settings' token is part of it, so that changing that token logs everybody out. */
    private String digest(String cookie) {
        return Digest.of(adminToken.hex() + cookie).hex();
    }
}
