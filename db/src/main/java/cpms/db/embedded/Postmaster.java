package cpms.db.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * The main process of a cluster's server. It is started through pg_ctl, which gives it a session of its own, so that
 * the terminal's Ctrl-C does not end it while we still have writes to finish.
 */
final class Postmaster {
    private static final String LOG_FILE = "postgres.log";
    private static final String PID_FILE = "postmaster.pid";
    private static final int PORT_LINE = 3;
    private static final long MAX_LOG_BYTES = 10_000_000;

    /** Long enough for the recovery after a crash on a slow disk. */
    private static final String PATIENCE = "--timeout=300";

    /** Given on the command line, where no file can overrule them. */
    private static final List<String> SETTINGS = List.of(
            "fsync=on",
            "synchronous_commit=on",
            "full_page_writes=on",
            "listen_addresses=" + EmbeddedServer.HOST,
            "unix_socket_directories=",
            "log_checkpoints=off");

    private final Programs programs;
    private final Path cluster;
    private final Path pidFile;

    /** Marks the command line of this folder's server, and of no other: not even that of a copy of the folder. */
    private final String mark;

    Postmaster(Programs programs, Path cluster) {
        this.programs = programs;
        this.cluster = cluster;
        pidFile = cluster.resolve(PID_FILE);
        mark = "cluster_name=cpms-" + UUID.nameUUIDFromBytes(cluster.toString().getBytes(UTF_8));
    }

    /** On macOS, a plain fsync leaves the data in the drive's cache, where a power cut loses them. */
    static List<String> settings(String platform) {
        return platform.startsWith("darwin")
                ? Stream.concat(SETTINGS.stream(), Stream.of("wal_sync_method=fsync_writethrough"))
                        .toList()
                : SETTINGS;
    }

    /** Where a cluster's server says that it listens. */
    static int portOf(Path cluster) throws IOException {
        try {
            return Integer.parseInt(
                    Files.readAllLines(cluster.resolve(PID_FILE)).get(PORT_LINE).strip());
        } catch (NoSuchFileException | IndexOutOfBoundsException | NumberFormatException e) {
            throw new IOException("the cpms that has the folder is starting or stopping; try again in a moment", e);
        }
    }

    /** The server must not be running. */
    void start(int port) throws IOException {
        // PostgreSQL would take any process with the old number for itself. If a part of the old server does live on,
        // it finds that out from the shared memory.
        Files.deleteIfExists(pidFile);
        Path log = programs.folder().resolve(LOG_FILE);
        if (Files.exists(log) && Files.size(log) > MAX_LOG_BYTES) {
            Files.move(log, log.resolveSibling(LOG_FILE + ".old"), StandardCopyOption.REPLACE_EXISTING);
        }
        String options = "-p " + port + " -c " + mark + " -c " + String.join(" -c ", settings(Binaries.platform()));
        try {
            programs.run("pg_ctl", cluster, List.of("start", PATIENCE, "--log=" + LOG_FILE, "--options=" + options));
        } catch (IOException e) {
            throw Files.exists(log)
                    ? new IOException("it did not start; " + log + " ends: " + Programs.tail(log), e)
                    : e;
        }
    }

    /** Stops it cleanly, if it runs. */
    void stop() throws IOException {
        if (isRunning()) {
            programs.run("pg_ctl", cluster, List.of("stop", PATIENCE, "--mode=fast"));
        }
    }

    /** The number in the file proves nothing by itself: after a crash it may have gone to any other process. */
    boolean isRunning() throws IOException {
        try {
            String pid = new String(Files.readAllBytes(pidFile), UTF_8)
                    .lines()
                    .findFirst()
                    .orElse("");
            return ProcessHandle.of(Long.parseLong(pid))
                    .map(ProcessHandle::info)
                    .filter(this::isOurs)
                    .isPresent();
        } catch (NoSuchFileException | NumberFormatException goneOrTorn) {
            return false;
        }
    }

    /** Windows shows no command lines, only the program. */
    private boolean isOurs(ProcessHandle.Info process) {
        return process.commandLine()
                .map(line -> line.contains(mark))
                .orElseGet(() -> process.command()
                        .equals(Optional.of(
                                programs.bin().resolve("postgres.exe").toString())));
    }
}
