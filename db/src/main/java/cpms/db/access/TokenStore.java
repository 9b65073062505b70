package cpms.db.access;

import cpms.db.sql.Connections;
import cpms.db.sql.Parameters;
import cpms.db.sql.Row;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The bearer tokens of programs, each by its hash. Every method blocks. */
public final class TokenStore {
    /** All that is known of a token but the token. */
    public record Token(
            String name,
            String role,
            Instant createdAt,
            String createdBy,
            @Nullable Instant usedAt) {}

    private final Connections connections;

    public TokenStore(Connections connections) {
        this.connections = connections;
    }

    /** Newest first. */
    public List<Token> all() {
        return query("select * from api_token order by id desc");
    }

    public Optional<Token> find(String digest) {
        return query("select * from api_token where digest = ?", digest).stream()
                .findAny();
    }

    /** Empty if the name is taken. */
    public Optional<Token> add(String name, Enum<?> role, String digest, Instant now, String by) {
        String sql = """
                insert into api_token (name, role, digest, created_at, created_by) values (?, ?, ?, ?, ?)
                on conflict (name) do nothing returning *
                """;
        return change(sql, name, role, digest, now, by);
    }

    public void markUsed(String digest, Instant now) {
        connections.write(
                handle -> Parameters.run(handle, "update api_token set used_at = ? where digest = ?", now, digest));
    }

    /** Empty if there was none. */
    public Optional<Token> remove(String name) {
        return change("delete from api_token where name = ? returning *", name);
    }

    private List<Token> query(String sql, Object... values) {
        return connections.read(handle -> Row.query(handle, TokenStore::read, sql, values));
    }

    private Optional<Token> change(String sql, Object... values) {
        return connections
                .use("write to the database", handle -> Row.query(handle, TokenStore::read, sql, values))
                .stream()
                .findAny();
    }

    private static Token read(Row row) throws SQLException {
        return new Token(
                row.text("name"),
                row.text("role"),
                row.time("created_at"),
                row.text("created_by"),
                row.timeOrNull("used_at"));
    }
}
