package cpms.benchmarks;

import cpms.benchmarks.load.Fleet;
import cpms.benchmarks.load.Layout;
import cpms.benchmarks.load.Waits;
import cpms.benchmarks.servers.Backend;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "pages", description = "How long the console's pages take at a large site with a long history.")
final class Pages extends Benchmark {
    private static final int FETCHES = 30;
    private static final List<String> PATHS = List.of(
            "/",
            "/sites/s0",
            "/limits",
            "/chargers",
            "/chargers/C1",
            "/chargers/C1/messages",
            "/sessions",
            "/sessions?charger=C1",
            "/sessions?tag=TAG-1",
            "/sessions/1",
            "/alerts");

    @Option(names = "--chargers")
    private int chargers = 1000;

    @Option(names = "--sessions")
    private long sessions = 1_000_000;

    @Override
    void run() throws Exception {
        Layout layout = new Layout(chargers, 1);
        print("Pages with %s, all with cars, and %,d stored sessions", layout, sessions);
        try (Backend backend = new Backend(layout);
                Fleet fleet = new Fleet(layout, backend.port())) {
            fleet.fill();
            backend.store().addSessions(sessions, chargers);
            fleet.readEvery(READING_INTERVAL);
            Waits waits = new Waits();
            for (String path : PATHS) {
                int bytes = 0;
                for (int fetch = 0; fetch < FETCHES; fetch++) {
                    long start = System.nanoTime();
                    bytes = backend.fetch(path);
                    waits.since(start);
                }
                print("  %s, %,d kB: %s", path, bytes / 1000, waits.take());
            }
            checkLimit(fleet);
        }
    }
}
