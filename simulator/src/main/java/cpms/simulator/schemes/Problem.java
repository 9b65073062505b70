package cpms.simulator.schemes;

import cpms.core.group.LinkGraph;
import cpms.core.selection.Ranking;
import java.util.List;

/**
 * One slot's choice (equations 1 to 3).
 *
 * @param sites one for each member of the graph
 * @param topScore the top of the range that the cars were scored on
 */
public record Problem(List<Site> sites, LinkGraph graph, long limitW, double topScore) {

    /** A site's cars, and its own limit. */
    public record Site(String name, Ranking ranking, long limitW) {}

    int cars() {
        return sites.stream().mapToInt(site -> site.ranking().cars().size()).sum();
    }
}
