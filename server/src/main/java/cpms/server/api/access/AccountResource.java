package cpms.server.api.access;

import cpms.db.access.UserStore;
import cpms.server.access.Csrf;
import cpms.server.access.Logins;
import cpms.server.access.Names;
import cpms.server.access.Users;
import cpms.server.web.Body;
import cpms.server.web.Caller;
import cpms.server.web.Json;
import cpms.server.web.Problem;
import cpms.server.web.Request;

/** What callers do to their own login. */
record AccountResource(Users users, Logins logins) {
    record Account(String name, String role) {
        static Account of(UserStore.User user) {
            return new Account(user.name(), Fields.word(user.role()));
        }
    }

    Account logIn(Request request) {
        Csrf.checkLogin(request.http());
        Body body = new Body(request, "{\"name\": \"…\", \"password\": \"…\"}", "name", "password");
        return Account.of(users.logIn(request, Fields.text(body, "name"), Fields.text(body, "password")));
    }

    /** Only for the bearer: a login that could beget another would never expire, and an API token's could not be revoked. */
    Account logInWithToken(Request request) {
        Caller caller = request.caller();
        if (caller.hasLogin() || !caller.name().equals(Names.ADMIN_TOKEN)) {
            throw new Problem(
                    403,
                    "only the adminToken of the settings file can be turned into a login; send it as the bearer token");
        }
        logins.begin(request.http(), null);
        return new Account(caller.name(), Json.word(caller.role()));
    }

    void logOut(Request request) {
        logins.end(request.http());
    }

    Account changePassword(Request request) {
        Body body = new Body(
                request, "{\"currentPassword\": \"…\", \"newPassword\": \"…\"}", "currentPassword", "newPassword");
        return Account.of(users.changeOwnPassword(
                request, Fields.text(body, "currentPassword"), Fields.text(body, "newPassword")));
    }
}
