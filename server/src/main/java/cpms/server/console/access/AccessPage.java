package cpms.server.console.access;

import cpms.db.access.TokenStore;
import cpms.db.access.UserStore;
import cpms.server.access.Users;
import cpms.server.console.frame.LocalTimes;
import cpms.server.console.frame.Markup;
import cpms.server.console.frame.View;
import cpms.server.web.Json;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The users and the API tokens. */
public record AccessPage(List<UserStore.User> users, List<TokenStore.Token> tokens, LocalTimes times) implements View {
    private record Fill(String name, String role) {}

    /** What a user's dialogs are filled with. */
    public String fill(UserStore.User user) {
        return Markup.json(new Fill(user.name(), Json.word(Users.roleOf(user))));
    }

    public String when(@Nullable Instant time) {
        return time == null ? "never" : times.moment(time);
    }
}
