package cpms.db.sql;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.SQLException;
import java.time.Duration;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;
import org.postgresql.Driver;
import org.postgresql.ds.PGSimpleDataSource;

/** The pools of connections. The writer has one to itself, so that no number of queries can hold up a commit. */
public final class Connections implements AutoCloseable {
    /** Checked here because the driver logs a url that it cannot parse, password and all. */
    private static final Pattern URL_SHAPE =
            Pattern.compile("jdbc:postgresql://[^/@?]+/[^/?]*(\\?([^%]++|%\\p{XDigit}{2})*+)?");

    private static final int READERS = 4;
    private static final Duration CONNECT_PATIENCE = Duration.ofSeconds(3);
    private static final Duration VALIDATION_PATIENCE = Duration.ofSeconds(1);
    private static final Duration QUERY_PATIENCE = Duration.ofSeconds(15);

    /**
     * Raises every weaker synchronous_commit to on. The time-outs free the locks of a process that was cut off in the
     * middle of a commit.
     */
    private static final String SESSION_SETTINGS = """
            select set_config('synchronous_commit', 'on', false)
                where current_setting('synchronous_commit') <> 'remote_apply';
            set idle_in_transaction_session_timeout = '10s';
            set statement_timeout = '10s'
            """;

    /** The writer finds every row by its key. A plan that was made while a table was small would go on scanning it. */
    private static final String BY_KEY_ONLY =
            "; set enable_seqscan = off; set enable_hashjoin = off; set enable_mergejoin = off; set jit = off";

    /** Which index serves a search hangs on its values, so a plan must not be kept for the next one. */
    private static final String PLAN_EACH_QUERY = "; set plan_cache_mode = force_custom_plan";

    private final HikariDataSource writing;
    private final HikariDataSource reading;
    private final Jdbi reader;

    public Connections(DataSource source) {
        writing = pool("db-writing", source, 1, SESSION_SETTINGS + BY_KEY_ONLY);
        reading = pool("db-reading", source, READERS, SESSION_SETTINGS + PLAN_EACH_QUERY);
        reader = Jdbi.create(reading);
    }

    /** Unpooled connections, with no limit on how long a statement may take. */
    public static PGSimpleDataSource source(String url, @Nullable String user, @Nullable String password) {
        if (!URL_SHAPE.matcher(url).matches() || Driver.parseURL(url, null) == null) {
            throw new StorageException("the database's url is not valid; write it as jdbc:postgresql://HOST:PORT/NAME,"
                    + " and give the user and the password as settings of their own");
        }
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setUrl(url);
        if (user != null) {
            source.setUser(user);
        }
        if (password != null) {
            source.setPassword(password);
        }
        // Tells this process from every other, even one in another container with the same pid.
        source.setApplicationName("cpms " + ProcessHandle.current().pid() + " " + UUID.randomUUID());
        source.setTcpKeepAlive(true);
        source.setConnectTimeout((int) CONNECT_PATIENCE.toSeconds());
        source.setLoginTimeout((int) QUERY_PATIENCE.toSeconds());
        // Keeps the values of a failed statement out of the log.
        source.setLogServerErrorDetail(false);
        return source;
    }

    public Jdbi writer() {
        return Jdbi.create(writing);
    }

    public <T> T read(Function<Handle, T> query) {
        return use("read from the database", query);
    }

    /** One transaction beside the writer's, for what belongs to no site and so needs no lease. */
    public void write(Consumer<Handle> work) {
        use("write to the database", handle -> {
            handle.useTransaction(work::accept);
            return true;
        });
    }

    public <T> T use(String purpose, Function<Handle, T> query) {
        try (Handle handle = reader.open()) {
            handle.getConnection().setNetworkTimeout(Runnable::run, (int) QUERY_PATIENCE.toMillis());
            return query.apply(handle);
        } catch (JdbiException | SQLException e) {
            throw Failures.explain(purpose, e);
        }
    }

    @Override
    public void close() {
        reading.close();
        writing.close();
    }

    private static HikariDataSource pool(String name, DataSource source, int size, String settings) {
        HikariConfig config = new HikariConfig();
        config.setPoolName(name);
        config.setDataSource(source);
        config.setMaximumPoolSize(size);
        config.setMinimumIdle(1);
        config.setInitializationFailTimeout(-1);
        config.setConnectionTimeout(CONNECT_PATIENCE.toMillis());
        config.setValidationTimeout(VALIDATION_PATIENCE.toMillis());
        config.setConnectionInitSql(settings);
        // Left to find this out, the pool is broken for good by an outage during its first connection.
        config.setTransactionIsolation("TRANSACTION_READ_COMMITTED");
        return new HikariDataSource(config);
    }
}
