package cpms.config.scenarios;

import static java.util.Objects.requireNonNull;

import cpms.core.group.LinkGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** Graphs for any number of sites. */
public enum Topology implements Links {
    LINE,
    RING,

    /** A random tree, with random links added until a site has 4.8 neighbours on average, as in section IV-D. */
    RANDOM;

    private static final double LINKS_FOR_EACH_SITE = 2.4;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public LinkGraph between(List<String> sites, Random random) {
        int size = sites.size();
        Set<Link> links = new HashSet<>();
        for (int site = 1; site < size; site++) {
            links.add(Link.of(site, this == RANDOM ? random.nextInt(site) : site - 1));
        }
        if (this == RING) {
            links.add(Link.of(0, size - 1));
        }
        long wanted = Math.min(Math.round(LINKS_FOR_EACH_SITE * size), size * (size - 1L) / 2);
        while (this == RANDOM && links.size() < wanted) {
            int site = random.nextInt(size);
            links.add(Link.of(site, (site + 1 + random.nextInt(size - 1)) % size));
        }
        Map<String, List<String>> neighbours = new HashMap<>();
        sites.forEach(site -> neighbours.put(site, new ArrayList<>()));
        links.forEach(
                link -> requireNonNull(neighbours.get(sites.get(link.low()))).add(sites.get(link.high())));
        return new LinkGraph(neighbours);
    }

    private record Link(int low, int high) {
        static Link of(int a, int b) {
            return new Link(Math.min(a, b), Math.max(a, b));
        }
    }
}
