package cpms.config.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Rows of text, from CSV, a sheet or a list of JSON objects. Empty rows are left out. */
public interface Table {

    Text text();

    /** Offers the rows in order, for as long as the reader returns true. */
    void scan(Predicate<Row> reader);

    /** Whether the format shows that 1.234 is a little over one. */
    boolean impliesDecimalPoint();

    /** For a reader that has taken the rows, and still needs the format and the name. It frees what memory it can. */
    default Table withoutRows() {
        return this;
    }

    default List<Row> head(int count) {
        List<Row> rows = new ArrayList<>();
        scan(row -> rows.add(row.packed()) && rows.size() < count);
        return rows;
    }

    /** Refuses a row that runs past its header, since its cells may then be under the wrong names. */
    default void requireFit(Row row, Row header) {
        if (row.width() > header.written().size()) {
            throw text().error(
                            row.line(),
                            "this row has %d cells, and line %d has %d; put quotes round a value with the separator in it, such as a decimal comma"
                                    .formatted(
                                            row.width(),
                                            header.line(),
                                            header.written().size()));
        }
    }
}
