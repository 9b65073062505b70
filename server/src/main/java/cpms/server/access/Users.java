package cpms.server.access;

import static cpms.config.InputException.quote;
import static java.util.Objects.requireNonNullElse;

import cpms.db.access.UserStore;
import cpms.db.access.UserStore.User;
import cpms.server.web.Problem;
import cpms.server.web.Proxies;
import cpms.server.web.Request;
import cpms.server.web.Role;
import java.time.InstantSource;
import org.jspecify.annotations.Nullable;

/** The people who may log in, and the rules for changing them. Every method blocks. */
public final class Users {
    private static final int MAX_USERS = 1000;

    /** What is typed as a name is now and then a password, so the audit trail keeps only names that exist. */
    private static final String STRANGER = "(unknown name)";

    private final UserStore store;
    private final Logins logins;
    private final Passwords passwords;
    private final InstantSource clock;

    Users(UserStore store, Logins logins, Proxies proxies, InstantSource clock) {
        this.store = store;
        this.logins = logins;
        this.clock = clock;
        passwords = new Passwords(proxies, clock);
    }

    public User named(String name) {
        return store.find(name).orElseThrow(() -> nobody(name));
    }

    /**
     * Adds a user, or changes what is given of one. A change ends that user's logins.
     *
     * @param onlyNew refuses to change a user
     */
    public void put(String name, @Nullable Role role, @Nullable String password, boolean onlyNew) {
        Names.checked(name);
        String hash = password == null ? null : passwords.hash(password, name);
        store.edit(users -> {
            User user = users.find(name).orElse(null);
            if (user == null) {
                add(users, name, role, hash);
            } else if (onlyNew) {
                throw new Problem(409, "there is a user named " + quote(user.name()) + " already; choose another name");
            } else {
                change(users, user, requireNonNullElse(role, roleOf(user)), requireNonNullElse(hash, user.password()));
            }
        });
    }

    public void remove(String name) {
        store.edit(users -> {
            User user = users.find(name).orElseThrow(() -> nobody(name));
            requireAnotherAdmin(users, user);
            users.remove(user);
        });
    }

    public User logIn(Request request, String name, String password) {
        User user = store.find(name).orElse(null);
        boolean right = passwords.check(request.http(), name, user, password);
        request.withholdValues();
        request.actAs(user == null ? STRANGER : user.name(), "/login");
        if (user == null || !right) {
            throw new Problem(403, "the name or the password is wrong; try again, or ask an admin for a new password");
        }
        admit(request, user);
        return user;
    }

    /** Logs out every other browser of the caller's. */
    public User changeOwnPassword(Request request, String current, String next) {
        String name = request.caller().name();
        User user = store.find(name).orElseThrow(() -> new Problem(409, "a token has no password; log in as a user"));
        if (!passwords.check(request.http(), name, user, current)) {
            throw new Problem(403, "the current password is wrong; try again, or ask an admin for a new one");
        }
        String hash = passwords.hash(next, name);
        store.edit(users -> {
            User latest = users.find(name)
                    .filter(found -> found.password().equals(user.password()))
                    .orElseThrow(() -> new Problem(409, "the password has just been changed elsewhere; log in again"));
            users.change(latest, roleOf(latest), hash);
        });
        User changed = named(name);
        admit(request, changed);
        return changed;
    }

    public static Role roleOf(User user) {
        return Role.valueOf(user.role());
    }

    private void admit(Request request, User user) {
        logins.begin(request.http(), user);
        passwords.remember(request.http(), user);
    }

    private void add(UserStore.Edit users, String name, @Nullable Role role, @Nullable String hash) {
        if (role == null || hash == null) {
            throw new Problem(
                    400, "there is no user " + quote(name) + " yet; give both a role and a password to add one");
        }
        if (users.all().size() >= MAX_USERS) {
            throw new Problem(409, "there are " + MAX_USERS + " users, which is the most; remove one first");
        }
        users.add(name, role, hash, clock.instant());
    }

    private static void change(UserStore.Edit users, User user, Role role, String hash) {
        if (role != Role.ADMIN) {
            requireAnotherAdmin(users, user);
        }
        if (role != roleOf(user) || !hash.equals(user.password())) {
            users.change(user, role, hash);
        }
    }

    private static void requireAnotherAdmin(UserStore.Edit users, User leaving) {
        if (roleOf(leaving) == Role.ADMIN
                && users.all().stream().noneMatch(other -> other.id() != leaving.id() && roleOf(other) == Role.ADMIN)) {
            throw new Problem(
                    409, "the last admin is " + quote(leaving.name()) + "; make somebody else an admin first");
        }
    }

    private static Problem nobody(String name) {
        return new Problem(404, "there is no user " + quote(name) + "; take a name from the list of users");
    }
}
