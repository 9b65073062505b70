package cpms.config.text;

import cpms.config.InputException;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Separated values that have times among them. Each scan parses the text afresh, so no rows are kept. */
public record CsvTable(Text text, char separator) implements Table {
    private static final int LONGEST_LINE = 65_536;
    private static final int SAMPLE_ROWS = 100;

    /**
     * Takes the separator that cuts whole times out of the most rows. Counting separators would be misled by titles
     * and by decimal commas.
     */
    public static CsvTable of(Text text) {
        Iterator<String> lines = text.content().lines().iterator();
        for (int line = 1; lines.hasNext(); line++) {
            if (lines.next().length() > LONGEST_LINE) {
                throw text.error(line, "this line is longer than " + LONGEST_LINE + " characters; is the file CSV?");
            }
        }
        return Stream.of('\t', ';', ',', '|')
                .map(separator -> new CsvTable(text, separator).fit())
                .max(Comparator.comparingLong(Fit::timedRows).thenComparingLong(Fit::splitRows))
                .orElseThrow()
                .table();
    }

    @Override
    public void scan(Predicate<Row> reader) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        int line = 1;
        RowReader source = new RowReader(text.content());
        try (CSVParser parser = CSVParser.parse(source, format)) {
            for (CSVRecord values : parser) {
                source.startRow();
                Row row = new Row(line, Arrays.asList(values.values()));
                if (row.width() > 0 && !reader.test(row)) {
                    return;
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw text.error(line, "a quote opens here and never closes; close it or remove it");
        }
    }

    @Override
    public Table withoutRows() {
        return new CsvTable(new Text(text.source(), ""), separator);
    }

    @Override
    public boolean impliesDecimalPoint() {
        return separator == ',';
    }

    /** Gives up on a row that runs on through quoted line breaks, since the parser holds all of a row's cells at once. */
    private static final class RowReader extends StringReader {
        private int read;

        RowReader(String content) {
            super(content);
        }

        void startRow() {
            read = 0;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (read > 2 * LONGEST_LINE) {
                throw new IOException("the row is too long");
            }
            int count = super.read(buffer, offset, length);
            read += count;
            return count;
        }
    }

    private record Fit(CsvTable table, long timedRows, long splitRows) {}

    private Fit fit() {
        List<Row> sample = new ArrayList<>();
        try {
            scan(row -> sample.add(row.packed()) && sample.size() < SAMPLE_ROWS);
        } catch (InputException expected) {
            // The wrong separator can unbalance the quotes. With the right one, the fault is met again in reading.
        }
        List<Row> split = sample.stream().filter(row -> row.width() > 1).toList();
        return new Fit(
                this,
                split.stream()
                        .filter(row -> row.cells()
                                .anyMatch(cell -> TimeCell.parse(cell).isPresent()))
                        .count(),
                split.size());
    }
}
