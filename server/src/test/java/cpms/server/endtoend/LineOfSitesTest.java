package cpms.server.endtoend;

import static cpms.server.endtoend.Stage.await;
import static org.assertj.core.api.Assertions.assertThat;

import cpms.simulator.chargers.ChargerSpec;
import cpms.simulator.chargers.SimulatedCharger;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Three processes in a line, west - middle - east, share 20 kW. East has a fifth of it, and the urgent cars. */
@Order(2) // It mostly waits, so it starts early and other tests run meanwhile.
class LineOfSitesTest {
    private static final long LIMIT_W = 20_000;
    private static final long SHARES_OF_EAST_AND_MIDDLE_W = 12_000;
    private static final Duration MEASURED = Stage.SLOT.multipliedBy(3);

    @RegisterExtension
    final Stage stage = new Stage();

    private record Site(String name, long limitW, Backend backend, List<ChargerSpec> specs) {}

    private record Means(Instant start, long samples, double used, double eastW) {
        static Means since(Instant start, Meter total, Meter east) {
            LongSummaryStatistics totalW = total.since(start);
            return new Means(
                    start,
                    totalW.getCount(),
                    totalW.getAverage() / LIMIT_W,
                    east.since(start).getAverage());
        }

        @Override
        public String toString() {
            return "%.1f%% used and %.0f W at east over %s samples".formatted(100 * used, eastW, samples);
        }
    }

    @Test
    void urgentCarsGetPowerFromTwoHopsAwayAndNoLimitIsPassed() throws IOException {
        Site west = site("west", 10_000, 6600, 3300, 3300, 1400);
        Site middle = site("middle", 10_000, 3300, 6600, 1400, 1400);
        Site east = site("east", 18_000, 6600, 6600, 1400, 3300);
        List<Site> sites = List.of(west, middle, east);
        String group = """
                group:
                  limitKw: 20
                  secret: a-secret-for-the-tests
                  members:
                    west: { share: 2/5, url: "%s", links: [middle] }
                    middle: { share: 2/5, url: "%s", links: [east] }
                    east: { share: 1/5, url: "%s" }
                """.formatted(west.backend.peersUrl(), middle.backend.peersUrl(), east.backend.peersUrl());
        for (Site site : sites) {
            site.backend.start(group
                    + "sites: { %s: { limitKw: %s, chargers: %s } }"
                            .formatted(site.name, site.limitW / 1000, Stage.yaml(site.specs)));
        }
        Map<Site, List<SimulatedCharger>> chargers = new HashMap<>();
        Map<Site, Meter> meters = new HashMap<>();
        for (Site site : sites) {
            chargers.put(site, stage.connect(site.backend.awaitReady(), site.specs));
            meters.put(site, stage.meter(chargers.get(site)));
            site.backend.api().awaitAdoption();
        }
        Meter total =
                stage.meter(chargers.values().stream().flatMap(List::stream).toList());

        // The patient cars come first, so that the urgent ones have to take power that is in use.
        arrive(west, chargers.get(west), Duration.ofHours(24));
        arrive(middle, chargers.get(middle), Duration.ofHours(24));
        await("the patient cars charge").until(() -> total.powerW() > SHARES_OF_EAST_AND_MIDDLE_W);
        arrive(east, chargers.get(east), Duration.ofHours(1));

        // A machine that stalls costs power, so the last three slots decide. The mean of the whole wait is printed too.
        Instant start = Instant.now().plus(Stage.SLOT);
        Means steady = await("85% of the limit is used, and east has more than its neighbour could lend it")
                .until(
                        () -> Means.since(Instant.now().minus(MEASURED), total, meters.get(east)),
                        means -> means.start.isAfter(start)
                                && means.used >= 0.85
                                && means.eastW > SHARES_OF_EAST_AND_MIDDLE_W);
        Means overall = Means.since(start, total, meters.get(east));

        int profiles = 0;
        for (Site site : sites) {
            profiles += new Books(site.backend.api()).verifyProfiles(chargers.get(site));
            assertThat(meters.get(site).peakW()).as(site.name).isLessThanOrEqualTo(site.limitW);
        }
        assertThat(total.peakW()).isLessThanOrEqualTo(LIMIT_W);
        System.out.printf(
                "Line of sites: peak %s W of %s; all %s profiles stored; %s (last three slots: %s)%n",
                total.peakW(), LIMIT_W, profiles, overall, steady);
    }

    private Site site(String name, long limitW, long... ratingsW) throws IOException {
        return new Site(name, limitW, stage.backend(name), Stage.specs(name, ratingsW));
    }

    private static void arrive(Site site, List<SimulatedCharger> chargers, Duration stay) {
        chargers.forEach(charger -> charger.plugIn("TAG", 50_000));
        site.specs.forEach(spec ->
                site.backend.api().stateNeed(spec.id(), 10_000, Instant.now().plus(stay)));
    }
}
