package cpms.core.selection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/**
 * Divides power among sites from their histograms alone, so every site that has the same ones gets the same answer.
 *
 * <p>Levels are served from the top. The level in which the power runs out is shared in proportion (equation 16), and
 * what whole chargers leave over goes to the best cars that still fit, at any site.
 */
public final class Division {

    private static final class Site {
        final SumsBySize given = new SumsBySize();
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
        List<Claim> claims = new ArrayList<>();
        histograms.forEach((name, histogram) -> {
            Site site = new Site(histogram.roomW());
            sites.put(name, site);
            for (Histogram.Bin bin : histogram.bins()) {
                claims.add(new Claim(site, bin));
            }
        });
        claims.sort((a, b) -> Integer.compare(b.bin.level(), a.bin.level()));
        new Division(limitW).serveLevels(claims);

        Map<String, Part> parts = new HashMap<>();
        sites.forEach((name, site) -> parts.put(name, site.given.asPart()));
        return parts;
    }

    private void serveLevels(List<Claim> claims) {
        int start = 0;
        for (int end = 1; end <= claims.size(); end++) {
            if (end == claims.size()
                    || claims.get(end).bin.level() != claims.get(start).bin.level()) {
                serve(claims.subList(start, end));
                start = end;
            }
        }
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
        long freeW = Math.min(atMostW, Math.min(leftW, claim.site.roomW));
        if (freeW >= ratedW) {
            long givenW = freeW / ratedW * ratedW;
            claim.site.given.add(ratedW, givenW);
            claim.site.roomW -= givenW;
            claim.unservedW -= givenW;
            leftW -= givenW;
        }
    }
}
