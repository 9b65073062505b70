package cpms.server.api.access;

import cpms.db.access.UserStore;
import cpms.server.access.Users;
import cpms.server.web.Body;
import cpms.server.web.Json;
import cpms.server.web.Page;
import cpms.server.web.Request;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** {@code /users}: the people who may log in. */
record UsersResource(UserStore store, Users users, ZoneId zone) {
    private static final String EXAMPLE = "{\"role\": \"operator\", \"password\": \"a few unrelated words\"}";

    record Item(
            String name,
            String role,
            OffsetDateTime createdAt,
            @Nullable OffsetDateTime lastLoginAt) {}

    Page<Item> list(Request request) {
        return Page.of(store.all(), request, this::item);
    }

    Item put(Request request) {
        Body body = new Body(request, EXAMPLE, "role", "password");
        users.put(
                request.id(),
                body.optional("role").isPresent() ? Fields.role(body) : null,
                body.optional("password").isPresent() ? Fields.text(body, "password") : null,
                request.flag("new"));
        return item(users.named(request.id()));
    }

    void delete(Request request) {
        users.remove(request.id());
    }

    private Item item(UserStore.User user) {
        return new Item(
                user.name(),
                Fields.word(user.role()),
                Json.time(user.createdAt(), zone),
                Json.timeOrNull(user.lastLoginAt(), zone));
    }
}
