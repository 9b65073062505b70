package cpms.core.consensus;

import cpms.core.group.LinkGraph;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How long averaging runs on a graph. No site can evaluate the stopping rule of equation 13 alone, so all of them
 * work the number out from the links.
 *
 * @param meanSteps iterations until any difference between the sites has shrunk to {@link #TOLERANCE} of itself
 * @param width the longest of the shortest paths, in hops
 */
record Mixing(LinkGraph graph, int meanSteps, int width) {
    private static final double TOLERANCE = 1e-5;

    static Mixing of(LinkGraph graph) {
        List<String> members = List.copyOf(graph.members());
        int[][] neighbours = members.stream()
                .map(member -> graph.neighbours(member).stream()
                        .mapToInt(neighbour -> Collections.binarySearch(members, neighbour))
                        .toArray())
                .toArray(int[][]::new);
        // StrictMath, because every site must come to the same number on any machine.
        double steps = StrictMath.log(TOLERANCE) / StrictMath.log(SlowestMode.factor(neighbours));
        int width = IntStream.range(0, neighbours.length)
                .map(origin -> farthest(neighbours, origin))
                .max()
                .orElse(0);
        return new Mixing(graph, Math.max(1, (int) Math.ceil(steps)), width);
    }

    /** The Metropolis weight of a link between sites with these numbers of neighbours. */
    static double weight(int degree, int otherDegree) {
        return 1.0 / (1 + Math.max(degree, otherDegree));
    }

    int stepsPerSplit() {
        return meanSteps + width;
    }

    private static int farthest(int[][] neighbours, int origin) {
        int[] hops = new int[neighbours.length];
        int[] queue = new int[neighbours.length];
        queue[0] = origin;
        int reached = 1;
        for (int next = 0; next < reached && reached < queue.length; next++) {
            for (int neighbour : neighbours[queue[next]]) {
                if (hops[neighbour] == 0 && neighbour != origin) {
                    hops[neighbour] = hops[queue[next]] + 1;
                    queue[reached++] = neighbour;
                }
            }
        }
        return hops[queue[reached - 1]];
    }
}
