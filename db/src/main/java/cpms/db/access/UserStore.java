package cpms.db.access;

import cpms.db.sql.Connections;
import cpms.db.sql.Parameters;
import cpms.db.sql.Row;
import java.sql.SQLException;
import java.text.Normalizer;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The people who may log in. Names match whatever their letter case. Every method blocks. */
public final class UserStore {

    /** The password is a hash. */
    public record User(
            long id,
            String name,
            String role,
            String password,
            Instant createdAt,
            @Nullable Instant lastLoginAt) {
        @Override
        public String toString() {
            return name;
        }
    }

    /** The users while no other process can change them. Nothing is kept if the work throws. */
    public static final class Edit {
        private final Handle handle;

        private Edit(Handle handle) {
            this.handle = handle;
        }

        public List<User> all() {
            return UserStore.all(handle);
        }

        public Optional<User> find(String name) {
            return UserStore.find(handle, name);
        }

        public void add(String name, Enum<?> role, String password, Instant now) {
            String sql = "insert into account (key, name, role, password, created_at) values (?, ?, ?, ?, ?)";
            Parameters.run(handle, sql, key(name), name, role, password, now);
        }

        /** Ends the user's logins too. */
        public void change(User user, Enum<?> role, String password) {
            Parameters.run(handle, "update account set role = ?, password = ? where id = ?", role, password, user.id());
            Parameters.run(handle, "delete from login where account_id = ?", user.id());
        }

        public void remove(User user) {
            Parameters.run(handle, "delete from account where id = ?", user.id());
        }
    }

    private final Connections connections;

    public UserStore(Connections connections) {
        this.connections = connections;
    }

    public static String key(String name) {
        return Normalizer.normalize(name.strip(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    /** Newest first. */
    public List<User> all() {
        return connections.read(UserStore::all);
    }

    public Optional<User> find(String name) {
        return connections.read(handle -> find(handle, name));
    }

    public void edit(Consumer<Edit> work) {
        connections.write(handle -> {
            handle.execute("lock table account in exclusive mode");
            work.accept(new Edit(handle));
        });
    }

    private static List<User> all(Handle handle) {
        return Row.query(handle, UserStore::read, "select * from account order by id desc");
    }

    private static Optional<User> find(Handle handle, String name) {
        return Row.query(handle, UserStore::read, "select * from account where key = ?", key(name)).stream()
                .findAny();
    }

    private static User read(Row row) throws SQLException {
        return new User(
                row.number("id"),
                row.text("name"),
                row.text("role"),
                row.text("password"),
                row.time("created_at"),
                row.timeOrNull("last_login_at"));
    }
}
