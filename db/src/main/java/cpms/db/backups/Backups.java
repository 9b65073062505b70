package cpms.db.backups;

import cpms.db.archive.Archive;
import cpms.db.archive.ArchiveWriter;
import cpms.db.archive.Manifest;
import cpms.db.archive.RefusalException;
import cpms.db.embedded.EmbeddedServer;
import cpms.db.embedded.FolderInUseException;
import cpms.db.sql.Connections;
import cpms.db.sql.Failures;
import cpms.db.sql.StorageException;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import javax.sql.DataSource;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;

/**
 * Saves all stored data in a file, and brings them back. What cannot be done as asked is a {@link RefusalException}, and
 * what goes wrong in the database a {@link StorageException}.
 */
public final class Backups {
    /**
     * What was saved or restored.
     *
     * @param leftOut the file's tables that cpms does not make, and so cannot restore
     */
    public record Summary(Instant taken, int tables, long rows, List<String> leftOut) {}

    /** A way into a database, and the server that was started for it, if any. */
    private record Access(DataSource source, @Nullable EmbeddedServer server) implements AutoCloseable {
        @Override
        public void close() {
            if (server != null) {
                server.close();
            }
        }
    }

    private interface Opener {
        Access open() throws IOException;
    }

    private final Opener toRead;
    private final Opener toWrite;

    private Backups(Opener toRead, Opener toWrite) {
        this.toRead = toRead;
        this.toWrite = toWrite;
    }

    public static Backups ofExternal(String url, @Nullable String user, @Nullable String password) {
        Opener opener = () -> new Access(Connections.source(url, user, password), null);
        return new Backups(opener, opener);
    }

    /** Starts the folder's PostgreSQL for as long as it is needed, unless a running cpms has done so. */
    public static Backups ofEmbedded(Path folder) {
        return new Backups(() -> startOrJoin(folder), () -> {
            try {
                return start(folder);
            } catch (FolderInUseException e) {
                throw Restoration.inUse();
            }
        });
    }

    /** Takes one consistent snapshot. It holds up no write, and changes nothing in the database. */
    public Summary save(Path file) throws IOException {
        try (ArchiveWriter archive = new ArchiveWriter(file);
                Access access = toRead.open();
                Handle handle = Jdbi.open(access.source())) {
            return save(new Catalog(handle), archive);
        } catch (SQLException | JdbiException e) {
            throw Failures.explain("back up the database", e);
        } catch (IOException e) {
            throw new IOException("cannot write " + file + ": " + e.getMessage() + "; check its disk", e);
        }
    }

    /**
     * Restores all of the file or none of it.
     *
     * @param replace whether data that are there may be deleted
     * @param revoke whether to leave out the API tokens, the logins and the keys of drivers' codes
     */
    public Summary restore(Path file, boolean replace, boolean revoke) throws IOException {
        try (Archive archive = Archive.open(file);
                Access access = toWrite.open();
                Handle handle = Jdbi.open(access.source())) {
            return new Restoration(access.source(), handle, archive).run(replace, revoke);
        } catch (SQLException | JdbiException e) {
            throw Failures.explain("restore the database", e);
        }
    }

    private static Summary save(Catalog catalog, ArchiveWriter archive) throws SQLException, IOException {
        // It only reads, so closing the connection may end it.
        catalog.run("begin isolation level repeatable read, read only; set local statement_timeout = 0");
        if (!catalog.hasHistory()) {
            throw nothingIn("the database");
        }
        List<String> tables = catalog.tables();
        for (String table : tables) {
            // A snapshot does not hide a migration that rewrites a table.
            catalog.run("lock table " + Catalog.quoted(table) + " in access share mode");
        }
        AtomicLong rows = new AtomicLong();
        for (String table : tables) {
            archive.<SQLException>addTable(table, out -> rows.addAndGet(catalog.copyOut(table, out)));
        }
        Manifest manifest = new Manifest(catalog.now(), catalog.sequences(), catalog.migrations());
        archive.finish(manifest);
        return new Summary(manifest.taken(), tables.size(), rows.get(), List.of());
    }

    private static Access startOrJoin(Path folder) {
        if (!EmbeddedServer.hasData(folder)) {
            throw nothingIn(folder.toString());
        }
        try {
            return start(folder);
        } catch (FolderInUseException running) {
            try {
                String password = EmbeddedServer.passwordIn(folder);
                return new Access(
                        Connections.source(EmbeddedServer.urlIn(folder), EmbeddedServer.USER, password), null);
            } catch (IOException e) {
                throw new StorageException("cannot reach the PostgreSQL in " + folder + ": " + e.getMessage(), e);
            }
        }
    }

    private static Access start(Path folder) throws FolderInUseException {
        try {
            EmbeddedServer server = EmbeddedServer.start(folder);
            return new Access(Connections.source(server.url(), EmbeddedServer.USER, server.password()), server);
        } catch (FolderInUseException e) {
            throw e;
        } catch (IOException e) {
            throw Failures.cannotStart(folder, e);
        }
    }

    private static RefusalException nothingIn(String place) {
        return new RefusalException(place + " holds no data of cpms; name the settings of the system with --config");
    }
}
