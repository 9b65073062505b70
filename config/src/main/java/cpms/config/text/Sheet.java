package cpms.config.text;

import java.util.List;
import java.util.function.Predicate;

/**
 * One sheet of a workbook. A row's line is its number in the sheet.
 *
 * @param text has the source for messages, and no content
 */
public record Sheet(Text text, String name, List<Row> rows) implements Table {
    @Override
    public void scan(Predicate<Row> reader) {
        for (Row row : rows) {
            if (!reader.test(row)) {
                return;
            }
        }
    }

    @Override
    public Table withoutRows() {
        return new Sheet(text, name, List.of());
    }

    /** Its numbers are spelled so as to leave no doubt, and those typed as text may be in any style. */
    @Override
    public boolean impliesDecimalPoint() {
        return false;
    }

    /** No separator can shift a sheet's cells. */
    @Override
    public void requireFit(Row row, Row header) {}
}
