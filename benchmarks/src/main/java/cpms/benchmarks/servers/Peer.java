package cpms.benchmarks.servers;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;

/** An {@code ocpp-rpc} server in strict mode, which checks each message against its schema and stores nothing. */
public final class Peer implements AutoCloseable {
    private static final Path SCRIPT = Path.of("server/src/test/js/peer.js");

    private final int port = Ports.free();
    private final Process process;

    public Peer() throws IOException {
        process = new ProcessBuilder("node", SCRIPT.toString(), String.valueOf(port))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        if (process.getInputStream().read() < 0) {
            throw new IOException("the peer did not start; run benchmarks/run, which installs it");
        }
    }

    public int port() {
        return port;
    }

    public Duration cpu() {
        return Backend.cpuOf(Stream.of(process.toHandle()));
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
