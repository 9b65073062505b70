package cpms.benchmarks.servers;

import static java.nio.charset.StandardCharsets.UTF_8;

import cpms.benchmarks.load.Layout;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** A {@code cpms serve} process with a heap of 1 GiB and its embedded PostgreSQL, in a folder that lasts until it is closed. */
public final class Backend implements AutoCloseable {
    private static final int POLL_MS = 20;

    private final Path folder = Files.createTempDirectory("cpms-benchmark-");
    private final int ocppPort = Ports.free();
    private final int httpPort = Ports.free();
    private final HttpClient client = HttpClient.newHttpClient();
    private Process process;

    /** Returns once it is ready. */
    public Backend(Layout layout) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("cpms.yaml"), SettingsText.of(layout, ocppPort, httpPort));
        process = launch();
        awaitReady();
    }

    public int port() {
        return ocppPort;
    }

    public Store store() {
        return new Store(folder.resolve("data"));
    }

    /** Starts it again, and gives the seconds until it was ready. */
    public double start() throws IOException, InterruptedException {
        long start = System.nanoTime();
        process = launch();
        awaitReady();
        return (System.nanoTime() - start) / 1e9;
    }

    public void stop() {
        process.destroy();
        process.onExit().join();
    }

    /** As {@code kill -9}. Its PostgreSQL lives on. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** As {@code kill -9} of it and of every PostgreSQL process, so that only what was written to the log is left. */
    public void killWithPostgres() throws IOException {
        List<ProcessHandle> postgres = store().processes();
        kill();
        postgres.forEach(ProcessHandle::destroyForcibly);
    }

    /** Fetches a page as an admin, and gives its size in bytes. */
    public int fetch(String path) throws IOException, InterruptedException {
        HttpResponse<byte[]> answer = get(path);
        if (answer.statusCode() != 200) {
            throw new IOException(path + " answered with status " + answer.statusCode());
        }
        return answer.body().length;
    }

    public Duration cpu() {
        return cpuOf(Stream.of(process.toHandle()));
    }

    /** What is left after a full collection, which stops the process for a moment. */
    public long liveHeapMib() throws IOException {
        Process jcmd = new ProcessBuilder(jdkTool("jcmd"), String.valueOf(process.pid()), "GC.class_histogram").start();
        String table = new String(jcmd.getInputStream().readAllBytes(), UTF_8).strip();
        return Long.parseLong(table.substring(table.lastIndexOf(' ') + 1)) >> 20;
    }

    @Override
    public void close() throws IOException {
        stop();
        store().processes().forEach(ProcessHandle::destroyForcibly);
        FileUtils.deleteQuietly(folder.toFile());
    }

    public static Duration cpuOf(Stream<ProcessHandle> processes) {
        return processes
                .flatMap(each -> each.info().totalCpuDuration().stream())
                .reduce(Duration.ZERO, Duration::plus);
    }

    private Process launch() throws IOException {
        List<String> command = new ArrayList<>(List.of(jdkTool("java"), "-Xmx1g"));
        Stream.of(System.getenv().getOrDefault("CPMS_JAVA_OPTS", "").split(" ", -1))
                .filter(option -> !option.isEmpty())
                .forEach(command::add);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), "cpms.server.cli.Main"));
        command.addAll(List.of("serve", "--config", folder.resolve("cpms.yaml").toString()));
        Process started = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(folder.resolve("log").toFile()))
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(started::destroy));
        return started;
    }

    private void awaitReady() throws IOException, InterruptedException {
        while (!isReady()) {
            if (!process.isAlive()) {
                throw new IOException("cpms did not start:\n" + Files.readString(folder.resolve("log")));
            }
            Thread.sleep(POLL_MS);
        }
    }

    private boolean isReady() throws InterruptedException {
        try {
            return get("/readyz").statusCode() == 200;
        } catch (IOException notListening) {
            return false;
        }
    }

    private HttpResponse<byte[]> get(String path) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + httpPort + path))
                .header("Authorization", "Bearer " + SettingsText.TOKEN)
                .build();
        return client.send(request, HttpResponse.BodyHandlers.ofByteArray());
    }

    private static String jdkTool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }
}
