package cpms.core.selection;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.limits.LimitProfile;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HistogramTest {

    @Test
    void aSmallSiteTellsScoresApartThatDifferByOnePercent() {
        Histogram histogram = histogram(List.of(1.0, 1.01, 1.01));

        assertThat(histogram.bins()).extracting(Histogram.Bin::sumW).containsExactly(6600L, 3300L);
    }

    @Test
    void aLargeSiteListsFewBinsAndLosesNoPower() {
        Histogram histogram = histogram(evenly(5000));

        assertThat(histogram.bins()).hasSizeBetween(64, 128);
        assertThat(histogram.bins().stream().mapToLong(Histogram.Bin::sumW).sum())
                .isEqualTo(5000 * 3300);
        assertThat(histogram.bins())
                .isSortedAccordingTo(Comparator.comparing(Histogram.Bin::level).reversed());
    }

    @Test
    void wideLevelsNeitherWinNorLoseAgainstAnotherSitesFineOnes() {
        SortedMap<String, Histogram> sites =
                new TreeMap<>(Map.of("large", histogram(evenly(5000)), "small", histogram(evenly(100))));

        assertThat(Division.of(sites, 2550 * 3300).get("small").totalW() / 3300).isBetween(49L, 51L);
    }

    private static List<Double> evenly(int cars) {
        return IntStream.range(0, cars)
                .mapToObj(car -> 0.01 + (double) car / cars)
                .toList();
    }

    private static Histogram histogram(List<Double> scores) {
        List<Candidate> cars = IntStream.range(0, scores.size())
                .mapToObj(id -> new Candidate(id, 3300, scores.get(id), Instant.EPOCH))
                .toList();
        return Histogram.of(Ranking.of(cars), LimitProfile.MAX_W);
    }
}
