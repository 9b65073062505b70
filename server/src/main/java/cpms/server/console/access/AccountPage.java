package cpms.server.console.access;

import cpms.db.access.UserStore;
import cpms.server.console.frame.View;
import cpms.server.web.Caller;
import cpms.server.web.Request;

/**
 * The caller's own name, role and password.
 *
 * @param isUser false for a token, which has no password
 */
public record AccountPage(Caller caller, boolean isUser, boolean passwordChanged) implements View {
    static AccountPage of(Request request, UserStore users) {
        Caller caller = request.caller();
        return new AccountPage(caller, users.find(caller.name()).isPresent(), request.flag("changed"));
    }
}
