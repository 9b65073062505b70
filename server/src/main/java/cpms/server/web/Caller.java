package cpms.server.web;

import io.vertx.ext.web.RoutingContext;
import java.util.Optional;

/**
 * Who has made a request.
 *
 * @param csrfToken what a page must send back with each change; empty for a bearer token, which needs none
 */
public record Caller(String name, Role role, String csrfToken) {
    private static final String KEY = "caller";

    public static Caller of(RoutingContext context) {
        return find(context).orElseThrow();
    }

    /** Empty on a path that has no guard. */
    public static Optional<Caller> find(RoutingContext context) {
        return Optional.ofNullable(context.get(KEY));
    }

    /** Whether it came with a cookie, and so can log out. */
    public boolean hasLogin() {
        return !csrfToken.isEmpty();
    }

    /** Refuses a caller whose role is too low. */
    public void require(Role needed) {
        if (!role.covers(needed)) {
            throw new Problem(
                    403,
                    "this needs the role %s, and yours is %s; ask an admin"
                            .formatted(Json.word(needed), Json.word(role)));
        }
    }

    public void attachTo(RoutingContext context) {
        context.put(KEY, this);
    }
}
