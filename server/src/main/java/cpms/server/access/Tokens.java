package cpms.server.access;

import static cpms.config.InputException.quote;

import cpms.db.access.TokenStore;
import cpms.server.logins.Digest;
import cpms.server.logins.Keys;
import cpms.server.web.Caller;
import cpms.server.web.Problem;
import cpms.server.web.Role;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;

/** Named bearer tokens. Each use is looked up in the database, so revoking works at once. Every method blocks. */
public final class Tokens {
    /** Lets a scanner find one that has leaked, and lets us refuse any other token while the database is down. */
    static final String PREFIX = "cpms_";

    private static final int MAX_TOKENS = 1000;

    private final TokenStore store;
    private final InstantSource clock;

    Tokens(TokenStore store, InstantSource clock) {
        this.store = store;
        this.clock = clock;
    }

    /** Gives the token, which is never seen again. */
    public String make(String name, Role role, Caller maker) {
        if (store.all().size() >= MAX_TOKENS) {
            throw new Problem(409, "there are " + MAX_TOKENS + " tokens, which is the most; revoke one first");
        }
        String token = PREFIX + Keys.random();
        if (store.add(Names.checked(name), role, Digest.of(token).hex(), clock.instant(), maker.name())
                .isEmpty()) {
            throw new Problem(
                    409, "there is a token named " + quote(name) + " already; revoke it, or choose another name");
        }
        return token;
    }

    /** A mistyped name is an error, lest somebody think that a token is dead when it is not. */
    public void revoke(String name) {
        if (store.remove(name).isEmpty()) {
            throw new Problem(404, "there is no token named " + quote(name) + "; take a name from the list of tokens");
        }
    }

    Optional<Caller> identify(Digest offered) {
        Instant now = clock.instant();
        return store.find(offered.hex()).map(token -> {
            Instant usedAt = token.usedAt();
            if (usedAt == null || now.isAfter(usedAt.plus(Logins.USE_PRECISION))) {
                store.markUsed(offered.hex(), now);
            }
            return new Caller(Names.ofToken(token.name()), Role.valueOf(token.role()), "");
        });
    }
}
