package cpms.config.tags;

import static cpms.config.InputException.quote;

import cpms.config.text.Heading;
import cpms.config.text.Row;
import cpms.config.text.Table;
import cpms.config.text.Text;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Which column of a file holds what.
 *
 * @param header the row of headings, which has line 0 in a bare list of ids
 * @param standings the columns that say whether a tag is blocked, by their places
 */
record TagColumns(Row header, Map<TagField, Integer> places, Map<Integer, Standing> standings) {
    private static final int MOST_TITLE_ROWS = 20;
    private static final int MAX_COLUMNS = 200;

    static boolean areIn(Table table) {
        return table.head(MOST_TITLE_ROWS).stream().flatMap(Row::cells).anyMatch(TagColumns::namesTheId);
    }

    static TagColumns of(Table table) {
        List<Row> head = table.head(MOST_TITLE_ROWS);
        if (head.isEmpty()) {
            throw table.text().error("there are no tags in it; with curl, send a file as --data-binary @tags.csv");
        }
        Optional<Row> header = head.stream()
                .filter(row -> row.cells().anyMatch(TagColumns::namesTheId))
                .max(Comparator.comparingLong(
                        row -> row.cells().filter(TagColumns::isKnown).count()));
        if (header.isPresent()) {
            return under(header.get(), table);
        }
        // A first line with no digit is more likely a heading that we do not know than a tag.
        if (head.stream().allMatch(row -> row.width() == 1)
                && head.get(0).cell(0).matches("\\S*\\d\\S*")) {
            return new TagColumns(new Row(0, List.of("id")), Map.of(TagField.ID, 0), Map.of());
        }
        throw table.text()
                .error(
                        head.get(0).line(),
                        "no column is headed id; begin with a line like id,blocked,expiresAt,group,priority,energyKwh,stay");
    }

    /** Whether a row holds a tag. Files that were joined repeat their headings, and pasted ones may have rules or fences. */
    boolean isData(Row row) {
        return row.line() > header.line()
                && !cell(row, TagField.ID).equalsIgnoreCase(cell(header, TagField.ID))
                && !row.cells().allMatch(cell -> cell.matches("[-=_`]*"));
    }

    /** Empty if the file has no such column. */
    String cell(Row row, TagField field) {
        Integer place = places.get(field);
        return place == null ? "" : row.cell(place);
    }

    Heading heading(TagField field) {
        return new Heading(cell(header, field));
    }

    List<String> ignored() {
        return IntStream.range(0, header.width())
                .filter(place -> !standings.containsKey(place) && !places.containsValue(place))
                .mapToObj(header::cell)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private static TagColumns under(Row header, Table table) {
        Text text = table.text();
        if (header.width() > MAX_COLUMNS) {
            throw text.error(header.line(), "there are more than " + MAX_COLUMNS + " columns; remove some");
        }
        List<Row> rows = table.head(MOST_TITLE_ROWS + TagFile.MAX_TAGS).stream()
                .filter(row -> row.line() > header.line())
                .toList();
        // Beside a column of tags, one that is only called id holds some other system's row numbers.
        boolean hasBetterId = header.cells().anyMatch(name -> namesTheId(name) && !name.equalsIgnoreCase("id"));
        Map<TagField, Integer> places = new EnumMap<>(TagField.class);
        Map<Integer, Standing> standings = new TreeMap<>();
        for (int place = 0; place < header.width(); place++) {
            Heading heading = new Heading(header.cell(place));
            Optional<TagField> field = TagField.under(heading).filter(named -> named != TagField.BLOCKED);
            if (field.isPresent() && !(hasBetterId && heading.name().equalsIgnoreCase("id"))) {
                Integer first = places.putIfAbsent(field.get(), place);
                if (first != null) {
                    throw text.error(
                            header.line(),
                            "%s and %s could both be the %s; rename or remove one"
                                    .formatted(
                                            quote(header.cell(first)),
                                            quote(heading.name()),
                                            field.get().key()));
                }
            } else {
                int column = place;
                Standing.of(heading, rows.stream().map(row -> row.cell(column)))
                        .ifPresent(standing -> standings.put(column, standing));
            }
        }
        return new TagColumns(header, places, standings);
    }

    private static boolean namesTheId(String name) {
        return TagField.under(new Heading(name)).equals(Optional.of(TagField.ID));
    }

    private static boolean isKnown(String name) {
        return TagField.under(new Heading(name)).isPresent();
    }
}
