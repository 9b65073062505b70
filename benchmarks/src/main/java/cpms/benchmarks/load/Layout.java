package cpms.benchmarks.load;

import java.util.Locale;

/** Chargers spread evenly over sites. There is room for half of the cars in all, and for three quarters at any site. */
public record Layout(int chargers, int sites) {
    public Layout {
        if (sites < 1 || chargers % sites != 0 || chargers / sites < 4) {
            throw new IllegalArgumentException(
                    chargers + " chargers cannot be spread evenly over " + sites + " sites, with at least 4 at each");
        }
    }

    public static String chargerId(int charger) {
        return "C" + charger;
    }

    public int perSite() {
        return chargers / sites;
    }

    public long limitW() {
        return chargers / 2 * Fleet.RATED_W;
    }

    public long siteLimitW() {
        return Math.min(limitW(), perSite() * 3 / 4 * Fleet.RATED_W);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%,d chargers at %d site%s", chargers, sites, sites == 1 ? "" : "s");
    }
}
