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
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which column of a file holds what.
 *
 * @param header the row of headings, which has line 0 if the file has none
 * @param standings the columns that say whether a tag is blocked, by their places
 */
record TagColumns(Row header, Map<TagField, Integer> places, Map<Integer, Standing> standings) {
    private static final int MOST_TITLE_ROWS = 20;
    private static final int MAX_COLUMNS = 200;
    private static final Pattern CARD_NUMBER = Pattern.compile("(?=.*\\d)(?:\\p{XDigit}{2}){4,10}");
    private static final List<Pattern> LESSER_IDS = List.of(Heading.words("^id$"), Heading.words("number|no|nr"));

    static boolean areIn(Table table) {
        return table.head(MOST_TITLE_ROWS).stream().flatMap(TagColumns::names).anyMatch(TagColumns::namesTheId);
    }

    /** The ids are found unless their heading is given. */
    static TagColumns of(Table table, @Nullable String idColumn) {
        List<Row> head = table.head(MOST_TITLE_ROWS);
        if (head.isEmpty()) {
            throw table.text().error("there are no tags in it; with curl, send a file as --data-binary @tags.csv");
        }
        Predicate<String> isTheIds = idColumn == null ? TagColumns::namesTheId : idColumn::equalsIgnoreCase;
        Optional<Row> header = head.stream()
                .filter(row -> names(row).anyMatch(isTheIds))
                .max(Comparator.comparingLong(
                        row -> names(row).filter(TagColumns::isKnown).count()));
        if (header.isPresent()) {
            return under(header.get(), idPlace(header.get(), isTheIds, table.text()), table);
        }
        // A first line with no digit is more likely a heading that we do not know than a tag.
        if (idColumn == null
                && head.stream().allMatch(row -> row.width() == 1)
                && head.get(0).cell(0).matches("\\S*\\d\\S*")) {
            return new TagColumns(new Row(0, List.of("id")), Map.of(TagField.ID, 0), Map.of());
        }
        return byValues(head, table)
                .filter(found -> idColumn == null)
                .orElseThrow(() -> table.text()
                        .error(
                                head.get(0).line(),
                                "no column is headed %s; add column= with one of %s, or begin with a line like id,blocked,expiresAt"
                                        .formatted(
                                                idColumn == null ? "id" : quote(idColumn),
                                                quote(names(head.get(0)).toList()))));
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

    /** Under headings that we do not know, or none, the ids are the only column of hexadecimal card numbers. */
    private static Optional<TagColumns> byValues(List<Row> head, Table table) {
        Row last = head.get(head.size() - 1);
        List<Integer> ids = IntStream.range(0, Math.min(last.width(), MAX_COLUMNS))
                .filter(place -> head.stream()
                        .skip(head.size() > 1 ? 1 : 0)
                        .allMatch(row -> CARD_NUMBER.matcher(row.cell(place)).matches()))
                // Beside other columns, digits alone could as well be a date or a telephone number.
                .filter(place -> last.width() == 1
                        || head.stream()
                                .skip(head.size() > 1 ? 1 : 0)
                                .anyMatch(row -> !row.cell(place).matches("\\d+")))
                .boxed()
                .toList();
        if (ids.size() != 1) {
            return Optional.empty();
        } else if (!CARD_NUMBER.matcher(head.get(0).cell(ids.get(0))).matches()) {
            return Optional.of(under(head.get(0), ids.get(0), table));
        }
        List<String> numbered = IntStream.rangeClosed(1, last.written().size())
                .mapToObj(place -> "column " + place)
                .toList();
        return Optional.of(under(new Row(0, numbered), ids.get(0), table));
    }

    /** Beside a column of tags, one that is only called id holds row numbers, and a card's number is what is printed on it. */
    private static int idPlace(Row header, Predicate<String> isTheIds, Text text) {
        List<String> all = names(header).toList();
        List<String> rivals = all.stream().filter(isTheIds).toList();
        for (Pattern lesser : LESSER_IDS) {
            List<String> better = rivals.stream()
                    .filter(name -> !new Heading(name).has(lesser))
                    .toList();
            rivals = better.isEmpty() ? rivals : better;
        }
        if (rivals.size() > 1) {
            throw text.error(
                    header.line(),
                    "%s and %s could both be the id; add column= with one of them"
                            .formatted(quote(rivals.get(0)), quote(rivals.get(1))));
        }
        return all.indexOf(rivals.get(0));
    }

    private static Stream<String> names(Row row) {
        return row.cells().limit(MAX_COLUMNS);
    }

    private static TagColumns under(Row header, int idPlace, Table table) {
        Text text = table.text();
        if (header.width() > MAX_COLUMNS) {
            throw text.error(header.line(), "there are more than " + MAX_COLUMNS + " columns; remove some");
        }
        List<Row> rows = table.head(MOST_TITLE_ROWS + TagFile.MAX_TAGS).stream()
                .filter(row -> row.line() > header.line())
                .toList();
        Map<TagField, Integer> places = new EnumMap<>(Map.of(TagField.ID, idPlace));
        Map<Integer, Standing> standings = new TreeMap<>();
        for (int place = 0; place < header.width(); place++) {
            Heading heading = new Heading(header.cell(place));
            Optional<TagField> field =
                    TagField.under(heading).filter(named -> named != TagField.BLOCKED && named != TagField.ID);
            if (field.isPresent() && place != idPlace) {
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
            } else if (place != idPlace) {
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
