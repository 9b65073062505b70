package cpms.core.consensus;

import cpms.core.group.LinkGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * How long averaging runs on a graph. No site can evaluate the stopping rule of equation 13 alone, so all of them
 * work the number out from the links.
 *
 * @param meanSteps iterations until a site's sum has spread evenly, to within {@link #TOLERANCE}
 * @param width the longest of the shortest paths, in hops
 */
record Mixing(LinkGraph graph, int meanSteps, int width) {
    private static final double TOLERANCE = 1e-5;

    static Mixing of(LinkGraph graph) {
        String remotest = graph.members().iterator().next();
        int width = 0;
        for (String member : graph.members()) {
            int farthest = Collections.max(graph.hopsFrom(member).values());
            if (farthest > width) {
                width = farthest;
                remotest = member;
            }
        }
        return new Mixing(graph, stepsToSpread(graph, remotest), width);
    }

    /** The Metropolis weight of a link. */
    static double weight(LinkGraph graph, String a, String b) {
        return 1.0
                / (1 + Math.max(graph.neighbours(a).size(), graph.neighbours(b).size()));
    }

    private record Link(int a, int b, double weight) {}

    private static int stepsToSpread(LinkGraph graph, String origin) {
        List<String> members = List.copyOf(graph.around(origin).members());
        List<Link> links = new ArrayList<>();
        for (int a = 0; a < members.size(); a++) {
            for (String neighbour : graph.neighbours(members.get(a))) {
                int b = Collections.binarySearch(members, neighbour);
                if (a < b) {
                    links.add(new Link(a, b, weight(graph, members.get(a), neighbour)));
                }
            }
        }
        double[] values = new double[members.size()];
        values[members.indexOf(origin)] = members.size();
        int steps = 0;
        while (Arrays.stream(values).anyMatch(value -> Math.abs(value - 1) > TOLERANCE)) {
            double[] before = values.clone();
            for (Link link : links) {
                double flow = link.weight() * (before[link.a()] - before[link.b()]);
                values[link.a()] -= flow;
                values[link.b()] += flow;
            }
            steps++;
        }
        return steps;
    }
}
