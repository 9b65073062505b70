package cpms.db.backups;

import cpms.db.archive.Archive;
import cpms.db.archive.Manifest;
import cpms.db.archive.RefusalException;
import cpms.db.ownership.SiteLocks;
import cpms.db.sql.Row;
import cpms.db.sql.Schema;
import java.io.IOException;
import java.io.InputStream;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.jdbi.v3.core.Handle;

/**
 * One restore. It makes the tables as they were at the backup, fills them and runs the later migrations, all in one
 * transaction. That is why it runs the migrations itself: Flyway commits after each.
 */
final class Restoration {
    /** More ids than any system gives out, with one more for each second of the backup's age. */
    static final long ID_GAP = 1_000_000;

    private final DataSource source;
    private final Handle handle;
    private final Catalog catalog;
    private final Archive archive;

    Restoration(DataSource source, Handle handle, Archive archive) {
        this.source = source;
        this.handle = handle;
        this.archive = archive;
        catalog = new Catalog(handle);
    }

    static RefusalException inUse() {
        return new RefusalException("cpms is running on this database; stop it and its standbys, then restore");
    }

    Backups.Summary run(boolean replace, boolean revoke) throws SQLException, IOException {
        List<Schema.Migration> migrations = Schema.migrations(source);
        int made = archive.manifest().migrations().size();
        if (!migrations.stream()
                .limit(made)
                .collect(Collectors.toMap(Schema.Migration::version, Schema.Migration::checksum))
                .equals(archive.manifest().migrations())) {
            throw archive.tooNew();
        }
        catalog.run("set statement_timeout = 0; set synchronous_commit = on");
        if (!catalog.hasHistory()) {
            // Flyway makes its own table, and refuses the schema of another program.
            new Schema().migrate(source);
        }

        handle.begin();
        try {
            requireUnused(replace);
            Map<String, Long> replaced = catalog.sequences();
            catalog.clear();
            migrate(migrations.subList(0, made));
            Backups.Summary summary = fill();
            skipIds(replaced);
            migrate(migrations.subList(made, migrations.size()));
            if (revoke) {
                catalog.run("delete from api_token; delete from login; delete from driver_link");
            }
            catalog.run("delete from site_owner; insert into restore (restored_at) values (now())");
            handle.commit();
            return summary;
        } finally {
            if (handle.isInTransaction()) {
                handle.rollback();
            }
        }
    }

    private void requireUnused(boolean replace) {
        String lock = "select pg_try_advisory_xact_lock(" + SiteLocks.IN_USE + ") as alone";
        if (!Row.query(handle, row -> row.flag("alone"), lock).get(0)) {
            throw inUse();
        }
        if (!replace && catalog.tables().stream().anyMatch(catalog::hasRows)) {
            throw new RefusalException(
                    "the database holds data; back them up, then add --replace to delete them, or use an empty one");
        }
    }

    private void migrate(List<Schema.Migration> migrations) throws SQLException, IOException {
        String record = """
                insert into %1$s (installed_rank, version, description, type, script, checksum, installed_by,
                    execution_time, success)
                select count(*) + 1, ?, ?, 'SQL', ?, ?, current_user, 0, true from %1$s
                """.formatted(Catalog.HISTORY);
        for (Schema.Migration migration : migrations) {
            catalog.run(migration.sql());
            handle.execute(
                    record, migration.version(), migration.description(), migration.script(), migration.checksum());
        }
    }

    private Backups.Summary fill() throws SQLException, IOException {
        List<String> tables = catalog.tables();
        List<String> leftOut = new ArrayList<>(archive.tables());
        leftOut.removeAll(tables);
        long rows = 0;
        for (String table : tables) {
            // A migration may have put rows there, which the backup has too.
            catalog.run("delete from " + Catalog.quoted(table));
            try (InputStream in = archive.rows(table)) {
                rows += catalog.copyIn(table, in);
            }
            catalog.run("analyze " + Catalog.quoted(table));
        }
        return new Backups.Summary(archive.manifest().taken(), tables.size(), rows, leftOut);
    }

    /**
     * Chargers still use transaction ids that were given out after the backup. The gap grows with the backup's age, so
     * that a second restore of it does not repeat the ids that followed the first.
     */
    private void skipIds(Map<String, Long> replaced) {
        Manifest manifest = archive.manifest();
        long gap = ID_GAP
                + Math.max(0, Duration.between(manifest.taken(), catalog.now()).toSeconds());
        String skip = """
                select setval(quote_ident(sequencename), last + least(?::bigint, (max_value - last) / 2))
                from pg_sequences, cast(? as bigint) as last where schemaname = current_schema() and sequencename = ?
                """;
        manifest.sequences()
                .forEach((name, last) -> Row.query(
                        handle,
                        row -> row.number("setval"),
                        skip,
                        gap,
                        Math.max(last, replaced.getOrDefault(name, 0L)),
                        name));
    }
}
