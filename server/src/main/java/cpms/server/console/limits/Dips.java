package cpms.server.console.limits;

import cpms.core.limits.Cut;
import cpms.core.limits.LimitProfile;
import cpms.core.limits.LimitsAhead;
import cpms.core.limits.WeeklyPattern;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.stream.Stream;

/** Finds the few times at which a limit may be at its lowest, so that a year of slots need not be searched. */
final class Dips {
    private static final int WEEK_DAYS = 7;

    private Dips() {}

    /** The start of each cut, of the profile's lowest point, and of each weekly window in the coming week. */
    static Stream<Instant> after(Instant time, LimitsAhead.Layers layers) {
        Stream<Instant> cuts = layers.restrictions().cutsFrom(time).stream().map(Cut::start);
        Stream<Instant> profile = layers.profile().points().stream()
                .filter(point -> !point.start().isBefore(time))
                .min(Comparator.comparingLong(LimitProfile.Point::limitW))
                .map(LimitProfile.Point::start)
                .stream();
        return Stream.of(cuts, profile, openings(layers.restrictions().weekly(), time))
                .flatMap(times -> times)
                .filter(start -> !start.isBefore(time));
    }

    private static Stream<Instant> openings(WeeklyPattern weekly, Instant time) {
        LocalDate today = LocalDate.ofInstant(time, weekly.zone());
        return today.datesUntil(today.plusDays(WEEK_DAYS + 1))
                .flatMap(day -> weekly.windows().stream()
                        .filter(window -> window.days().contains(day.getDayOfWeek()))
                        .map(window ->
                                day.atTime(window.from()).atZone(weekly.zone()).toInstant()));
    }
}
