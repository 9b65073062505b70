package cpms.config.sessions;

import cpms.config.sessions.Column.Shape;
import cpms.config.text.Heading;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where a session's energy is written.
 *
 * @param energy the energy, or the meter's reading at the end
 */
record EnergyColumns(Column energy, @Nullable Column meterAtStart) {
    /** What names a part of the energy, or an amount at the meter that may be a reading. */
    private static final Pattern PART = Heading.words(
            "solar|pv|sonne\\w*|green|grid|netz\\w*|renewable|peak|offpeak|discharged|export\\w*|returned|meter|cumul\\w*|lifetime");

    private static final Pattern NO_ENERGY = Heading.words(
            "id|nr|no|number|index|connector|port|socket|zip|post\\w*|lat\\w*|lon\\w*|time|hours?|min\\w*|se[ck]\\w*|day|month|year"
                    + "|power|[km]?w|a|amps?|v|volt\\w*|soc|km|miles?|amount|betrag|montant|paid|revenue|count");
    private static final int FEWEST_FOR_A_TREND = 4;

    static EnergyColumns in(Columns columns, TimeColumns start, LogOptions options) {
        String given = options.energyColumn();
        if (given != null) {
            Column column = columns.named(given, Role.ENERGY.flag());
            if (column.shape() != Shape.NUMBER) {
                throw columns.wrongShape(column, Role.ENERGY, "numbers");
            }
            return new EnergyColumns(column, null);
        }
        List<Column> numbers = columns.shaped(Shape.NUMBER);
        List<Column> named = numbers.stream()
                .filter(column -> Role.ENERGY.rank(column.heading()) > 0)
                .toList();
        List<Column> rivals = Columns.surest(
                Role.ENERGY, Columns.prefer(named, column -> !column.heading().has(PART)));
        return columns.only(Role.ENERGY, Columns.prefer(rivals, column -> !growsWithTime(column, start)))
                .map(column -> new EnergyColumns(column, null))
                .or(() -> betweenReadings(numbers))
                .or(() -> unnamed(numbers, start)
                        .map(column -> new EnergyColumns(columns.guess(Role.ENERGY, column), null)))
                .orElseThrow(() -> columns.notFound(Role.ENERGY));
    }

    String name() {
        return meterAtStart == null ? energy.name() : energy.name() + " - " + meterAtStart.name();
    }

    private static Optional<EnergyColumns> betweenReadings(List<Column> numbers) {
        List<Column> readings = numbers.stream()
                .filter(column ->
                        column.heading().has(Role.METER) && !column.heading().has(NO_ENERGY))
                .toList();
        List<Column> starts = readings.stream()
                .filter(column -> Role.START.isMentionedIn(column.heading()))
                .toList();
        List<Column> ends = readings.stream()
                .filter(column -> Role.END.isMentionedIn(column.heading()))
                .toList();
        return starts.size() == 1 && ends.size() == 1 && !starts.equals(ends)
                ? Optional.of(new EnergyColumns(ends.get(0), starts.get(0)))
                : Optional.empty();
    }

    /** The only numbers that have a unit of energy, or else the only ones that are not plainly something else. */
    private static Optional<Column> unnamed(List<Column> numbers, TimeColumns start) {
        List<Column> rivals =
                Columns.prefer(numbers, column -> column.sample().stream().anyMatch(Energies::hasUnit)).stream()
                        .filter(column ->
                                column.sample().stream().anyMatch(Energies::hasUnit) || mayBeEnergy(column.heading()))
                        .toList();
        rivals = Columns.prefer(rivals, column -> !growsWithTime(column, start) && !isAnId(column));
        return rivals.size() == 1 && !isAnId(rivals.get(0)) ? Optional.of(rivals.get(0)) : Optional.empty();
    }

    private static boolean mayBeEnergy(Heading heading) {
        return !heading.has(NO_ENERGY)
                && !Role.isNotWhatHappened(heading)
                && !Stays.isPlainlyNamedBy(heading)
                && Role.START.rank(heading) + Role.END.rank(heading) == 0;
    }

    /** Whole numbers that count the rows, or that keep to a few values as connectors and stations do. */
    private static boolean isAnId(Column column) {
        List<String> sample = column.sample();
        if (sample.size() < FEWEST_FOR_A_TREND || !sample.stream().allMatch(cell -> cell.matches("\\d{1,18}"))) {
            return false;
        }
        return 2 * Set.copyOf(sample).size() <= sample.size()
                || IntStream.range(1, sample.size())
                        .allMatch(
                                i -> Math.abs(Long.parseLong(sample.get(i)) - Long.parseLong(sample.get(i - 1))) == 1);
    }

    /** A meter's readings never fall from one session to the next. */
    private static boolean growsWithTime(Column column, TimeColumns start) {
        SortedMap<LocalDateTime, Double> byStart = new TreeMap<>();
        for (int i = 0; i < column.sample().size(); i++) {
            String number = column.sample().get(i).replace(',', '.');
            if (number.matches("\\d+(?:\\.\\d+)?")) {
                start.sampled(i).ifPresent(time -> byStart.put(time, Double.valueOf(number)));
            }
        }
        List<Double> values = List.copyOf(byStart.values());
        return values.size() >= FEWEST_FOR_A_TREND
                && IntStream.range(1, values.size()).allMatch(i -> values.get(i) > values.get(i - 1));
    }
}
