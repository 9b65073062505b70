package cpms.core.consensus;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.scoring.DeadlinePolicy;
import cpms.core.selection.Candidate;
import cpms.core.selection.Ranking;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConsensusTest {

    @Test
    void floodingTakesAsManyStepsAsTheGraphIsWide() {
        Case problem = onLine(10, 10_000, Map.of("s0", List.of(car(1, 6600, 1))));

        assertThat(problem.play(new Exact()).steps()).isEqualTo(9);
    }

    @Test
    void tiedCarsAreChosenByArrivalAndThenByIdAndNeverAllAtOnce() {
        Candidate late = new Candidate(1, 3300, 1, Instant.ofEpochSecond(9));
        Case problem = onLine(2, 7000, Map.of("s0", List.of(late, car(4, 3300, 1), car(3, 3300, 1), car(2, 3300, 1))));

        for (Consensus consensus : Consensus.all()) {
            assertThat(problem.play(consensus).chosen().get("s0").ids()).containsExactlyInAnyOrder(2L, 3L);
        }
    }

    @Test
    void aScoreAboveTheRangeBelongsInTheTopBin() {
        Case problem = onLine(2, 4000, Map.of("s0", List.of(car(1, 3300, 0.9)), "s1", List.of(car(2, 3300, 500))));

        Map<String, Ranking> chosen = problem.play(new Averaging(6)).chosen();

        assertThat(chosen.get("s0").ids()).isEmpty();
        assertThat(chosen.get("s1").ids()).containsExactly(2L);
    }

    @Test
    void moreSplitsTellCloseScoresApart() {
        Case problem = onLine(2, 4000, Map.of("s0", List.of(car(1, 3300, 0.50)), "s1", List.of(car(2, 3300, 0.51))));

        assertThat(problem.play(new Averaging(2)).chosen().get("s1").ids()).isEmpty();
        assertThat(problem.play(new Averaging(6)).chosen().get("s1").ids()).containsExactly(2L);
    }

    @Test
    void theLastBinIsSharedInProportion() {
        Case problem = onLine(2, 8500, Map.of("s0", equalCars(0, 12), "s1", equalCars(100, 6)));

        for (Consensus consensus : Consensus.all()) {
            Map<String, Ranking> chosen = problem.play(consensus).chosen();
            assertThat(chosen.get("s0").cars()).hasSize(4);
            assertThat(chosen.get("s1").cars()).hasSize(2);
        }
    }

    @Test
    void whatWholeChargersLeaveOverGoesToASmallerCarAtAnotherSite() {
        Case problem = onLine(
                3, 8000, Map.of("s0", List.of(car(1, 6600, 2), car(2, 6600, 1)), "s2", List.of(car(3, 1400, 0.1))));

        assertThat(problem.play(new Exact()).chosen().get("s2").ids()).containsExactly(3L);
        assertThat(problem.play(new Averaging(6)).chosen().get("s2").ids()).isEmpty();
    }

    @Test
    void aSiteThatIsNotHeardIsLeftOutWithItsShare() {
        Case problem = onLine(2, 8500, Map.of("s0", equalCars(0, 6)));

        for (Consensus consensus : Consensus.all()) {
            Round round = consensus.open(problem.seat("s0"), (neighbour, vote) -> {});
            assertThat(round.isComplete()).isFalse();
            assertThat(round.choose().cars().totalW()).isEqualTo(4200);
            assertThat(round.choose().members()).isEqualTo(1);
        }
    }

    private static Case onLine(int sites, long limitW, Map<String, List<Candidate>> cars) {
        return new Case(Case.line(sites), cars, Map.of(), limitW, new DeadlinePolicy());
    }

    private static List<Candidate> equalCars(int firstId, int count) {
        return IntStream.range(firstId, firstId + count)
                .mapToObj(id -> car(id, 1400, 1))
                .toList();
    }

    private static Candidate car(long id, long ratedW, double score) {
        return new Candidate(id, ratedW, score, Instant.EPOCH);
    }
}
