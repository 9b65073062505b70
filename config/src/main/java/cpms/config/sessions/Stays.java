package cpms.config.sessions;

import static cpms.config.InputException.quote;

import cpms.config.Durations;
import cpms.config.InputException;
import cpms.config.sessions.Column.Shape;
import cpms.config.text.Decimals;
import cpms.config.text.Heading;
import cpms.config.text.Table;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a column of durations, for a log that has no ends.
 *
 * @param unit that of bare numbers, if it is known
 */
record Stays(Column column, @Nullable DurationUnit unit, Decimals decimals) {
    static final String FLAG = "--duration-column";

    private static final Pattern PLAIN_NAME = Heading.words(
            "duration|\\w*dauer|duree|duracion|durata|\\w*duur|varighet|varaktighet|stay|dwell|length|elapsed|hh? mm");
    private static final Pattern NAME = Heading.words(
            "(?:charg\\w*|connect\\w*|plug\\w*(?: in)?|park\\w*|session|total) ?(?:time|hours|minutes|seconds)|time (?:connected|charging|plugged)|(?:lade|stand|park)zeit");
    private static final Pattern NO_STAY = Heading.words("idle|inactiv\\w*|wait\\w*|paus\\w*|block\\w*|overstay");
    private static final Pattern CHARGING = Heading.words("charg\\w*|lade\\w*|laad\\w*|active");
    private static final Pattern WHOLE_STAY = Heading.words("total\\w*|connect\\w*|plug\\w*|park\\w*|stay|dwell");
    private static final Pattern MINUTES_FIRST = Pattern.compile("(?<!h )\\bmm ss\\b");
    private static final Pattern CLOCK = Pattern.compile(
            "(?:(\\d{1,3})(?: ?d(?:ays?)?,? |\\.(?=\\d\\d:\\d\\d:)|:(?=\\d+:\\d+:\\d)))?(\\d{1,5}):(\\d\\d?)(?::(\\d\\d?)(?:\\.\\d+)?)?(?: ?h)?");
    private static final Pattern UNIT_WORD =
            Pattern.compile("(?<![a-z])(?:(d)ays?|(h)(?:ours?|rs?)|(m)in(?:ute)?s?|(s)ec(?:ond)?s?)\\.?,?");

    /** The time that a car was plugged in beats the time that it charged. */
    static Optional<Column> columnIn(Columns columns, LogOptions options) {
        String given = options.durationColumn();
        if (given != null) {
            return Optional.of(columns.named(given, FLAG));
        }
        List<Column> rivals = rivals(columns);
        if (rivals.size() > 1) {
            throw columns.error(
                    "the duration could be any of %s; choose with %s".formatted(Columns.listed(rivals), FLAG));
        }
        return rivals.stream().findFirst();
    }

    /** Whether one column has the whole length of each stay, in a known unit. */
    static boolean areWholeIn(Columns columns) {
        List<Column> rivals = rivals(columns);
        return rivals.size() == 1
                && rivals.get(0).heading().has(WHOLE_STAY)
                && !rivals.get(0).heading().has(CHARGING)
                && (rivals.get(0).shape() != Shape.NUMBER
                        || unitOf(rivals.get(0)).isPresent());
    }

    static Stays of(Table table, Columns columns, Column column, LogOptions options) {
        Optional<DurationUnit> unit =
                Optional.ofNullable(options.durationUnit()).or(() -> unitOf(column));
        if (unit.isEmpty() && column.shape() == Shape.NUMBER) {
            throw columns.error(
                    "the column %s names no unit; add --duration-unit s, min or h".formatted(quote(column.name())));
        }
        return new Stays(column, unit.orElse(null), options.decimals(table, column.sample().stream()));
    }

    /** Whether a heading can mean nothing but a duration. */
    static boolean isPlainlyNamedBy(Heading heading) {
        return heading.has(PLAIN_NAME);
    }

    boolean isChargingTime() {
        return column.heading().has(CHARGING);
    }

    Optional<Duration> read(String cell, int line) {
        if (unit == null || !Decimals.matches(cell)) {
            return spelled(
                    cell,
                    cell.indexOf(':') == cell.lastIndexOf(':')
                            && column.heading().has(MINUTES_FIRST));
        }
        int seconds = unit.seconds;
        return decimals.read(cell, line).map(count -> Duration.ofSeconds((int) (0.5 + count.doubleValue() * seconds)));
    }

    private static List<Column> rivals(Columns columns) {
        List<Column> named = columns.all().stream()
                .filter(column -> isPlainlyNamedBy(column.heading())
                        || (column.heading().has(NAME) && !isATimeOfDay(column, columns)))
                .filter(column -> !column.heading().has(NO_STAY) && !Role.isNotWhatHappened(column.heading()))
                .filter(column -> column.shape() == Shape.NUMBER
                        || column.sample().stream()
                                .anyMatch(cell -> spelled(cell, false).isPresent()))
                .toList();
        return Columns.prefer(
                Columns.prefer(named, column -> !column.heading().has(CHARGING)),
                column -> column.heading().has(WHOLE_STAY));
    }

    /** A "connected time" is when the car came, if no other column says so. */
    private static boolean isATimeOfDay(Column column, Columns columns) {
        return column.shape() == Shape.TIME
                && Role.START.rank(column.heading()) > 0
                && columns.all().stream()
                        .filter(other -> other.index() != column.index())
                        .noneMatch(other -> other.shape() == Shape.TIME
                                ? Role.START.isMentionedIn(other.heading())
                                : other.shape() == Shape.DATE_AND_TIME && !other.hasOnlyDays());
    }

    private static Optional<DurationUnit> unitOf(Column column) {
        return Stream.of(DurationUnit.values())
                .filter(unit -> column.heading().has(unit.words))
                .findFirst();
    }

    /** Such as 26:05:00, 1 days 02:05:00, 2h5m0s, 2 hours 5 min or PT2H5M. */
    private static Optional<Duration> spelled(String cell, boolean minutesFirst) {
        String text = cell.toLowerCase(Locale.ROOT);
        Matcher clock = CLOCK.matcher(minutesFirst ? "0:" + text : text);
        try {
            return Optional.of(Durations.parse(
                    clock.matches()
                            ? clock.replaceFirst("0$1d$2h$3m0$4s")
                            : UNIT_WORD.matcher(text).replaceAll("$1$2$3$4").replaceFirst("^p(\\d+d)?t", "$1")));
        } catch (InputException e) {
            return Optional.empty();
        }
    }
}
