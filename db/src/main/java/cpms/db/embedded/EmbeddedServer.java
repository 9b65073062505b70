package cpms.db.embedded;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running PostgreSQL that belongs to this process. If it dies, it is started again on the same port. */
public final class EmbeddedServer implements AutoCloseable {
    public static final String USER = "cpms";
    static final String HOST = "127.0.0.1";

    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedServer.class);
    private static final Duration WATCH_INTERVAL = Duration.ofSeconds(2);
    private static final int PORT_ATTEMPTS = 3;
    private static final int ANY_PORT = 0;

    private final Path folder;
    private final FolderLock lock;
    private final Postmaster postmaster;
    private final String password;
    private final int port;
    private boolean closed;

    private EmbeddedServer(Programs programs, FolderLock lock) throws IOException {
        this.lock = lock;
        folder = programs.folder();
        Cluster cluster = Cluster.prepare(programs);
        password = cluster.password();
        postmaster = new Postmaster(programs, cluster.path());
        // We hold the lock, so a server that runs was left behind by a process that was killed.
        postmaster.stop();
        port = startOnFreePort(postmaster);
    }

    /** Makes the folder and its data if need be. The message of the exception names the cause and the cure. */
    public static EmbeddedServer start(Path folder) throws IOException {
        try {
            return start(folder, Account.choose());
        } catch (FileSystemException e) {
            throw new IOException(
                    "cannot use " + e.getFile() + " ("
                            + Objects.requireNonNullElse(
                                    e.getReason(), e.getClass().getSimpleName())
                            + "); choose a folder that this user owns and can write to",
                    e);
        }
    }

    static EmbeddedServer start(Path folder, Account account) throws IOException {
        PrivateFiles.createFolder(folder);
        Path real = folder.toRealPath();
        FolderLock lock = FolderLock.take(real);
        try {
            Path bin = Binaries.install(Binaries.platform(), Path.of(System.getProperty("user.home")), real);
            EmbeddedServer server = new EmbeddedServer(new Programs(bin, account, real), lock);
            Thread watch = new Thread(server::watch, "db-watch");
            watch.setDaemon(true);
            watch.start();
            return server;
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    public static boolean hasData(Path folder) {
        return !Files.notExists(Cluster.in(folder).path());
    }

    /** How to reach the server of another process that has the folder. */
    public static String urlIn(Path folder) throws IOException {
        return url(Postmaster.portOf(Cluster.in(folder).path()));
    }

    public static String passwordIn(Path folder) throws IOException {
        return Cluster.in(folder).password();
    }

    public String url() {
        return url(port);
    }

    public Path folder() {
        return folder;
    }

    public String password() {
        return password;
    }

    /** Stops the server and frees the folder. The data stay. */
    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        notifyAll();
        try (lock) {
            postmaster.stop();
        } catch (IOException e) {
            LOG.warn("The embedded PostgreSQL did not stop, and the next start will see to it: {}", e.getMessage());
        }
    }

    private static String url(int port) {
        return "jdbc:postgresql://" + HOST + ":" + port + "/postgres";
    }

    /** Another program can take a free port before PostgreSQL does. */
    private static int startOnFreePort(Postmaster postmaster) throws IOException {
        for (int attempt = 1; ; attempt++) {
            int port = freePort(ANY_PORT);
            try {
                postmaster.start(port);
                return port;
            } catch (IOException e) {
                postmaster.stop();
                if (attempt == PORT_ATTEMPTS) {
                    throw e;
                }
            }
        }
    }

    private static int freePort(int wanted) throws IOException {
        try (ServerSocket socket = new ServerSocket(wanted, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    private synchronized void watch() {
        try {
            while (!closed) {
                reviveIfDead();
                wait(WATCH_INTERVAL.toMillis());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void reviveIfDead() {
        try {
            if (!postmaster.isRunning()) {
                LOG.warn("The embedded PostgreSQL has stopped, and is being started again");
                // If the port is still taken, a server may be alive after all, and is best left alone.
                postmaster.start(freePort(port));
            }
        } catch (IOException e) {
            LOG.error("The embedded PostgreSQL is down: {}", e.getMessage());
        }
    }
}
