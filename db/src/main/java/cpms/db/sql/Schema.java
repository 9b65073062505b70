package cpms.db.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.apache.commons.io.IOUtils;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Checks that a server will do, and brings its tables up to date. Several processes may do so at once. */
public final class Schema {
    private static final Logger LOG = LoggerFactory.getLogger(Schema.class);
    private static final int OLDEST_MAJOR_VERSION = 15;

    private static final String FOLDER = "cpms/db/migrations";

    /** One of this program's migrations, as Flyway would record it. */
    public record Migration(String version, String description, String script, long checksum) {
        public String sql() throws IOException {
            return IOUtils.resourceToString(FOLDER + "/" + script, UTF_8, Schema.class.getClassLoader());
        }
    }

    private record Server(long majorVersion, String encoding, boolean fsync) {}

    // By default Flyway lets an old program loose on the tables of a newer one.
    private final FluentConfiguration flyway = Flyway.configure(Schema.class.getClassLoader())
            .locations("classpath:" + FOLDER)
            .failOnMissingLocations(true)
            .ignoreMigrationPatterns("*:pending");

    /** All of this program's migrations in order, whichever the database has had. */
    public static List<Migration> migrations(DataSource source) {
        try {
            return Stream.of(new Schema()
                            .flyway
                            .dataSource(source)
                            .table("no_history")
                            .load()
                            .info()
                            .all())
                    .map(info -> new Migration(
                            info.getVersion().getVersion(),
                            info.getDescription(),
                            info.getScript(),
                            info.getChecksum()))
                    .toList();
        } catch (FlywayException e) {
            throw Failures.explain("read the database's tables", e);
        }
    }

    public void migrate(DataSource source) {
        try {
            check(Jdbi.create(source).withHandle(Schema::describe));
            flyway.dataSource(source).load().migrate();
        } catch (FlywayValidateException e) {
            throw new StorageException(
                    "the database's tables were made by another version of cpms; run that version or a later one", e);
        } catch (FlywayException e) {
            throw Failures.isOutage(e)
                    ? Failures.explain("set up the database's tables", e)
                    : new StorageException(
                            "cannot set up the database's tables; give cpms an empty database or schema of its own: "
                                    + e.getMessage(),
                            e);
        } catch (JdbiException e) {
            throw Failures.explain("connect to the database", e);
        }
    }

    private static Server describe(Handle handle) {
        String sql = """
                select current_setting('server_version_num')::int / 10000 as major,
                    current_setting('server_encoding') as encoding, current_setting('fsync')::boolean as fsync
                """;
        return Row.query(handle, row -> new Server(row.number("major"), row.text("encoding"), row.flag("fsync")), sql)
                .get(0);
    }

    private static void check(Server server) {
        if (server.majorVersion() < OLDEST_MAJOR_VERSION) {
            throw new StorageException("the database is PostgreSQL " + server.majorVersion() + "; use version "
                    + OLDEST_MAJOR_VERSION + " or later");
        }
        if (!server.encoding().equals("UTF8")) {
            throw new StorageException("the database's encoding is " + server.encoding()
                    + ", which cannot hold all that chargers send; create it with ENCODING 'UTF8'");
        }
        if (!server.fsync()) {
            LOG.warn("PostgreSQL runs with fsync off, so a power cut may lose plans and loans; turn it on");
        }
    }
}
