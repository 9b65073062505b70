package cpms.simulator.report;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ticks on whole hours, days, months or years of a zone, whichever gives few enough. */
final class TimeTicks {
    private static final int MOST = 9;

    private record Step(int count, ChronoUnit unit, String pattern) {
        double seconds() {
            return (double) count * unit.getDuration().toSeconds();
        }
    }

    private static final List<Step> STEPS = Stream.of(
                    IntStream.of(5, 15, 30).mapToObj(n -> new Step(n, ChronoUnit.MINUTES, "HH:mm")),
                    IntStream.of(1, 2, 3, 6, 12).mapToObj(n -> new Step(n, ChronoUnit.HOURS, "HH:mm")),
                    IntStream.of(1, 2, 7, 14).mapToObj(n -> new Step(n, ChronoUnit.DAYS, "d MMM")),
                    IntStream.of(1, 2, 3, 6).mapToObj(n -> new Step(n, ChronoUnit.MONTHS, "MMM uuuu")))
            .flatMap(steps -> steps)
            .toList();

    private TimeTicks() {}

    static List<Scale.Tick> between(double firstSecond, double lastSecond, ZoneId zone) {
        double least = (lastSecond - firstSecond) / MOST;
        int years = (int) Math.ceil(least / ChronoUnit.YEARS.getDuration().toSeconds());
        Step step = STEPS.stream()
                .filter(each -> each.seconds() >= least)
                .findFirst()
                .orElse(new Step(years, ChronoUnit.YEARS, "uuuu"));
        LocalDate day = LocalDate.ofInstant(Instant.ofEpochSecond((long) firstSecond), zone);
        LocalDate origin = step.unit().compareTo(ChronoUnit.MONTHS) < 0 ? day : day.withDayOfYear(1);
        return Stream.iterate(origin.atStartOfDay(), time -> time.plus(step.count(), step.unit()))
                .map(time -> time.atZone(zone))
                .map(time -> new Scale.Tick((double) time.toEpochSecond(), label(time.toLocalDateTime(), step)))
                .dropWhile(tick -> tick.value() < firstSecond)
                .takeWhile(tick -> tick.value() <= lastSecond)
                .distinct()
                .toList();
    }

    /** Among times of day, a midnight names the day that it begins. */
    private static String label(LocalDateTime time, Step step) {
        boolean newDay = step.unit().isTimeBased() && time.equals(time.truncatedTo(ChronoUnit.DAYS));
        return DateTimeFormatter.ofPattern(newDay ? "EEE d MMM" : step.pattern(), Locale.ENGLISH)
                .format(time);
    }
}
