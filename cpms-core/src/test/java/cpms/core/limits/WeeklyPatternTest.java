package cpms.core.limits;

import static java.time.DayOfWeek.FRIDAY;
import static java.time.DayOfWeek.SATURDAY;
import static java.time.DayOfWeek.SUNDAY;
import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.time.Slot;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WeeklyPatternTest {
    private static final ZoneId OSLO = ZoneId.of("Europe/Oslo");

    @Test
    void windowPastMidnightBelongsToTheDayOnWhichItBegins() {
        assertThat(hoursInForce(FRIDAY, "22:00", "02:00", "2026-03-12T00:00:00Z"))
                .containsExactly("03-13T22:00+01:00", "03-13T23:00+01:00", "03-14T00:00+01:00", "03-14T01:00+01:00");
    }

    @Test
    void wholeDayIsAsLongAsTheClocksMakeIt() {
        assertThat(hoursInForce(SUNDAY, "00:00", "00:00", "2026-03-27T00:00:00Z"))
                .hasSize(23);
        assertThat(hoursInForce(SUNDAY, "00:00", "00:00", "2086-10-25T00:00:00Z"))
                .hasSize(25);
    }

    @Test
    void hourThatIsRepeatedCountsTwiceAndOneThatIsSkippedNotAtAll() {
        assertThat(hoursInForce(SUNDAY, "02:10", "02:20", "2026-10-23T00:00:00Z"))
                .containsExactly("10-25T02:00+02:00", "10-25T02:00+01:00");
        assertThat(hoursInForce(SUNDAY, "02:10", "02:20", "2026-03-27T00:00:00Z"))
                .isEmpty();
        assertThat(hoursInForce(SATURDAY, "23:00", "04:00", "2026-03-27T00:00:00Z"))
                .hasSize(4)
                .endsWith("03-29T03:00+02:00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Europe/Oslo", "America/Santiago", "Australia/Lord_Howe"})
    void slotGetsTheLowestOfItsMinutesAroundChangesOfTheClocks(String name) {
        ZoneId zone = ZoneId.of(name);
        Random random = new Random(1);
        for (int run = 0; run < 300; run++) {
            List<WeeklyPattern.Window> windows = Stream.generate(() -> new WeeklyPattern.Window(
                            Set.of(DayOfWeek.of(random.nextInt(5, 8))),
                            LocalTime.MIDNIGHT.plusMinutes(random.nextInt(-120, 240)),
                            LocalTime.MIDNIGHT.plusMinutes(random.nextInt(-120, 240)),
                            random.nextInt(1000)))
                    .limit(3)
                    .toList();
            Instant change = zone.getRules()
                    .nextTransition(Instant.parse("2026-01-01T00:00:00Z").plus(Duration.ofDays(run)))
                    .getInstant();
            Slot slot = Slot.containing(
                    change.plusSeconds(random.nextInt(-20_000, 20_000)), Duration.ofMinutes(random.nextInt(1, 200)));

            long lowestW = Stream.iterate(slot.start(), slot.end()::isAfter, minute -> minute.plusSeconds(60))
                    .flatMap(minute -> windows.stream().filter(window -> holds(window, minute.atZone(zone))))
                    .mapToLong(WeeklyPattern.Window::limitW)
                    .min()
                    .orElse(LimitProfile.MAX_W);
            assertThat(new WeeklyPattern(zone, windows).lowestW(slot))
                    .as("%s in %s", windows, slot)
                    .isEqualTo(lowestW);
        }
    }

    private static boolean holds(WeeklyPattern.Window window, ZonedDateTime time) {
        boolean hasBegun = window.days().contains(time.getDayOfWeek())
                && !time.toLocalTime().isBefore(window.from());
        boolean isBeforeEnd = time.toLocalTime().isBefore(window.to());
        return window.from().isBefore(window.to())
                ? hasBegun && isBeforeEnd
                : hasBegun
                        || (isBeforeEnd
                                && window.days().contains(time.getDayOfWeek().minus(1)));
    }

    /** Among the hours of four days, those that a window touches. */
    private static List<String> hoursInForce(DayOfWeek day, String from, String to, String start) {
        WeeklyPattern pattern = new WeeklyPattern(
                OSLO, List.of(new WeeklyPattern.Window(Set.of(day), LocalTime.parse(from), LocalTime.parse(to), 5)));
        return Stream.iterate(Slot.containing(Instant.parse(start), Duration.ofHours(1)), Slot::next)
                .limit(96)
                .filter(slot -> pattern.lowestW(slot) == 5)
                .map(slot ->
                        OffsetDateTime.ofInstant(slot.start(), OSLO).toString().substring("2026-".length()))
                .toList();
    }
}
