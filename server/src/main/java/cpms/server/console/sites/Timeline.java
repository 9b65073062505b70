package cpms.server.console.sites;

import cpms.core.time.Stretches;
import cpms.core.time.Times;
import cpms.server.console.cars.ParkedCar;
import cpms.server.console.frame.LocalTimes;
import cpms.server.console.frame.Markup;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The hours ahead, on which a site's cars' turns are drawn. Places are percentages of its width. */
public record Timeline(LocalTimes times, Instant end) {
    private static final Duration SHORTEST = Duration.ofHours(3);
    private static final Duration LONGEST = Duration.ofHours(24);
    private static final int MOST_TICKS = 6;
    private static final List<Integer> TICK_HOURS = List.of(1, 2, 3, 4, 6);

    /** A turn. */
    public record Bar(String x, String width, String label) {}

    /** A whole hour. */
    public record Tick(String x, String label) {}

    /** Long enough to show when each of the cars leaves. */
    static Timeline of(List<ParkedCar> cars, LocalTimes times) {
        Instant last = cars.stream()
                .map(car -> car.need().departure())
                .reduce(times.now().plus(SHORTEST), Times::later);
        return new Timeline(
                times, Times.earlier(last, times.now().plus(LONGEST)).plus(Duration.ofMinutes(30)));
    }

    public List<Tick> ticks() {
        long hours = Duration.between(times.now(), end).toHours();
        int step = TICK_HOURS.stream()
                .filter(each -> hours / each <= MOST_TICKS)
                .findFirst()
                .orElseThrow();
        ZonedDateTime first = times.now().atZone(times.zone()).truncatedTo(ChronoUnit.HOURS);
        return Stream.iterate(first, hour -> part(hour.toInstant()) < 0.96, hour -> hour.plusHours(1))
                .filter(hour -> hour.getHour() % step == 0 && part(hour.toInstant()) > 0.1)
                .map(hour -> new Tick(x(hour.toInstant()), times.clock(hour.toInstant())))
                .toList();
    }

    public List<Bar> bars(ParkedCar car) {
        return Stretches.of(car.bay().outlet().plan()).from(times.now()).before(end).list().stream()
                .map(turn -> new Bar(
                        x(turn.start()),
                        Markup.percent(part(turn.end()) - part(turn.start()), 1),
                        times.moment(turn.start()) + " to " + times.ending(turn.end())))
                .toList();
    }

    /** For those who cannot see the bars. */
    public String describe(ParkedCar car) {
        List<Bar> bars = bars(car);
        return bars.isEmpty()
                ? "No turns are planned"
                : bars.stream().map(Bar::label).collect(Collectors.joining(", ", "Turns: ", ""));
    }

    public boolean shows(Instant time) {
        return time.isAfter(times.now()) && time.isBefore(end);
    }

    public String x(Instant time) {
        return Markup.percent(part(time), 1);
    }

    private double part(Instant time) {
        return (double) Duration.between(times.now(), time).toSeconds()
                / Duration.between(times.now(), end).toSeconds();
    }
}
