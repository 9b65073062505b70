package cpms.server.endtoend;

import static cpms.server.endtoend.Stage.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.server.database.TestDatabase;
import cpms.simulator.chargers.ChargerSpec;
import cpms.simulator.chargers.SimulatedCharger;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Two processes on one PostgreSQL hand a site back and forth. Two cars share room for one. */
@Order(2) // It mostly waits, so it starts early and other tests run meanwhile.
class TakeoverTest {
    private static final long LIMIT_W = 22_000;
    private static final List<ChargerSpec> BAYS = Stage.specs("bay", LIMIT_W, LIMIT_W);

    /** It knows only the first process, and stays connected to it through its pause. */
    private static final List<ChargerSpec> LOYAL = Stage.specs("loyal", LIMIT_W);

    @RegisterExtension
    final Stage stage = new Stage();

    private final Map<String, Long> takeoversMs = new LinkedHashMap<>();
    private final List<Books.Stay> stays = new ArrayList<>();
    private List<SimulatedCharger> bays;
    private Cable proxy;

    @Test
    void standbyTakesOverHoweverTheOwnerFails(@TempDir Path folder) throws IOException {
        Backend one = stage.backend("one");
        Backend two = stage.backend("two");
        TestDatabase database = TestDatabase.of(folder);
        try (Cable toPostgres = new Cable(database.address());
                Cable toOwner = new Cable(one.ocppUrl())) {
            proxy = toOwner;
            one.start(database.setting() + sites()).awaitReady();
            two.start(database.settingVia(toPostgres.url()) + sites());
            bays = stage.connect(proxy.url().resolve("/ocpp"), BAYS);
            SimulatedCharger loyal = stage.connect(one, LOYAL).get(0);
            one.api().awaitAdoption();
            Meter meter = stage.meter(List.of(bays.get(0), bays.get(1), loyal));
            plugIn();
            await("a car charges").until(() -> meter.powerW() > 0);
            awaitStandby(two);

            takeOver("paused", () -> one.signal(Signal.STOP), two);
            List<String> profiles = loyal.profilesReceived();
            assertThat(loyal.isConnected()).isTrue();
            // Its messages are waiting when the process wakes.
            loyal.plugIn("LATE", 50_000);

            one.signal(Signal.CONT);
            awaitStandby(one);
            await("the former owner turns its charger away").until(() -> !loyal.isConnected());
            assertThat(loyal.profilesReceived()).isEqualTo(profiles);
            assertThat(two.api().sessions(loyal.spec().id())).isEmpty();
            loyal.unplug();

            takeOver("cut off", toPostgres::freeze, one);
            toPostgres.thaw();
            awaitStandby(two);

            takeOver("killed", () -> one.stop(Signal.KILL), two);
            awaitStandby(one.start());

            takeOver("stopped", () -> two.signal(Signal.TERM), one);

            unplug();
            stays.add(new Books.Stay("LATE", loyal.deliveredWh()));
            Books books = new Books(one.api());
            books.verifySessions(stays);
            books.verifyProfiles(bays);
            assertThat(meter.peakW()).isEqualTo(LIMIT_W);
            System.out.printf(
                    "Takeovers: peak %s W of %s; ready after, in ms: %s%n", meter.peakW(), LIMIT_W, takeoversMs);
        }
    }

    /** The cars are changed meanwhile, and the new ones can charge only under a plan from the new owner. */
    private void takeOver(String fault, Runnable cause, Backend standby) {
        Instant failed = Instant.now();
        cause.run();
        standby.awaitReady();
        takeoversMs.put(fault, Duration.between(failed, Instant.now()).toMillis());

        unplug();
        proxy.leadTo(standby.ocppUrl());
        await("the chargers reach the new owner")
                .until(() -> standby.api().list("/chargers").stream()
                        .limit(bays.size())
                        .allMatch(charger -> charger.get("online").asBoolean()));
        plugIn();
        await("a new car charges, and both have a session")
                .until(() -> bays.stream().anyMatch(bay -> bay.powerW() > 0)
                        && bays.stream().allMatch(bay -> bay.transactionId().isPresent()));
    }

    private void plugIn() {
        for (int i = 0; i < bays.size(); i++) {
            bays.get(i).plugIn("CAR-" + (stays.size() + i), 50_000);
        }
    }

    private void unplug() {
        for (SimulatedCharger bay : bays) {
            bay.unplug();
            stays.add(new Books.Stay("CAR-" + stays.size(), bay.deliveredWh()));
        }
    }

    private static void awaitStandby(Backend backend) {
        await(backend + " stands by").ignoreExceptions().untilAsserted(() -> {
            JsonNode site = backend.api().get("/sites").requiredAt("/items/0");
            assertThat(site.get("standby").asBoolean()).isTrue();
        });
        assertThat(backend.api().isReady()).isFalse();
    }

    private static String sites() {
        String chargers =
                Stage.yaml(Stream.concat(BAYS.stream(), LOYAL.stream()).toList());
        return "sites: { yard: { limitKw: 22, chargers: %s } }".formatted(chargers);
    }
}
