package cpms.core.consensus;

import cpms.core.group.LinkGraph;
import cpms.core.selection.Ranking;
import java.util.Collection;
import java.util.Map;

/**
 * What one site brings to a round.
 *
 * @param ranking its cars
 * @param roomW the most that its own limit lets those cars take
 * @param topScore the top of the policy's range
 * @param graph the members that take part, which must be connected
 * @param sharesW what each of them brings of the group's limit
 * @param pinnedW power that this site's outlets draw whatever is decided
 */
public record Seat(
        String site,
        Ranking ranking,
        long roomW,
        double topScore,
        LinkGraph graph,
        Map<String, Long> sharesW,
        long pinnedW) {

    long limitW(Collection<String> members) {
        return members.stream()
                .mapToLong(member -> sharesW.getOrDefault(member, 0L))
                .sum();
    }
}
