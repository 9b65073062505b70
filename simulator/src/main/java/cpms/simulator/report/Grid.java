package cpms.simulator.report;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table. A column whose cells begin with numbers is aligned to the right.
 *
 * @param emphasised the places of the rows that matter most
 */
public record Grid(String title, List<String> header, List<List<String>> rows, Set<Integer> emphasised, String note)
        implements Block {
    public Grid {
        if (rows.stream().anyMatch(row -> row.size() != header.size())) {
            throw new IllegalArgumentException("each row of '" + title + "' takes " + header.size() + " cells");
        }
    }

    public Grid(String title, List<String> header, List<List<String>> rows) {
        this(title, header, rows, Set.of(), "");
    }

    public Grid emphasising(int row) {
        Set<Integer> more = new HashSet<>(emphasised);
        more.add(row);
        return new Grid(title, header, rows, more, note);
    }

    public Grid noted(String text) {
        return new Grid(title, header, rows, emphasised, text);
    }

    /** For a terminal: the title, the aligned rows and the note, with no line end after the last. */
    public String text() {
        List<List<String>> lines =
                Stream.concat(Stream.of(header), rows.stream()).toList();
        List<String> formats = IntStream.range(0, header.size())
                .mapToObj(column -> {
                    int width = lines.stream()
                            .mapToInt(line -> line.get(column).length())
                            .reduce(1, Math::max);
                    return (isNumeric(column) ? "%" : "%-") + width + "s";
                })
                .toList();
        String format = String.join("  ", formats);
        Stream<String> body =
                lines.stream().map(line -> String.format(format, line.toArray()).stripTrailing());
        return Stream.concat(Stream.concat(Stream.of(title), body), Stream.of(note))
                .filter(line -> !line.isEmpty())
                .map(line -> line.replaceAll("\\p{Cc}", "?"))
                .collect(Collectors.joining("\n"));
    }

    boolean isNumeric(int column) {
        List<String> cells = rows.stream()
                .map(row -> row.get(column))
                .filter(cell -> !cell.isBlank())
                .toList();
        return 2 * cells.stream().filter(cell -> cell.matches("[-+<>]? ?\\d.*")).count() > cells.size();
    }
}
