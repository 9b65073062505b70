package cpms.db.access;

import cpms.db.sql.Connections;
import cpms.db.sql.Parameters;
import cpms.db.sql.Row;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The browsers that are logged in, each by the hash of its cookie. Every method blocks. */
public final class LoginStore {
    private static final int MAX_FOR_A_USER = 50;

    /** A login with the settings' token has neither name nor role. */
    public record Login(@Nullable String name, @Nullable String role, Instant beganAt, Instant seenAt) {}

    private final Connections connections;

    public LoginStore(Connections connections) {
        this.connections = connections;
    }

    /**
     * Adds a login, and drops the user's oldest if there are too many. It adds none if the user's password has changed
     * since it was checked.
     *
     * @param user null for the settings' token
     */
    public void begin(String digest, UserStore.@Nullable User user, Instant now) {
        Long id = user == null ? null : user.id();
        connections.write(handle -> {
            if (user != null) {
                String sql = "update account set last_login_at = ? where id = ? and password = ? returning id";
                if (Row.query(handle, row -> row.number("id"), sql, now, id, user.password())
                        .isEmpty()) {
                    return;
                }
            }
            Parameters.run(handle, """
                    delete from login where digest in (
                        select digest from login where account_id is not distinct from ? order by seen_at desc offset ?)
                    """, id, MAX_FOR_A_USER - 1);
            Parameters.run(
                    handle,
                    "insert into login (digest, account_id, began_at, seen_at) values (?, ?, ?, ?)",
                    digest,
                    id,
                    now,
                    now);
        });
    }

    public Optional<Login> find(String digest) {
        String sql = "select * from login left join account on account.id = account_id where digest = ?";
        return connections.read(handle -> Row.query(handle, LoginStore::read, sql, digest)).stream()
                .findAny();
    }

    public void markSeen(String digest, Instant now) {
        connections.write(
                handle -> Parameters.run(handle, "update login set seen_at = ? where digest = ?", now, digest));
    }

    public void end(String digest) {
        connections.write(handle -> Parameters.run(handle, "delete from login where digest = ?", digest));
    }

    private static Login read(Row row) throws SQLException {
        return new Login(row.textOrNull("name"), row.textOrNull("role"), row.time("began_at"), row.time("seen_at"));
    }
}
