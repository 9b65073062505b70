package cpms.server.endtoend;

import static cpms.server.endtoend.Stage.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.simulator.chargers.ChargerSpec;
import cpms.simulator.chargers.SimulatedCharger;
import cpms.simulator.measure.Trace;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Six cars have room for two, and need 73% of what that can give. They leave in pairs, the last to come first, so only
 * turns in the right order serve them all. The limit is 0 until a set time, which lets the backend die before they begin.
 */
@Order(1) // It is the longest, so it must not wait for a thread.
class KilledBackendTest {
    private static final long CAR_W = 36_000;
    private static final long LIMIT_W = 2 * CAR_W;
    private static final double NEED_WH = CAR_W * 17 / 3600.0;
    private static final List<Integer> STAYS_IN_SLOTS = List.of(7, 7, 5, 5, 3, 3);

    @RegisterExtension
    final Stage stage = new Stage();

    /** Its tag is its charger's id. */
    private record Car(SimulatedCharger charger, Instant departure) {
        String tag() {
            return charger.spec().id();
        }

        double shareOfNeedAtDeparture() {
            Trace all = charger.trace();
            List<Trace.Step> steps = all.steps().stream()
                    .filter(step -> step.at().isBefore(departure))
                    .toList();
            return new Trace(all.start(), departure, all.initialW(), steps).energyWh() / NEED_WH;
        }
    }

    @Test
    void carsTakeTurnsAloneAndAfterARestartEachSessionIsStoredOnce() throws IOException {
        List<ChargerSpec> specs = Stage.specs("bay", CAR_W, CAR_W, CAR_W, CAR_W, CAR_W, CAR_W);
        Backend backend = stage.backend("garage")
                .start("sites: { garage: { limitKw: 72, chargers: %s } }".formatted(Stage.yaml(specs)))
                .awaitReady();
        Api api = backend.api();
        List<SimulatedCharger> chargers = stage.connect(backend, specs);
        api.awaitAdoption();
        Meter meter = stage.meter(chargers);
        List<Car> cars = park(api, chargers);
        await("the chargers hold plans for the cars' stays")
                .untilAsserted(() -> assertThat(chargers).allSatisfy(KilledBackendTest::holdsAPlan));

        backend.stop(Signal.KILL);
        double beforeWh =
                chargers.stream().mapToDouble(SimulatedCharger::deliveredWh).sum();
        // The last two stay until the backend is back, so that it meets both ended and running sessions.
        Instant end = cars.get(0).departure;
        await("the stays are over").until(() -> {
            Instant now = Instant.now();
            cars.stream().skip(2).filter(car -> now.isAfter(car.departure)).forEach(car -> car.charger.unplug());
            return now.isAfter(end);
        });

        assertThat(beforeWh).as("the energy given before the kill").isLessThan(cars.size() * NEED_WH / 2);
        assertThat(cars)
                .allSatisfy(car ->
                        assertThat(car.shareOfNeedAtDeparture()).as(car.tag()).isGreaterThanOrEqualTo(0.9));

        backend.start().awaitReady();
        await("the chargers are back").until(() -> chargers.stream().allMatch(SimulatedCharger::isConnected));
        chargers.forEach(SimulatedCharger::unplug);
        Books books = new Books(api);
        books.verifySessions(cars.stream()
                .map(car -> new Books.Stay(car.tag(), car.charger.deliveredWh()))
                .toList());
        books.verifyProfiles(chargers);
        assertThat(meter.peakW()).isLessThanOrEqualTo(LIMIT_W);
        System.out.printf(
                "Killed backend: peak %s W of %s; %.0f Wh before the kill; needs met to %s%%%n",
                meter.peakW(),
                LIMIT_W,
                beforeWh,
                cars.stream()
                        .map(car -> Math.round(100 * car.shareOfNeedAtDeparture()))
                        .toList());
    }

    private static List<Car> park(Api api, List<SimulatedCharger> chargers) {
        String closed = "2020-01-01T00:00Z,0\n";
        api.put("/sites/garage/profile", closed);
        chargers.forEach(charger -> charger.plugIn(charger.spec().id(), 50_000));
        await("the sessions begin").until(() -> api.list("/sessions").size() == chargers.size());

        long slotSeconds = Stage.SLOT.toSeconds();
        Instant opening = Instant.ofEpochSecond((Instant.now().getEpochSecond() / slotSeconds + 2) * slotSeconds);
        List<Car> cars = IntStream.range(0, chargers.size())
                .mapToObj(i -> new Car(chargers.get(i), opening.plus(Stage.SLOT.multipliedBy(STAYS_IN_SLOTS.get(i)))))
                .toList();
        cars.forEach(car -> api.stateNeed(car.tag(), NEED_WH, car.departure));
        api.put("/sites/garage/profile", closed + opening + "," + LIMIT_W / 1000);
        return cars;
    }

    private static void holdsAPlan(SimulatedCharger charger) {
        List<String> profiles = charger.profilesReceived();
        JsonNode newest = Api.parse(profiles.get(profiles.size() - 1));
        assertThat(newest.findValues("limit"))
                .as("%s has received %s", charger.spec(), profiles)
                .anyMatch(limit -> limit.asDouble() > 0);
    }
}
