package cpms.server.console.group;

import static java.util.Objects.requireNonNullElse;

import cpms.core.group.LinkGraph;
import cpms.server.api.sites.GroupResource;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Two members that talk to each other, in name order.
 *
 * @param problem why it is down, or empty
 */
public record Link(String one, String other, State state, String problem) {

    /** A process knows only of the links that have an end in it. */
    public enum State {
        UP,
        UNKNOWN,
        DOWN
    }

    /** Every link of the settings. One is down if either of its ends says so. */
    static List<Link> all(LinkGraph graph, List<GroupResource.LinkItem> ends) {
        Map<List<String>, List<GroupResource.LinkItem>> byPair = ends.stream()
                .collect(Collectors.groupingBy(
                        end -> Stream.of(end.site(), end.neighbour()).sorted().toList()));
        return graph.members().stream()
                .flatMap(one -> graph.neighbours(one).stream()
                        .filter(other -> one.compareTo(other) < 0)
                        .map(other -> of(one, other, byPair.getOrDefault(List.of(one, other), List.of()))))
                .toList();
    }

    private static Link of(String one, String other, List<GroupResource.LinkItem> ends) {
        return ends.stream()
                .filter(end -> !end.up())
                .findFirst()
                .map(end -> new Link(one, other, State.DOWN, requireNonNullElse(end.problem(), "")))
                .orElseGet(() -> new Link(one, other, ends.isEmpty() ? State.UNKNOWN : State.UP, ""));
    }

    boolean joins(String member) {
        return one.equals(member) || other.equals(member);
    }

    /** The far end as the table lists it. */
    String from(String member) {
        return (one.equals(member) ? other : one) + (state == State.DOWN ? " (down)" : "");
    }
}
