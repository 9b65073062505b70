package cpms.server.api.access;

import cpms.db.access.TokenStore;
import java.time.Instant;

/** What tells a token from a later one of the same name. Its version is made from this. */
public record TokenValues(String role, Instant createdAt) {
    public static TokenValues of(TokenStore.Token token) {
        return new TokenValues(Fields.word(token.role()), token.createdAt());
    }
}
