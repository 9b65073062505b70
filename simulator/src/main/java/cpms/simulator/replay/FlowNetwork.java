package cpms.simulator.replay;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;

/** Dinic's maximum flow in whole numbers. It does not recurse, since a path can run through a year of sessions. */
final class FlowNetwork {
    private static final int NONE = -1;

    // The edges of a node form a linked list. Edge e ^ 1 is the reverse of edge e.
    private final int[] firstEdge;
    private final int[] nextEdge;
    private final int[] target;
    private final long[] room;
    private int edges;

    /** The links are counted beforehand, since arrays that grow by doubling need up to three times the memory. */
    FlowNetwork(int nodes, int links) {
        nextEdge = new int[2 * links];
        target = new int[2 * links];
        room = new long[2 * links];
        firstEdge = new int[nodes];
        Arrays.fill(firstEdge, NONE);
    }

    void connect(int from, int to, long capacity) {
        add(from, to, capacity);
        add(to, from, 0);
    }

    /** Uses the capacities up, so it can be asked only once. */
    long maximumFlow(int source, int sink) {
        long flow = 0;
        for (int[] hops = hopsFrom(source); hops[sink] != NONE; hops = hopsFrom(source)) {
            flow += fillShortestPaths(source, sink, hops);
        }
        return flow;
    }

    private void add(int from, int to, long capacity) {
        nextEdge[edges] = firstEdge[from];
        target[edges] = to;
        room[edges] = capacity;
        firstEdge[from] = edges++;
    }

    private int[] hopsFrom(int source) {
        int[] hops = new int[firstEdge.length];
        Arrays.fill(hops, NONE);
        hops[source] = 0;
        Queue<Integer> frontier = new ArrayDeque<>(List.of(source));
        while (!frontier.isEmpty()) {
            int node = frontier.remove();
            for (int edge = firstEdge[node]; edge != NONE; edge = nextEdge[edge]) {
                if (room[edge] > 0 && hops[target[edge]] == NONE) {
                    hops[target[edge]] = hops[node] + 1;
                    frontier.add(target[edge]);
                }
            }
        }
        return hops;
    }

    private long fillShortestPaths(int source, int sink, int[] hops) {
        int[] untried = firstEdge.clone();
        int[] path = new int[firstEdge.length];
        int length = 0;
        long flow = 0;
        while (untried[source] != NONE) {
            int node = length == 0 ? source : target[path[length - 1]];
            int edge = untried[node];
            if (node == sink) {
                flow += fill(path, length);
                length = 0;
            } else if (edge == NONE) {
                // A dead end: no later path of this phase may come here.
                hops[node] = NONE;
                length--;
            } else if (room[edge] > 0 && hops[target[edge]] == hops[node] + 1) {
                path[length++] = edge;
            } else {
                untried[node] = nextEdge[edge];
            }
        }
        return flow;
    }

    private long fill(int[] path, int length) {
        long flow = Long.MAX_VALUE;
        for (int i = 0; i < length; i++) {
            flow = Math.min(flow, room[path[i]]);
        }
        for (int i = 0; i < length; i++) {
            room[path[i]] -= flow;
            room[path[i] ^ 1] += flow;
        }
        return flow;
    }
}
