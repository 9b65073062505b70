package cpms.db.drivers;

import cpms.core.tags.Tag;
import cpms.core.tags.Tags;
import cpms.db.sql.Connections;
import cpms.db.sql.Parameters;
import cpms.db.sql.Row;
import cpms.db.writes.Writer;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/**
 * The tags, which belong to no site: any process on the database may change them. A large import must not hold up the
 * chargers' commits, so these writes do not go through the {@link Writer}. Every method blocks.
 */
public final class TagStore {
    /** The tags, newest first, and a number that differs after every change. */
    public record Snapshot(long revision, List<Tag> tags) {}

    private static final int BATCH_ROWS = 1000;

    private final Connections connections;

    public TagStore(Connections connections) {
        this.connections = connections;
    }

    public long revision() {
        return connections.read(TagStore::revision);
    }

    /** The revision is read first, so the tags are at least as new as it says. */
    public Snapshot all() {
        return connections.read(handle -> new Snapshot(
                revision(handle), Row.query(handle, TagStore::read, "select * from tag order by number desc")));
    }

    /** Adds or replaces all of them, or none. */
    public void put(List<Tag> tags) {
        String sql = """
                insert into tag (key, id, blocked, expires_at, group_id, priority, usual_wh, usual_stay_s)
                values (?, ?, ?, ?, ?, ?, ?, ?)
                on conflict (key) do update set id = excluded.id, blocked = excluded.blocked,
                    expires_at = excluded.expires_at, group_id = excluded.group_id, priority = excluded.priority,
                    usual_wh = excluded.usual_wh, usual_stay_s = excluded.usual_stay_s
                """;
        change(handle -> {
            try (PreparedBatch batch = handle.prepareBatch(sql)) {
                for (Tag tag : tags) {
                    Duration stay = tag.usualStay();
                    Parameters.bind(
                                    batch,
                                    Tags.key(tag.id()),
                                    tag.id(),
                                    tag.blocked(),
                                    tag.expiresAt(),
                                    tag.group(),
                                    tag.priority(),
                                    tag.usualWh(),
                                    stay == null ? null : stay.toSeconds())
                            .add();
                    // A batch holds several objects for each value until it is sent.
                    if (batch.size() == BATCH_ROWS) {
                        batch.execute();
                    }
                }
                batch.execute();
            }
        });
    }

    public void remove(String id) {
        change(handle -> Parameters.run(handle, "delete from tag where key = ?", Tags.key(id)));
    }

    /** The revision's row is locked first, which puts the changes of all processes in one order. */
    private void change(Consumer<Handle> work) {
        connections.write(handle -> {
            handle.execute("""
                    insert into tag_revision (revision) values (1)
                    on conflict (only_row) do update set revision = tag_revision.revision + 1
                    """);
            work.accept(handle);
        });
    }

    private static long revision(Handle handle) {
        return Row.query(handle, row -> row.number("revision"), "select max(revision) as revision from tag_revision")
                .get(0);
    }

    private static Tag read(Row row) throws SQLException {
        return new Tag(
                row.text("id"),
                row.flag("blocked"),
                row.timeOrNull("expires_at"),
                row.textOrNull("group_id"),
                (int) row.number("priority"),
                row.numberOrNull("usual_wh"),
                row.has("usual_stay_s") ? Duration.ofSeconds(row.number("usual_stay_s")) : null);
    }
}
