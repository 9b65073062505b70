package cpms.server.database;

import cpms.db.backups.Backups;
import cpms.db.embedded.EmbeddedServer;
import cpms.db.sql.Schema;
import cpms.server.endtoend.Signal;
import cpms.server.endtoend.Stage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import org.apache.commons.io.FileUtils;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.condition.OS;
import org.postgresql.ds.PGSimpleDataSource;

/**
 * A database of a test's own, in the one PostgreSQL that all tests of a JVM share. Copying a template takes a fraction
 * of the time that it takes to make a server and run the migrations.
 */
public final class TestDatabase {
    private static final EmbeddedServer SERVER = startServer();
    private static final AtomicInteger COUNT = new AtomicInteger();
    private static final Map<Path, TestDatabase> BY_FOLDER = new ConcurrentHashMap<>();
    private static final TestDatabase TEMPLATE = migrated(empty());

    private final String name = "test" + COUNT.incrementAndGet();

    private TestDatabase(String template) {
        Jdbi.create(SERVER.url(), EmbeddedServer.USER, SERVER.password())
                .useHandle(handle -> handle.execute("create database " + name + " template " + template));
    }

    /** A new one with no tables. */
    public static TestDatabase empty() {
        return new TestDatabase("template0");
    }

    /** The one that stands in for a folder's embedded database: it has today's tables, and outlasts a restart. */
    public static TestDatabase of(Path folder) {
        return BY_FOLDER.computeIfAbsent(folder, first -> new TestDatabase(TEMPLATE.name));
    }

    /** Adds the folder's database to settings that name none. */
    public static String addTo(String yaml, Path folder) {
        return yaml.lines().anyMatch(line -> line.startsWith("database:"))
                ? yaml
                : of(folder).setting() + yaml;
    }

    /** Its line in a settings file. */
    public String setting() {
        return "database: { url: \"%s\", user: %s, password: \"%s\" }\n"
                .formatted(url(), EmbeddedServer.USER, SERVER.password());
    }

    /** As {@link #setting}, for a process that reaches it through a proxy. */
    public String settingVia(URI proxy) {
        return setting().replace(address().getAuthority(), proxy.getAuthority());
    }

    public URI address() {
        return URI.create(url().substring("jdbc:".length()));
    }

    private String url() {
        return SERVER.url().replaceFirst("/postgres$", "/" + name);
    }

    public DataSource source() {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setUrl(url());
        source.setUser(EmbeddedServer.USER);
        source.setPassword(SERVER.password());
        return source;
    }

    public Jdbi jdbi() {
        return Jdbi.create(source());
    }

    public Backups backups() {
        return Backups.ofExternal(url(), EmbeddedServer.USER, SERVER.password());
    }

    private static TestDatabase migrated(TestDatabase database) {
        new Schema().migrate(database.source());
        return database;
    }

    /** A clean stop would first write every database to the disk, which takes about a second for each. */
    private static void discard(EmbeddedServer server, ProcessHandle postmaster, Path folder) {
        // The server's lock keeps it from starting PostgreSQL again.
        synchronized (server) {
            if (!OS.WINDOWS.isCurrentOs() && Signal.QUIT.sendTo(postmaster)) {
                Stage.await("PostgreSQL exits").until(() -> Files.notExists(folder.resolve("pgdata/postmaster.pid")));
            }
            server.close();
        }
        FileUtils.deleteQuietly(folder.toFile());
    }

    private static EmbeddedServer startServer() {
        try {
            Path folder = Files.createTempDirectory("cpms-postgres-");
            EmbeddedServer server = EmbeddedServer.start(folder);
            String pid =
                    Files.readAllLines(folder.resolve("pgdata/postmaster.pid")).get(0);
            ProcessHandle postmaster = ProcessHandle.of(Long.parseLong(pid)).orElseThrow();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> discard(server, postmaster, folder)));
            return server;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
