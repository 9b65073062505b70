package cpms.simulator.visits;

import cpms.simulator.measure.Visit;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Works out the chargers that a session log implies, since a log seldom names them. */
public final class Seating {

    /** Keeps one car's stop and the next car's start apart. */
    private static final Duration TURNAROUND = Duration.ofMinutes(1);

    private Seating() {}

    /**
     * One charger and its cars.
     *
     * @param number counted from 1 at each site
     * @param visits in time order
     */
    public record Bay(String site, int number, long ratedW, List<Visit> visits) {}

    /** Seats the visits on as few chargers as will do, and lists those by site and number. */
    public static List<Bay> of(List<Visit> visits) {
        SortedMap<String, List<Bay>> sites = new TreeMap<>();
        visits.stream()
                .sorted(Comparator.comparing(Visit::arrival))
                .forEach(visit -> seat(visit, sites.computeIfAbsent(visit.site(), site -> new ArrayList<>())));
        return sites.values().stream()
                .flatMap(List::stream)
                .map(bay -> new Bay(bay.site(), bay.number(), bay.ratedW(), List.copyOf(bay.visits())))
                .toList();
    }

    /** In order of arrival, a charger is only added when all others are taken, so no seating has fewer. */
    private static void seat(Visit visit, List<Bay> bays) {
        for (Bay bay : bays) {
            Instant free = bay.visits().get(bay.visits().size() - 1).departure().plus(TURNAROUND);
            if (bay.ratedW() == visit.ratedW() && !free.isAfter(visit.arrival())) {
                bay.visits().add(visit);
                return;
            }
        }
        bays.add(new Bay(visit.site(), bays.size() + 1, visit.ratedW(), new ArrayList<>(List.of(visit))));
    }
}
