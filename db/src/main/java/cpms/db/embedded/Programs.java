package cpms.db.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Runs PostgreSQL's programs in a data folder. */
record Programs(Path bin, Account account, Path folder) {
    private static final int LINES_QUOTED = 6;

    /** The cluster is named in the environment, because these programs pass their arguments through a shell. */
    void run(String program, Path cluster, List<String> arguments) throws IOException {
        // A file and not a pipe, which a server that is started could keep open.
        Path output = folder.resolve("last-command.log");
        ProcessBuilder builder = account.command(bin.resolve(program).toString(), arguments)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(name -> name.startsWith("PG"));
        environment.putAll(Map.of("PGDATA", cluster.toString(), "LC_ALL", "C", "TZ", "UTC"));
        if (builder.start().onExit().join().exitValue() != 0) {
            throw new IOException(program + " failed: " + tail(output));
        }
    }

    static String tail(Path log) throws IOException {
        List<String> lines = new String(Files.readAllBytes(log), UTF_8)
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
        return String.join(" | ", lines.subList(Math.max(0, lines.size() - LINES_QUOTED), lines.size()));
    }
}
