package cpms.core.selection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Divides power among sites from their histograms alone, so every site that has the same ones gets the same answer.
 *
 * <p>Levels are served from the top. The level in which the power runs out is shared in proportion (equation 16), and
 * what whole chargers leave over goes to the best cars that still fit, at any site.
 */
public final class Division {

    private static final class Site {
        final Map<Long, Long> sumByRatedW = new HashMap<>();
        long roomW;

        Site(long roomW) {
            this.roomW = roomW;
        }
    }

    private static final class Claim {
        final Site site;
        final Histogram.Bin bin;
        long unservedW;

        Claim(Site site, Histogram.Bin bin) {
            this.site = site;
            this.bin = bin;
            this.unservedW = bin.sumW();
        }
    }

    private long leftW;

    private Division(long limitW) {
        leftW = limitW;
    }

    /** Each site's part. Together they never pass {@code limitW}, and none passes its site's room. */
    public static Map<String, Part> of(SortedMap<String, Histogram> histograms, long limitW) {
        Map<String, Site> sites = new HashMap<>();
        TreeMap<Integer, List<Claim>> levels = new TreeMap<>(Comparator.reverseOrder());
        histograms.forEach((name, histogram) -> {
            Site site = new Site(histogram.roomW());
            sites.put(name, site);
            for (Histogram.Bin bin : histogram.bins()) {
                levels.computeIfAbsent(bin.level(), level -> new ArrayList<>()).add(new Claim(site, bin));
            }
        });
        levels.values().forEach(new Division(limitW)::serve);

        Map<String, Part> parts = new HashMap<>();
        sites.forEach((name, site) -> parts.put(name, new Part(Map.copyOf(site.sumByRatedW))));
        return parts;
    }

    private void serve(List<Claim> level) {
        double askedW = 0;
        for (Claim claim : level) {
            askedW += claim.unservedW;
        }
        double fraction = Math.min(1, leftW / askedW);
        for (Claim claim : level) {
            give(claim, (long) (claim.unservedW * fraction));
        }
        for (Claim claim : level) {
            give(claim, claim.unservedW);
        }
    }

    private void give(Claim claim, long atMostW) {
        long ratedW = claim.bin.ratedW();
        long givenW = Math.min(atMostW, Math.min(leftW, claim.site.roomW)) / ratedW * ratedW;
        if (givenW > 0) {
            claim.site.sumByRatedW.merge(ratedW, givenW, Long::sum);
            claim.site.roomW -= givenW;
            claim.unservedW -= givenW;
            leftW -= givenW;
        }
    }
}
