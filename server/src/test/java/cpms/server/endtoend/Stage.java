package cpms.server.endtoend;

import cpms.core.time.Timekeeper;
import cpms.ocpp.rpc.OcppVersion;
import cpms.server.time.WallTime;
import cpms.simulator.chargers.ChargerSpec;
import cpms.simulator.chargers.Fleet;
import cpms.simulator.chargers.SimulatedCharger;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Real {@code serve} processes and simulated chargers, on loopback and in real time. As a {@code @RegisterExtension}
 * it shows the processes' logs if the test fails, and leaves nothing running or on disk.
 */
public final class Stage implements AfterEachCallback, AutoCloseable {
    /** Every charger's password. A settings file reads it as {@code "${PASSWORD}"}. */
    public static final String PASSWORD = "a-password-for-the-tests";

    public static final Duration SLOT = Duration.ofSeconds(10);
    public static final Duration SETTLE = Duration.ofSeconds(1);

    /** Far longer than anything should take, because the machine may be overloaded. */
    static final Duration PATIENCE = Duration.ofSeconds(200);

    private final Path folder;
    private final WallTime time = new WallTime();
    private final Fleet fleet = new Fleet(time);
    private final List<Backend> backends = new CopyOnWriteArrayList<>();
    private final List<Meter> meters = new CopyOnWriteArrayList<>();
    private final Thread lastResort = new Thread(() -> backends.forEach(Backend::close));

    public Stage() {
        try {
            folder = Files.createTempDirectory("cpms-endtoend-");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Runtime.getRuntime().addShutdownHook(lastResort);
    }

    /** Waits for a condition. It leaves uncaught exceptions alone, since they may be those of another test. */
    public static ConditionFactory await(String what) {
        return Awaitility.await(what)
                .dontCatchUncaughtExceptions()
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(200))
                .atMost(PATIENCE);
    }

    /** A charger at 230 V. One of over 7.4 kW has three phases. */
    public static ChargerSpec spec(String id, OcppVersion version, long ratedW, ChargerSpec.Unit unit) {
        return new ChargerSpec(id, PASSWORD, version, ratedW, ratedW > 7400 ? 3 : 1, 230, unit);
    }

    /** Chargers named {@code PREFIX-1} and so on. They speak the two versions in turn, and take watts. */
    public static List<ChargerSpec> specs(String prefix, long... ratingsW) {
        return IntStream.range(0, ratingsW.length)
                .mapToObj(i -> spec(
                        prefix + "-" + (i + 1),
                        i % 2 == 0 ? OcppVersion.V16 : OcppVersion.V201,
                        ratingsW[i],
                        ChargerSpec.Unit.W))
                .toList();
    }

    /** The value of a site's {@code chargers} in a settings file, on one line. */
    public static String yaml(List<ChargerSpec> chargers) {
        return chargers.stream()
                .map(spec -> "{ id: %s, kw: %s, phases: %s, password: %s }"
                        .formatted(spec.id(), spec.ratedW() / 1000.0, spec.phases(), spec.password()))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    /** A process that has its ports and its folder, and is yet to be started. */
    public Backend backend(String name) throws IOException {
        Backend backend = new Backend(name, Files.createDirectory(folder.resolve(name)));
        backends.add(backend);
        return backend;
    }

    /** Adds chargers, and returns once they are connected. */
    public List<SimulatedCharger> connect(Backend backend, List<ChargerSpec> specs) {
        return connect(backend.ocppUrl(), specs);
    }

    List<SimulatedCharger> connect(URI ocppUrl, List<ChargerSpec> specs) {
        List<SimulatedCharger> chargers =
                specs.stream().map(spec -> fleet.add(ocppUrl, spec)).toList();
        await("the chargers connect").until(() -> chargers.stream().allMatch(SimulatedCharger::isConnected));
        return chargers;
    }

    Timekeeper time() {
        return time;
    }

    public Meter meter(List<SimulatedCharger> chargers) {
        Meter meter = new Meter(chargers);
        meters.add(meter);
        return meter;
    }

    @Override
    public void afterEach(ExtensionContext context) {
        if (context.getExecutionException().isPresent()) {
            backends.forEach(backend -> System.err.printf("The log of %s:%n%s%n", backend, backend.log()));
        }
        close();
    }

    @Override
    public void close() {
        meters.forEach(Meter::close);
        fleet.close();
        time.close();
        backends.forEach(Backend::close);
        Runtime.getRuntime().removeShutdownHook(lastResort);
        FileUtils.deleteQuietly(folder.toFile());
    }
}
