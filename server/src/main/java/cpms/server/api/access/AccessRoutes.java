package cpms.server.api.access;

import cpms.server.access.Access;
import cpms.server.node.Node;
import cpms.server.web.Body;
import cpms.server.web.Role;
import cpms.server.web.Routes;
import java.time.ZoneId;

/** The paths of users, tokens, logins and the audit trail. */
public final class AccessRoutes {
    private AccessRoutes() {}

    public static void add(Routes routes, Node node, Access access) {
        ZoneId zone = node.sites().get(0).settings().zone();
        UsersResource users = new UsersResource(node.users(), access.users(), zone);
        routes.api("/users").needs(Role.ADMIN).get(users::list).done();
        routes.api("/users/:id")
                .versioned(request -> node.users().find(request.id()).map(UserValues::of))
                .needs(Role.ADMIN)
                .audited("Add or change user {id}")
                .put(Body.MAX_BYTES, users::put)
                .audited("Remove user {id}")
                .delete(users::delete)
                .done();

        TokensResource tokens = new TokensResource(node.tokens(), access.tokens(), zone);
        routes.api("/tokens")
                .needs(Role.ADMIN)
                .get(tokens::list)
                .audited("Make an API token")
                .post(Body.MAX_BYTES, tokens::make)
                .done();
        routes.api("/tokens/:id")
                .versioned(tokens::find)
                .needs(Role.ADMIN)
                .audited("Revoke API token {id}")
                .delete(tokens::revoke)
                .done();

        routes.api("/audit")
                .needs(Role.ADMIN)
                .get(new AuditResource(node.audit(), zone)::list)
                .done();
        addAccount(routes, new AccountResource(access.users(), access.logins()));
    }

    private static void addAccount(Routes routes, AccountResource account) {
        routes.open("/login/password")
                .audited("Log in")
                .post(Body.MAX_BYTES, account::logIn)
                .done();
        routes.api("/account/login")
                .needs(Role.VIEWER)
                .audited("Log in with the adminToken")
                .post(Body.MAX_BYTES, account::logInWithToken)
                .audited("Log out")
                .delete(account::logOut)
                .done();
        routes.api("/account/password")
                .needs(Role.VIEWER)
                .audited("Change own password")
                .put(Body.MAX_BYTES, account::changePassword)
                .done();
    }
}
