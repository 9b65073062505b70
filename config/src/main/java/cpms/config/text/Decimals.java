package cpms.config.text;

import static cpms.config.InputException.quote;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the numbers of one column. Whether 1.234 is about one or about a thousand is for the other values to show. */
public final class Decimals {
    private static final int LONGEST = 60;
    private static final Pattern HUNDREDS = Pattern.compile("\\d{3}");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    private enum Mark {
        POINT('.', ','),
        COMMA(',', '.');

        private final char symbol;
        private final Pattern form;

        Mark(char symbol, char thousands) {
            this.symbol = symbol;
            this.form = Pattern.compile(
                    "[-+]?(?=[%s]?\\d)(?:(?!.*[eE])[1-9]\\d{0,2}(?:[%s '’]\\d{3})+|\\d*)(?:[%s]\\d*)?(?:[eE][-+]?\\d\\d?)?"
                            .formatted(symbol, thousands, symbol));
        }

        Optional<BigDecimal> read(String cell) {
            if (cell.length() > LONGEST || !form.matcher(cell).matches()) {
                return Optional.empty();
            }
            StringBuilder plain = new StringBuilder();
            for (int i = 0; i < cell.length(); i++) {
                char c = cell.charAt(i);
                if (c == symbol || ".,'’ ".indexOf(c) < 0) {
                    plain.append(c == symbol ? '.' : c);
                }
            }
            return Optional.of(new BigDecimal(plain.toString()));
        }
    }

    private final Text text;
    private final Set<Mark> inUse;
    private final String cure;

    private Decimals(Text text, Set<Mark> inUse, String cure) {
        this.text = text;
        this.inUse = inUse;
        this.cure = cure;
    }

    /** Learns the decimal mark from a column's cells. The cure is offered when they leave it in doubt. */
    public static Decimals of(Table table, Stream<String> cells, String cure) {
        return new Decimals(table.text(), marksShown(table, cells), cure);
    }

    /**
     * For a column that traces a curve, among others that do. Where its own cells leave the mark in doubt, those of the
     * others may show it, and so may a curve that goes from 987 to 1.012.
     */
    public static Decimals ofCurve(
            Table table, List<String> curve, Supplier<Stream<List<String>>> allCurves, String cure) {
        Set<Mark> seen = marksShown(table, curve.stream());
        if (seen.isEmpty() && curve.stream().anyMatch(GROUPED.asMatchPredicate())) {
            seen = marksShown(table, allCurves.get().flatMap(List::stream));
            if (seen.isEmpty()) {
                seen = allCurves.get().flatMap(Decimals::marksAtAThousand).collect(Collectors.toSet());
            }
        }
        return new Decimals(table.text(), seen, cure);
    }

    /** The decimal marks under which neighbours on either side of a thousand are within a factor of two. */
    private static Stream<Mark> marksAtAThousand(List<String> curve) {
        return IntStream.range(1, curve.size())
                .boxed()
                .flatMap(i -> Stream.concat(
                        markBetween(curve.get(i - 1), curve.get(i)), markBetween(curve.get(i), curve.get(i - 1))));
    }

    private static Stream<Mark> markBetween(String plain, String grouped) {
        if (!HUNDREDS.matcher(plain).matches() || !GROUPED.matcher(grouped).matches()) {
            return Stream.empty();
        }
        Mark mark = grouped.contains(".") ? Mark.COMMA : Mark.POINT;
        return mark
                .read(grouped)
                .filter(value -> value.abs().intValue() <= 2 * Integer.parseInt(plain))
                .map(value -> mark)
                .stream();
    }

    private static Set<Mark> marksShown(Table table, Stream<String> cells) {
        Set<Mark> seen = EnumSet.noneOf(Mark.class);
        Set<Mark> written = EnumSet.noneOf(Mark.class);
        cells.filter(cell -> cell.contains(".") || cell.contains(",")).forEach(cell -> {
            written.add(cell.contains(",") ? Mark.COMMA : Mark.POINT);
            List<Mark> marks = marksThatRead(cell);
            if (marks.size() == 1) {
                seen.addAll(marks);
            }
        });
        if (seen.isEmpty() && table.impliesDecimalPoint() && !written.contains(Mark.COMMA)) {
            seen.add(Mark.POINT);
        }
        return seen;
    }

    /** For a column whose decimal mark, a point or a comma, is known. */
    public static Decimals withMark(Table table, char mark) {
        return new Decimals(table.text(), EnumSet.of(mark == ',' ? Mark.COMMA : Mark.POINT), "");
    }

    /** With this decimal mark, unless the cells have shown one. */
    public Decimals orElse(char mark) {
        return inUse.isEmpty() ? new Decimals(text, EnumSet.of(mark == ',' ? Mark.COMMA : Mark.POINT), cure) : this;
    }

    public static boolean matches(String cell) {
        return !marksThatRead(cell).isEmpty();
    }

    /** Empty if the cell is not a number. */
    public Optional<BigDecimal> read(String cell, int line) {
        Optional<BigDecimal> withPoint = Mark.POINT.read(cell);
        Optional<BigDecimal> withComma = Mark.COMMA.read(cell);
        if (withPoint.isEmpty() || withComma.isEmpty() || withPoint.get().compareTo(withComma.get()) == 0) {
            return withPoint.or(() -> withComma);
        }
        if (inUse.size() != 1) {
            throw text.error(
                    line, "%s could be %s or %s; %s".formatted(quote(cell), withPoint.get(), withComma.get(), cure));
        }
        return inUse.contains(Mark.POINT) ? withPoint : withComma;
    }

    private static List<Mark> marksThatRead(String cell) {
        return Stream.of(Mark.values())
                .filter(mark -> mark.read(cell).isPresent())
                .toList();
    }
}
