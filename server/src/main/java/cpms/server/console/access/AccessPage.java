package cpms.server.console.access;

import cpms.db.access.TokenStore;
import cpms.db.access.UserStore;
import cpms.server.access.Users;
import cpms.server.api.access.TokenValues;
import cpms.server.api.access.UserValues;
import cpms.server.console.frame.LocalTimes;
import cpms.server.console.frame.Markup;
import cpms.server.console.frame.View;
import cpms.server.web.Json;
import cpms.server.web.Version;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The users and the API tokens. */
public record AccessPage(List<UserStore.User> users, List<TokenStore.Token> tokens, LocalTimes times) implements View {
    private record Fill(String name, String role, String version) {}

    /** What a user's dialogs are filled with. */
    public String fill(UserStore.User user) {
        return Markup.json(new Fill(user.name(), Json.word(Users.roleOf(user)), version(user)));
    }

    public String version(UserStore.User user) {
        return Version.of(UserValues.of(user));
    }

    public String version(TokenStore.Token token) {
        return Version.of(TokenValues.of(token));
    }

    public String when(@Nullable Instant time) {
        return time == null ? "never" : times.moment(time);
    }
}
