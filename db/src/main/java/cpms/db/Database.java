package cpms.db;

import static java.util.Objects.requireNonNull;

import cpms.core.effects.Memory;
import cpms.core.time.Timekeeper;
import cpms.db.access.AuditLog;
import cpms.db.access.LoginStore;
import cpms.db.access.TokenStore;
import cpms.db.access.UserStore;
import cpms.db.chargers.CallLog;
import cpms.db.chargers.ChargerStore;
import cpms.db.chargers.MessageLog;
import cpms.db.chargers.OperationLog;
import cpms.db.drivers.DriverLinkStore;
import cpms.db.drivers.TagStore;
import cpms.db.embedded.EmbeddedServer;
import cpms.db.ownership.Lease;
import cpms.db.ownership.Ownership;
import cpms.db.sites.History;
import cpms.db.sites.PowerLog;
import cpms.db.sites.Recall;
import cpms.db.sites.SiteJournal;
import cpms.db.sql.Connections;
import cpms.db.sql.Failures;
import cpms.db.sql.Schema;
import cpms.db.sql.StorageException;
import cpms.db.writes.WriteLoad;
import cpms.db.writes.Writer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.postgresql.ds.PGSimpleDataSource;

/** An open PostgreSQL database with our tables in it. Thread-safe. What goes wrong is a {@link StorageException}. */
public final class Database implements AutoCloseable {
    private final PGSimpleDataSource source;
    private final Timekeeper time;
    private final Connections connections;
    private final Writer writer;
    private final MessageLog messages;
    private final @Nullable EmbeddedServer server;

    private final List<Ownership> ownerships = new CopyOnWriteArrayList<>();

    private Database(PGSimpleDataSource source, @Nullable EmbeddedServer server, Timekeeper time) {
        this.source = source;
        this.time = time;
        this.server = server;
        connections = new Connections(source);
        writer = new Writer(connections.writer(), time);
        messages = new MessageLog(writer, connections, time);
    }

    /**
     * Starts a PostgreSQL of our own in the folder, which is made if need be. The server runs until {@link #close}: it
     * has no shutdown hook, and does not hear Ctrl-C.
     */
    public static Database embedded(Path folder, Timekeeper time) {
        // Flyway is slow to load, and can do so while the server starts.
        CompletableFuture<Schema> schema = CompletableFuture.supplyAsync(Schema::new);
        EmbeddedServer server;
        try {
            server = EmbeddedServer.start(folder);
        } catch (IOException e) {
            throw Failures.cannotStart(folder, e);
        }
        try {
            PGSimpleDataSource source = Connections.source(server.url(), EmbeddedServer.USER, server.password());
            schema.join().migrate(source);
            return new Database(source, server, time);
        } catch (RuntimeException e) {
            server.close();
            throw e;
        }
    }

    public static Database external(String url, @Nullable String user, @Nullable String password, Timekeeper time) {
        PGSimpleDataSource source = Connections.source(url, user, password);
        new Schema().migrate(source);
        return new Database(source, null, time);
    }

    /**
     * Takes those of the sites that no other process has, and stands by for the rest, until {@link #close}. Blocks.
     *
     * @param nanos a monotonic clock of real time. An embedded database has no other process to make way for, so its
     *     leases do not lapse.
     */
    public Ownership own(Collection<String> sites, LongSupplier nanos) {
        String process = requireNonNull(source.getApplicationName());
        Ownership ownership = new Ownership(source, process, sites, server == null ? nanos : null);
        ownerships.add(ownership);
        return ownership;
    }

    /** A fresh journal, which knows nothing of the failures of earlier ones. */
    public SiteJournal journal(Lease lease) {
        return new SiteJournal(lease, writer, time);
    }

    public CallLog calls(Lease lease) {
        return new CallLog(lease, writer, messages, time);
    }

    public MessageLog messages() {
        return messages;
    }

    /**
     * One consistent snapshot, taken once every write already queued has committed or failed. Blocks.
     *
     * @param chargers the site's chargers now. One that has moved here brings its state and open sessions along.
     */
    public Memory recall(String site, Collection<String> chargers) {
        writer.awaitQueued();
        return connections.read(handle -> new Recall(handle, site, chargers).at(time.now()));
    }

    public ChargerStore chargers() {
        return new ChargerStore(connections, writer);
    }

    public DriverLinkStore driverLinks() {
        return new DriverLinkStore(connections);
    }

    public TagStore tags() {
        return new TagStore(connections);
    }

    public OperationLog operations(Lease lease) {
        return new OperationLog(lease, writer, time);
    }

    public PowerLog power() {
        return new PowerLog(connections, writer);
    }

    public UserStore users() {
        return new UserStore(connections);
    }

    public LoginStore logins() {
        return new LoginStore(connections);
    }

    public TokenStore tokens() {
        return new TokenStore(connections);
    }

    public AuditLog audit() {
        return new AuditLog(connections, writer);
    }

    public Pruning pruning() {
        return new Pruning(connections);
    }

    public History history() {
        return new History(connections);
    }

    /**
     * False from when a write or the upkeep of the leases finds PostgreSQL out of order until it works again, which is
     * noticed even if nobody writes. A write that is refused for its own data does not count. Does not block.
     */
    public boolean isUp() {
        return writer.isUp() && ownerships.stream().allMatch(Ownership::isInTouch);
    }

    /** Empty for an external database, whose disk cannot be seen from here. */
    public Optional<DiskSpace> diskSpace() {
        return server == null ? Optional.empty() : DiskSpace.of(server.folder());
    }

    public WriteLoad writeLoad() {
        return writer.load();
    }

    /** Finishes the queued writes, gives up the sites, then stops the server if it is ours. */
    @Override
    public void close() {
        var unused = messages.handOver();
        writer.close();
        ownerships.forEach(Ownership::close);
        connections.close();
        if (server != null) {
            server.close();
        }
    }
}
