package cpms.server.api.access;

import cpms.db.access.TokenStore;
import cpms.server.access.Tokens;
import cpms.server.web.Body;
import cpms.server.web.Json;
import cpms.server.web.Page;
import cpms.server.web.Request;
import cpms.server.web.Role;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code /tokens}: the bearer tokens of programs. */
record TokensResource(TokenStore store, Tokens tokens, ZoneId zone) {
    record Item(
            String name,
            String role,
            OffsetDateTime createdAt,
            String createdBy,
            @Nullable OffsetDateTime lastUsedAt) {}

    record Made(String name, String role, String token) {}

    Page<Item> list(Request request) {
        return Page.of(
                store.all(),
                request,
                token -> new Item(
                        token.name(),
                        Fields.word(token.role()),
                        Json.time(token.createdAt(), zone),
                        token.createdBy(),
                        Json.timeOrNull(token.usedAt(), zone)));
    }

    Optional<TokenValues> find(Request request) {
        return store.all().stream()
                .filter(token -> token.name().equals(request.id()))
                .findAny()
                .map(TokenValues::of);
    }

    Made make(Request request) {
        Body body = new Body(request, "{\"name\": \"billing\", \"role\": \"viewer\"}", "name", "role");
        String name = Fields.text(body, "name");
        Role role = Fields.role(body);
        return new Made(name, Json.word(role), tokens.make(name, role, request.caller()));
    }

    void revoke(Request request) {
        tokens.revoke(request.id());
    }
}
