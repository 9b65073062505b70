package cpms.core.consensus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cpms.core.group.LinkGraph;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MixingTest {

    /** On a line every weight is a third, and the slowest disagreement is half a cosine. */
    @Test
    void aLineTakesTheStepsThatItsKnownEigenvalueGives() {
        for (int sites : List.of(3, 10, 1000)) {
            double factor = (1 + 2 * Math.cos(Math.PI / sites)) / 3;
            double steps = Math.ceil(Math.log(1e-5) / Math.log(factor));

            Mixing mixing = Mixing.of(Case.line(sites));

            assertThat((double) mixing.meanSteps()).isCloseTo(steps, within(steps / 10_000));
            assertThat(mixing.width()).isEqualTo(sites - 1);
        }
    }

    @Test
    void sitesThatAreAllLinkedAgreeInOneStep() {
        List<String> all = List.of("a", "b", "c", "d");
        LinkGraph graph = new LinkGraph(all.stream().collect(Collectors.toMap(site -> site, site -> all)));

        assertThat(Mixing.of(graph)).isEqualTo(new Mixing(graph, 1, 1));
        assertThat(Mixing.of(Case.line(2)).meanSteps()).isEqualTo(1);
    }

    /** With two camps of five, each linked to all of the other, the slowest disagreement flips and keeps two thirds. */
    @Test
    void aDisagreementThatChangesSignIsWaitedFor() {
        Map<String, List<String>> links = new HashMap<>();
        List<String> camp = List.of("a", "b", "c", "d", "e");
        camp.forEach(site -> links.put(site, List.of()));
        camp.forEach(site -> links.put("not " + site, camp));

        assertThat(Mixing.of(new LinkGraph(links)).meanSteps()).isEqualTo(29);
    }

    @Property(seed = "4", tries = 100)
    void averagingCostsWhatTheLinksAloneForetell(@ForAll long seed) {
        Case problem = Case.random(seed, 12, 30);
        Averaging averaging = new Averaging(Averaging.PUBLISHED_SPLITS);

        Lockstep.Result result = problem.play(averaging);

        assertThat((long) result.steps()).isEqualTo(averaging.steps(problem.graph()));
        assertThat(result.values()).isEqualTo(averaging.values(problem.graph()));
    }
}
