package cpms.server.endtoend;

import static cpms.server.endtoend.Stage.await;
import static org.assertj.core.api.Assertions.assertThat;

import cpms.server.cli.Main;
import cpms.server.tls.Pki;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One {@code cpms serve} process with its embedded PostgreSQL. A restart keeps its ports and its data. */
public final class Backend {
    /** The {@code adminToken}. */
    public static final String TOKEN = "a-token-for-the-tests";

    /** Several of these start at once on a small machine. */
    private static final List<String> FRUGAL = List.of(
            "-XX:+ExitOnOutOfMemoryError",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:MetaspaceSize=256m",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-BytecodeVerificationRemote");

    private final String name;
    private final Path folder;
    private final int ocppPort = Ports.free();
    private final int httpPort = Ports.free();
    private final int peersPort = Ports.free();
    private final Api api = new Api(httpUrl());
    private volatile Process process;
    private final List<String> options = new ArrayList<>(FRUGAL);
    private String heap = "192m";
    private String classPath = System.getProperty("java.class.path");

    /** Lasts until it is closed. */
    interface Outage extends AutoCloseable {
        @Override
        void close() throws IOException;
    }

    Backend(String name, Path folder) {
        this.name = name;
        this.folder = folder;
    }

    public URI ocppUrl() {
        return URI.create("ws://127.0.0.1:" + ocppPort + "/ocpp");
    }

    public URI httpUrl() {
        return URI.create("http://127.0.0.1:" + httpPort);
    }

    public URI peersUrl() {
        return URI.create("ws://127.0.0.1:" + peersPort);
    }

    public Api api() {
        return api;
    }

    public Path settingsFile() {
        return folder.resolve("cpms.yaml");
    }

    /**
     * Starts it without waiting, so that several can start side by side.
     *
     * @param yaml the settings but for {@code listen}, {@code adminToken}, {@code slot} and {@code settle}
     */
    public Backend start(String yaml) throws IOException {
        String common =
                """
                listen: { ocpp: "127.0.0.1:%s", http: "127.0.0.1:%s", peers: "127.0.0.1:%s" }
                adminToken: %s
                slot: %ss
                settle: %ss
                """.formatted(ocppPort, httpPort, peersPort, TOKEN, Stage.SLOT.toSeconds(), Stage.SETTLE.toSeconds());
        Files.writeString(settingsFile(), common + yaml);
        return start();
    }

    /** The JVM's direct memory has the same limit. */
    Backend withHeap(String size) {
        heap = size;
        return this;
    }

    /** Takes the place of Java's trust store. */
    Backend trusting(Path store) {
        options.add("-Djavax.net.ssl.trustStore=" + store);
        options.add("-Djavax.net.ssl.trustStorePassword=" + Pki.STORE_PASSWORD);
        return this;
    }

    /** Runs a jar of cpms in place of today's code. */
    public Backend fromJar(Path jar) {
        classPath = jar.toString();
        return this;
    }

    /** Starts it with the settings that it had. */
    public Backend start() throws IOException {
        assertThat(isRunning()).as("%s runs already", name).isFalse();
        process = launch("serve");
        return this;
    }

    /** Runs another command with its settings and into its log, and gives the exit status. */
    public int run(String... arguments) throws IOException {
        Process other = launch(arguments);
        try {
            await(arguments[0] + " exits").until(() -> !other.isAlive());
            return other.exitValue();
        } finally {
            other.destroy();
        }
    }

    public Backend awaitReady() {
        await(name + " is ready")
                .failFast(name + " has exited", () -> !isRunning())
                .until(api::isReady);
        return this;
    }

    public boolean isRunning() {
        return process != null && process.isAlive();
    }

    public void signal(Signal signal) {
        assertThat(signal.sendTo(process.toHandle()))
                .as("%s gets %s", name, signal)
                .isTrue();
    }

    /** Sends a signal that ends it, and gives the exit status. */
    public int stop(Signal signal) {
        signal(signal);
        return awaitExit();
    }

    int awaitExit() {
        await(name + " exits").until(() -> !isRunning());
        return process.exitValue();
    }

    /** The main process of its PostgreSQL, if that runs. */
    public Optional<ProcessHandle> postgres() {
        try (Stream<String> lines = Files.lines(folder.resolve("data/pgdata/postmaster.pid"))) {
            return lines.findFirst()
                    .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
                    .filter(Backend::isLivePostgres);
        } catch (IOException | NumberFormatException goneOrTorn) {
            return Optional.empty();
        }
    }

    /** Keeps its PostgreSQL from being started again, by taking the settings away for a while. */
    Outage barPostgres() throws IOException {
        Path settings = folder.resolve("data/pgdata/postgresql.conf");
        Path hidden = Files.move(settings, folder.resolve("postgresql.conf"));
        return () -> Files.move(hidden, settings);
    }

    /** An orphan that has exited counts as alive until it is reaped, which in a container may be never. */
    static boolean isLivePostgres(ProcessHandle process) {
        return process.isAlive() && process.info().commandLine().orElse("").contains("postgres");
    }

    /** All that it has printed, over all its runs. */
    public String log() {
        try {
            return Files.exists(logFile()) ? Files.readString(logFile()) : "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** PostgreSQL outlives a killed backend, and a backend that lived would start it again, so the order matters. */
    synchronized void close() {
        if (isRunning()) {
            List<ProcessHandle> helpers = process.descendants().toList();
            process.destroyForcibly().onExit().join();
            helpers.forEach(ProcessHandle::destroyForcibly);
        }
        postgres().ifPresent(server -> {
            Signal.CONT.sendTo(server);
            Signal.QUIT.sendTo(server);
            await("the PostgreSQL of " + name + " exits").until(() -> !isLivePostgres(server));
        });
    }

    private Process launch(String... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(options);
        command.add("-Xmx" + heap);
        command.add(Main.class.getName());
        command.addAll(List.of(arguments));
        command.addAll(List.of("--config", settingsFile().toString()));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(logFile().toFile()));
        builder.environment().put("CLASSPATH", classPath);
        builder.environment().put("PASSWORD", Stage.PASSWORD);
        return builder.start();
    }

    private Path logFile() {
        return folder.resolve("serve.log");
    }

    @Override
    public String toString() {
        return name;
    }
}
