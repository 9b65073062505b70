package cpms.config.scenarios;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cpms.config.InputException;
import cpms.core.group.LinkGraph;
import cpms.core.limits.LimitProfile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioFileTest {
    private static final String CLEAN = """
            start: 12:00
            slot: 1h
            fleet:
              cars: 30
              chargers: [{ kw: 3.7, share: 2 }, { kw: 11 }]
              batteries: [{ kwh: 60 }]
              startSoc: { mean: 50, sd: 10 }
              targetSoc: 80
              arrival: { mean: 18:00, sd: 90m }
              departure: { from: 6:30, to: "12:00" }
            sites:
              north: { share: 2, limitKw: 80, links: [south] }
              south:
            baseLoadKw: { 18:00: 100, 06:00: 40 }
            limitKw:
              17:30: 120
              22:00: 150
            """;

    @TempDir
    Path folder;

    @Test
    void timesAreCountedFromTheStartOfTheDay() throws IOException {
        Scenario scenario = read(CLEAN);

        assertThat(scenario.day()).isEqualTo(new Day(LocalTime.NOON, Duration.ofHours(1)));
        assertThat(scenario.fleet())
                .isEqualTo(new Fleet(
                        30,
                        Mix.of(new Mix.Kind(3700, 2), new Mix.Kind(11_000, 1)),
                        Mix.of(new Mix.Kind(60_000, 1)),
                        new Spread.Normal(50, 10),
                        80,
                        new Spread.Normal(6, 1.5),
                        new Spread.Uniform(18.5, 24)));
        assertThat(scenario.sites())
                .containsExactly(
                        new Scenario.Site("north", 2, 80_000), new Scenario.Site("south", 1, LimitProfile.MAX_W));
        assertThat(scenario.links().between(List.of(), new Random(1)).neighbours("south"))
                .containsExactly("north");
    }

    @Test
    void theBaseLoadRunsInLinesAndASlotGetsItsLowestLimit() throws IOException {
        Scenario scenario = read(CLEAN);

        assertThat(scenario.baseLoadW().subList(0, 8))
                .containsExactly(70_000L, 75_000L, 80_000L, 85_000L, 90_000L, 95_000L, 100_000L, 95_000L);
        assertThat(scenario.limitW().subList(4, 11))
                .containsExactly(150_000L, 120_000L, 120_000L, 120_000L, 120_000L, 120_000L, 150_000L);
        assertThat(scenario.chargingLimitW(6)).isEqualTo(20_000);
    }

    @Test
    void withNoLimitGivenItIsTheBaseLoadsPeak() throws IOException {
        assertThat(read(CLEAN.substring(0, CLEAN.indexOf("\nlimitKw"))).limitW())
                .containsOnly(100_000L);
    }

    @Test
    void aFileSavedOnWindowsReadsTheSame() throws IOException {
        Path file = Files.writeString(folder.resolve("wide.yaml"), CLEAN.replace("\n", "\r\n"), UTF_16);

        assertThat(ScenarioFile.read(file, Map.of()).fleet())
                .isEqualTo(read(CLEAN).fleet());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            start: 12:00  | start: 00:00        | :10: in a day that begins at 00:00, the cars leave before they arrive
            start: 12:00  | start: 07:00        | :10: departure ends before it begins
            start: 12:00  | start: noon         | :1: 'noon' is not a time of day
            slot: 1h      | slot: 7m            | :2: slot is '7m', which does not divide a day
            slot: 1h      | graph: ring         | :2: the sites have links of their own
            cars: 30      | cars: 200001        | :4: cars is '200001'; it must be a whole number from 1 to 200000
            cars: 30      | car: 30             | :4: unknown key 'car'; did you mean 'cars'?
            [{ kwh: 60 }] | []                  | :6: batteries lists 0 kinds
            share: 2 }    | share: 0 }          | :5: share is '0'; it must be a number from 0.001
            sd: 10        | to: 60              | :7: startSoc takes one value, or mean and sd, or from and to
            targetSoc: 80 | targetSoc: 0.8      | :8: targetSoc is '0.8'; it must be a number from 1 to 100
            [south]       | [suoth]             | :12: 'suoth' is not a site; did you mean 'south'?
            [south]       | []                  | :13: no links lead from 'south' to 'north'
            22:00: 150    | 17:30:00: 150       | :17: '17:30:00' is the same time of day as an earlier point
            22:00: 150    | 22:00: -1           | :17: 22:00 is '-1'; it must be a number from 0
            """)
    void aFaultIsNamedWithItsLine(String right, String wrong, String message) {
        assertThatThrownBy(() -> read(CLEAN.replace(right, wrong)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("day.yaml" + message);
    }

    @Test
    void everyTopologyIsConnectedAndHasTheLinksOfItsKind() {
        for (int size : List.of(1, 2, 3, 10, 100)) {
            List<String> sites =
                    IntStream.range(0, size).mapToObj(site -> "s" + site).toList();
            int all = size * (size - 1) / 2;
            Map<Topology, Integer> links = Map.of(
                    Topology.LINE,
                    size - 1,
                    Topology.RING,
                    Math.min(all, size),
                    Topology.RANDOM,
                    Math.min(all, size * 24 / 10));
            links.forEach((topology, count) -> {
                LinkGraph graph = topology.between(sites, new Random(size));

                assertThat(graph.hopsFrom("s0")).hasSize(size);
                assertThat(sites.stream()
                                .mapToInt(site -> graph.neighbours(site).size())
                                .sum())
                        .isEqualTo(2 * count);
            });
        }
    }

    private Scenario read(String yaml) throws IOException {
        return ScenarioFile.read(Files.writeString(folder.resolve("day.yaml"), yaml), Map.of());
    }
}
