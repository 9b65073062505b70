package cpms.core.group;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Which members are neighbours. A link works both ways, whichever end named it. */
public final class LinkGraph {
    private final SortedMap<String, SortedSet<String>> neighbours = new TreeMap<>();

    /** Links to names that are not keys of the map, and links to oneself, are dropped. */
    public LinkGraph(Map<String, ? extends Collection<String>> links) {
        links.keySet().forEach(member -> neighbours.put(member, new TreeSet<>()));
        links.forEach((member, others) -> {
            for (String other : others) {
                if (neighbours.containsKey(other) && !other.equals(member)) {
                    requireNonNull(neighbours.get(member)).add(other);
                    requireNonNull(neighbours.get(other)).add(member);
                }
            }
        });
    }

    /** The members in name order. */
    public Set<String> members() {
        return Collections.unmodifiableSet(neighbours.keySet());
    }

    /** A member's neighbours in name order. */
    public Set<String> neighbours(String member) {
        return Collections.unmodifiableSet(neighbours.getOrDefault(member, Collections.emptySortedSet()));
    }

    /** The number of hops to each member that can be reached, nearest first. */
    public Map<String, Integer> hopsFrom(String origin) {
        Map<String, Integer> hops = new LinkedHashMap<>(Map.of(origin, 0));
        Queue<String> frontier = new ArrayDeque<>(List.of(origin));
        for (String member = frontier.poll(); member != null; member = frontier.poll()) {
            int next = requireNonNull(hops.get(member)) + 1;
            for (String neighbour : neighbours(member)) {
                if (hops.putIfAbsent(neighbour, next) == null) {
                    frontier.add(neighbour);
                }
            }
        }
        return hops;
    }

    /** The part of the graph that a member can reach. */
    public LinkGraph around(String member) {
        Map<String, Set<String>> links = new HashMap<>();
        hopsFrom(member).keySet().forEach(reached -> links.put(reached, neighbours(reached)));
        return new LinkGraph(links);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LinkGraph graph && neighbours.equals(graph.neighbours);
    }

    @Override
    public int hashCode() {
        return neighbours.hashCode();
    }

    @Override
    public String toString() {
        return neighbours.toString();
    }
}
