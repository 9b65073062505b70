package cpms.simulator.visits;

import cpms.simulator.measure.Visit;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Iterator;
import java.util.SplittableRandom;

/** The cars of one charger, one after another without end. The same seed gives the same cars. */
public final class MadeUpVisits implements Iterator<Visit> {

    /** How likely a free charger is to get a car in each hour of the day: commuters at 8, residents from 16 to 21. */
    private static final double[] ARRIVAL_CHANCE = {
        .04, .02, .02, .02, .02, .05, .15, .35, .45, .30, .20, .20,
        .25, .20, .20, .35, .55, .65, .60, .50, .40, .30, .20, .10
    };

    private static final int EVENING_HOUR = 16;
    private static final int MORNING_HOUR = 7;
    private static final double MEDIAN_DAY_STAY_HOURS = 4;
    private static final double MEDIAN_NEED_WH = 11_000;
    private static final double HIGHEST_NEED_WH = 60_000;
    private static final double SHORTEST_STAY_HOURS = 0.5;
    private static final double SHORTEST_GAP_HOURS = 0.1;

    /** Real cars stay longer than they need to charge, which is what leaves a scheduler room. */
    private static final double BUSIEST_PART_OF_STAY = 0.8;

    private static final double LOWEST_SCALE = 0.001;
    private static final double SECONDS_PER_HOUR = 3600;

    private final String site;
    private final long ratedW;
    private final Instant start;
    private final double startHour;
    private final double scale;
    private final SplittableRandom random;

    /** Hours from the midnight before the start, on the unscaled clock. */
    private double hour;

    private boolean carIsDue;

    /**
     * Begins with a free charger at {@code start}.
     *
     * @param zone where the daily pattern holds
     * @param scale 1 for lifelike stays; less shrinks stays, gaps, needs and the day itself alike, down to 0.001
     */
    public MadeUpVisits(String site, long ratedW, Instant start, ZoneId zone, double scale, long seed) {
        if (!(scale >= LOWEST_SCALE && scale <= 1)) {
            throw new IllegalArgumentException("the scale must lie between " + LOWEST_SCALE + " and 1: " + scale);
        }
        this.site = site;
        this.ratedW = ratedW;
        this.start = start;
        this.scale = scale;
        this.random = new SplittableRandom(seed);
        this.startHour = LocalTime.ofInstant(start, zone).toSecondOfDay() / SECONDS_PER_HOUR;
        this.hour = startHour;
    }

    /** Like the constructor, but the first car is there at {@code start}. */
    public static MadeUpVisits firstAt(Instant start, long ratedW, ZoneId zone, double scale, long seed) {
        MadeUpVisits visits = new MadeUpVisits(LoggedVisits.ONLY_SITE, ratedW, start, zone, scale, seed);
        visits.carIsDue = true;
        return visits;
    }

    @Override
    public boolean hasNext() {
        return true;
    }

    @Override
    public Visit next() {
        if (!carIsDue) {
            awaitCar();
        }
        carIsDue = false;
        Instant arrival = now();
        double stayHours = Math.max(SHORTEST_STAY_HOURS, stayHours());
        hour += stayHours;
        double wantedWh = Math.min(HIGHEST_NEED_WH, skewedAround(MEDIAN_NEED_WH));
        double needWh = Math.min(wantedWh, BUSIEST_PART_OF_STAY * stayHours * ratedW);
        return new Visit(site, arrival, now(), (long) Math.ceil(needWh * scale), ratedW);
    }

    private void awaitCar() {
        hour += SHORTEST_GAP_HOURS;
        while (random.nextDouble() >= ARRIVAL_CHANCE[(int) (hour % 24)]) {
            hour++;
        }
        hour += random.nextDouble();
    }

    private double stayHours() {
        double hourOfDay = hour % 24;
        return hourOfDay < EVENING_HOUR
                ? skewedAround(MEDIAN_DAY_STAY_HOURS)
                : 24 - hourOfDay + MORNING_HOUR + random.nextGaussian();
    }

    private double skewedAround(double median) {
        return median * Math.exp(random.nextGaussian() / 2);
    }

    private Instant now() {
        return start.plusSeconds(Math.round((hour - startHour) * SECONDS_PER_HOUR * scale));
    }
}
