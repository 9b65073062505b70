package cpms.config.tags;

import static cpms.config.InputException.quote;

import cpms.config.InputException;
import cpms.config.text.CsvTable;
import cpms.config.text.DateOrder;
import cpms.config.text.Decimals;
import cpms.config.text.Formulas;
import cpms.config.text.Heading;
import cpms.config.text.Row;
import cpms.config.text.SerialDates;
import cpms.config.text.Stamp;
import cpms.config.text.Table;
import cpms.config.text.Text;
import cpms.config.text.Workbook;
import cpms.core.tags.Tag;
import cpms.core.tags.Tags;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a CSV file or a workbook of tags. It is taken whole or not at all: a row that was passed over could be one that blocks. */
public final class TagFile {
    public static final int MAX_BYTES = 16 << 20;
    public static final int MAX_TAGS = 100_000;

    /** The ways in which people keep a spreadsheet from taking an id for a number. */
    private static final Pattern AS_TEXT = Pattern.compile("^=\"(.*)\"$|^'(.*)$");

    private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d+)?[eE]\\+\\d+|\\d[.,]\\d+[eE]\\d+|\\d+[.,]0+");
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum|count):?");
    private static final Pattern HOURS = Heading.words("h|hours");

    /** The tags as they are to be, and the headings of the columns that were not read. */
    public record Content(List<Tag> tags, List<String> ignoredColumns) {}

    /** The names of a workbook's sheet and of the column of ids. Whatever is null is worked out from the file. */
    public record Options(@Nullable String sheet, @Nullable String idColumn) {
        public static final Options NONE = new Options(null, null);
    }

    private final Text text;
    private final TagColumns columns;
    private final List<Row> rows = new ArrayList<>();
    private final Instant now;
    private final Decimals decimals;
    private final TagReader reader;

    private TagFile(Table table, @Nullable String idColumn, ZoneId zone, Instant now) {
        this.now = now;
        text = table.text();
        columns = TagColumns.of(table, idColumn);
        table.scan(row -> {
            if (columns.isData(row)) {
                table.requireFit(row, columns.header());
                if (rows.size() == MAX_TAGS) {
                    throw text.error(row.line(), "there may be " + MAX_TAGS + " tags at most; leave some out");
                }
                rows.add(row.packed());
            }
            return true;
        });
        if (rows.isEmpty()) {
            throw text.error("there are no tags under the headings; with curl use --data-binary, not --data");
        }
        decimals = Decimals.of(
                table,
                rows.stream().map(this::energy),
                "write it with no thousands separator, or with one decimal more");
        reader = new TagReader(columns.heading(TagField.EXPIRES_AT).zone(zone), calendar());
    }

    /**
     * A tag that is {@code stored} keeps what the file has no column for. An empty cell clears a field, but neither
     * unblocks a tag nor takes away an expiry that has passed.
     */
    public static Content read(byte[] body, String source, Options options, ZoneId zone, Tags stored, Instant now) {
        Table table = Workbook.matches(body)
                ? Workbook.sheet(body, source, options.sheet(), TagColumns::areIn, "sheet=")
                : CsvTable.of(Text.decode(body, source, MAX_BYTES, Text.WESTERN));
        return new TagFile(table, options.idColumn(), zone, now).content(stored);
    }

    private Content content(Tags stored) {
        Map<String, Tag> tags = new LinkedHashMap<>();
        for (Row row : rows) {
            Map<TagField, String> texts = texts(row);
            try {
                Tag plain = TagReader.plain(id(row));
                Tag before = stored.find(plain.id()).orElse(plain);
                if (before.expiresAt() != null && !now.isBefore(before.expiresAt()) && isEmpty(expiry(row))) {
                    texts.remove(TagField.EXPIRES_AT);
                }
                Tag tag = reader.change(before, texts);
                Tag earlier = tags.putIfAbsent(Tags.key(tag.id()), tag);
                if (earlier != null && !earlier.equals(reader.change(earlier, texts))) {
                    throw new InputException(quote(tag.id()) + " is listed above with other values; keep one row");
                }
            } catch (InputException e) {
                throw text.error(row.line(), String.valueOf(e.getMessage()));
            }
        }
        return new Content(List.copyOf(tags.values()), columns.ignored());
    }

    private String id(Row row) {
        String id = Formulas.restored(
                AS_TEXT.matcher(columns.cell(row, TagField.ID)).replaceFirst("$1$2"));
        if (ROUNDED.matcher(id).matches()) {
            throw new InputException("a spreadsheet has turned this id into the number " + quote(id)
                    + "; format the column as text, and enter the ids again");
        }
        if (TOTAL.matcher(id).matches()) {
            throw new InputException(quote(id) + " looks like a total and not a tag; remove the row");
        }
        return id;
    }

    private Map<TagField, String> texts(Row row) {
        Map<TagField, String> texts = new EnumMap<>(TagField.class);
        columns.places().forEach((field, place) -> texts.put(field, Formulas.restored(row.cell(place))));
        decimals.read(energy(row), row.line()).ifPresent(kwh -> texts.put(TagField.ENERGY_KWH, kwh.toPlainString()));
        String stay = columns.cell(row, TagField.STAY);
        if (Decimals.matches(stay) && columns.heading(TagField.STAY).has(HOURS)) {
            texts.put(TagField.STAY, stay.replace(',', '.') + "h");
        }
        texts.computeIfPresent(TagField.EXPIRES_AT, (field, written) -> expiry(row));
        isBlocked(row).ifPresent(blocked -> texts.put(TagField.BLOCKED, blocked.toString()));
        return texts;
    }

    private String energy(Row row) {
        return columns.cell(row, TagField.ENERGY_KWH).replaceFirst("(?i) ?kwh$", "");
    }

    private String expiry(Row row) {
        return SerialDates.spelled(columns.cell(row, TagField.EXPIRES_AT));
    }

    /** Any column can block a tag. It is empty if none says anything. */
    private Optional<Boolean> isBlocked(Row row) {
        boolean hasPlainColumn = columns.standings().containsValue(Standing.BLOCKED);
        List<Boolean> verdicts = new ArrayList<>();
        columns.standings().forEach((place, standing) -> {
            String cell = row.cell(place);
            if (isEmpty(cell)) {
                // Where the good tags are ticked, the others are left empty.
                if (!hasPlainColumn && (standing == Standing.ALLOWED || standing == Standing.STATUS)) {
                    verdicts.add(true);
                }
                return;
            }
            Optional<Boolean> blocks = standing.blocks(cell);
            if (blocks.isEmpty() && (standing == Standing.BLOCKED || !hasPlainColumn)) {
                throw text.error(
                        row.line(),
                        quote(columns.header().cell(place)) + " is " + quote(cell)
                                + "; write active or blocked, or rename the column if it means something else");
            }
            blocks.ifPresent(verdicts::add);
        });
        return verdicts.stream().reduce(Boolean::logicalOr);
    }

    /** "Never" is the one way of saying nothing that was surely meant. */
    private static boolean isEmpty(String cell) {
        return TagReader.NOTHING.matcher(cell).matches() && !cell.equalsIgnoreCase("never");
    }

    /** Whether 01/02/2030 is in January is for the other dates to show. Dotted dates begin with the day. */
    private Function<Stamp, Optional<LocalDateTime>> calendar() {
        Set<DateOrder> left = EnumSet.of(DateOrder.DMY, DateOrder.MDY);
        Row doubtful = null;
        for (Row row : rows) {
            Stamp stamp = Stamp.parse(columns.cell(row, TagField.EXPIRES_AT)).orElse(null);
            if (stamp == null || stamp.layout() == Stamp.Layout.SETTLED) {
                continue;
            }
            if (stamp.layout() == Stamp.Layout.OPEN) {
                throw unclear(row);
            }
            if (left.stream().anyMatch(order -> order.read(stamp).isPresent())) {
                left.removeIf(order -> order.read(stamp).isEmpty());
            }
            if (doubtful == null && stamp.layout() == Stamp.Layout.YEAR_LAST && stamp.first() != stamp.second()) {
                doubtful = row;
            }
        }
        if (left.size() > 1 && doubtful != null) {
            throw unclear(doubtful);
        }
        return left.iterator().next()::read;
    }

    private InputException unclear(Row row) {
        return text.error(
                row.line(),
                quote(columns.cell(row, TagField.EXPIRES_AT))
                        + " can be read in more than one way; write dates like 2030-01-31");
    }
}
