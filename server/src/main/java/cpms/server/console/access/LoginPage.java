package cpms.server.console.access;

import cpms.db.access.UserStore;
import cpms.server.access.Csrf;
import cpms.server.console.frame.View;
import cpms.server.web.Request;
import java.util.regex.Pattern;

/**
 * Asks for a name and a password, or for the settings' token to make an admin.
 *
 * @param next the page to go on to, which is always one of ours
 */
public record LoginPage(Purpose purpose, String csrfToken, String next, boolean followsEndedLogin) implements View {
    /** Browsers read a backslash as a slash and skip tabs, so either could turn a path into another host's address. */
    private static final Pattern OWN_PATH = Pattern.compile("/(?!/|login)[!-~&&[^\\\\]]*");

    /** Why the page is shown. */
    public enum Purpose {
        LOG_IN,
        FIRST_ADMIN,
        RECOVER
    }

    static LoginPage of(Request request, UserStore users) {
        Purpose purpose = users.all().isEmpty()
                ? Purpose.FIRST_ADMIN
                : request.flag("recover") ? Purpose.RECOVER : Purpose.LOG_IN;
        String next = request.parameter("next");
        return new LoginPage(
                purpose,
                Csrf.beforeLogin(request.http()),
                next != null && OWN_PATH.matcher(next).matches() ? next : "/",
                request.flag("ended"));
    }
}
