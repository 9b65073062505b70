package cpms.config.profiles;

import static cpms.config.InputException.quote;

import cpms.config.profiles.Column.Shape;
import cpms.config.text.Heading;
import cpms.config.text.Row;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Picks one curve from a file that has a row for each of several, such as import and export, at every time. */
final class Series {
    private static final int MOST = 50;
    private static final Pattern DRAWN = Heading.words(
            "import\\w*|consum\\w*|consommation|cons|offtake|\\w*bezug|verbrauch|afname|verbruik|levering|forbruk|uttag|prelievo|soutirage");
    private static final Pattern NOT_DRAWN = Heading.words(
            "export\\w*|inject\\w*|feed ?in|produ[ck]\\w*|prod|generat\\w*|\\w*einspeisung|erzeugung|terug\\w*|immissione|reactive|blind\\w*|k?varh?|gas");
    private static final Pattern ID = Pattern.compile("\\d{5,}");

    private Series() {}

    /** The same grid, if it has one curve and none is wanted by name. */
    static Grid chosen(Grid grid, @Nullable String wanted, Remarks remarks) {
        List<Column> labelled = grid.columns().stream()
                .filter(column ->
                        column.shape() == Shape.OTHER || (column.shape() == Shape.NUMBER && column.allMatch(ID)))
                .filter(column -> labels(grid, column).size() <= MOST)
                .filter(column -> wanted != null || labels(grid, column).size() > 1)
                .sorted(Comparator.comparing(column -> column.shape() == Shape.NUMBER))
                .toList();
        if (wanted != null) {
            return named(grid, labelled, wanted);
        } else if (labelled.isEmpty()) {
            return grid;
        }
        int[] times = timesOf(grid);
        int repeats = repeats(grid, times, row -> "");
        if (4 * repeats < times.length) {
            return grid;
        }
        // A few times repeat within each curve, when the clocks go back.
        return labelled.stream()
                .filter(column -> 10 * repeats(grid, times, row -> row.cell(column.index())) < repeats)
                .findFirst()
                .map(column -> drawn(grid, column, remarks))
                .orElse(grid);
    }

    /** What a building draws is what a limit is about. Leaving out what it feeds in errs on the safe side. */
    private static Grid drawn(Grid grid, Column column, Remarks remarks) {
        List<String> all = labels(grid, column);
        List<String> possible =
                all.stream().filter(label -> !new Heading(label).has(NOT_DRAWN)).toList();
        List<String> named =
                possible.stream().filter(label -> new Heading(label).has(DRAWN)).toList();
        List<String> taken = named.isEmpty() && possible.size() == 1 ? possible : named;
        if (!taken.isEmpty()) {
            Grid curve = grid.keeping(row -> taken.contains(row.cell(column.index())));
            if (10 * repeats(curve, timesOf(curve), row -> "") < curve.rows().size()) {
                remarks.changed(
                        "only the rows of " + quote(taken) + " were read; for others, add series= with their name");
                return curve;
            }
        }
        throw grid.error("each time has a row for more than one curve; add series= with one of " + quote(all));
    }

    /** By a whole label, else by some of its words. */
    private static Grid named(Grid grid, List<Column> labelled, String wanted) {
        String words = " " + new Heading(wanted).plain() + " ";
        List<Predicate<String>> tests =
                List.of(wanted::equalsIgnoreCase, label -> (" " + new Heading(label).plain() + " ").contains(words));
        for (Predicate<String> test : tests) {
            for (Column column : labelled) {
                List<String> taken = labels(grid, column).stream().filter(test).toList();
                if (!taken.isEmpty()) {
                    return grid.keeping(row -> taken.contains(row.cell(column.index())));
                }
            }
        }
        List<String> all = labelled.stream()
                .flatMap(column -> labels(grid, column).stream())
                .toList();
        throw grid.error("no row is of the series " + quote(wanted) + "; leave that out"
                + (all.isEmpty() ? "" : ", or add series= with one of " + quote(all)));
    }

    private static List<String> labels(Grid grid, Column column) {
        return grid.rows().stream()
                .map(row -> row.cell(column.index()))
                .distinct()
                .limit(MOST + 1L)
                .toList();
    }

    /** A number for each row, which is the same for rows of the same time. */
    private static int[] timesOf(Grid grid) {
        List<TimeSource> sources = TimeSource.allIn(grid);
        Map<String, Integer> numbers = new HashMap<>();
        return IntStream.range(0, grid.rows().size())
                .map(i -> numbers.computeIfAbsent(
                        sources.stream()
                                .map(source -> source.cells().get(i).from())
                                .collect(Collectors.joining("\n")),
                        time -> i))
                .toArray();
    }

    private static int repeats(Grid grid, int[] times, Function<Row, String> label) {
        Map<String, BitSet> seen = new HashMap<>();
        for (int i = 0; i < times.length; i++) {
            seen.computeIfAbsent(label.apply(grid.rows().get(i)), curve -> new BitSet())
                    .set(times[i]);
        }
        return times.length
                - seen.values().stream().mapToInt(BitSet::cardinality).sum();
    }
}
