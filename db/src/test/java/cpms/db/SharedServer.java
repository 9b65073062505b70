package cpms.db;

import cpms.core.time.SteppedTime;
import cpms.db.backups.Backups;
import cpms.db.embedded.EmbeddedServer;
import cpms.db.sql.Connections;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.sql.DataSource;
import org.apache.commons.io.FileUtils;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Gives each test an empty schema, on one server for the whole run. */
public final class SharedServer implements BeforeEachCallback {
    private record Running(Path folder, EmbeddedServer server) implements AutoCloseable {
        static Running start() {
            try {
                Path folder = Files.createTempDirectory("cpms-db-test");
                return new Running(folder, EmbeddedServer.start(folder));
            } catch (IOException e) {
                throw new IllegalStateException(e);
            }
        }

        @Override
        public void close() throws IOException {
            server.close();
            FileUtils.deleteDirectory(folder.toFile());
        }
    }

    public final SteppedTime time = new SteppedTime(Examples.NOON);
    private EmbeddedServer server;
    private String schema;

    @Override
    public void beforeEach(ExtensionContext context) {
        server = context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(Running.class, key -> Running.start(), Running.class)
                .server();
        schema = context.getRequiredTestMethod().getName().toLowerCase(Locale.ROOT)
                + Integer.toHexString(context.getUniqueId().hashCode());
        execute("create schema " + schema);
    }

    public String url() {
        return server.url() + "?currentSchema=" + schema;
    }

    public Database open() {
        return open(url());
    }

    public Database open(String url) {
        return Database.external(url, EmbeddedServer.USER, server.password(), time);
    }

    public void execute(String sql) {
        jdbi().useHandle(handle -> handle.execute(sql));
    }

    public List<String> column(String sql) {
        return jdbi().withHandle(
                        handle -> handle.createQuery(sql).mapTo(String.class).list());
    }

    public Backups backups() {
        return Backups.ofExternal(url(), EmbeddedServer.USER, server.password());
    }

    /** As if the database had been lost, and made anew. */
    public void wipe() {
        execute("drop schema " + schema + " cascade");
        execute("create schema " + schema);
    }

    public DataSource source() {
        return Connections.source(url(), EmbeddedServer.USER, server.password());
    }

    public Jdbi jdbi() {
        return Jdbi.create(url(), EmbeddedServer.USER, server.password());
    }
}
