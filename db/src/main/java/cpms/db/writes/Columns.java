package cpms.db.writes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Rows for one statement that takes an array for each column. PostgreSQL then plans and starts the statement once for all
 * of them, which costs it a third of what a batch does.
 */
final class Columns {
    private final Map<Object, @Nullable Object[]> rows = new LinkedHashMap<>();

    /** It replaces an earlier row with an equal key, since one statement cannot change a row twice. */
    void put(Object key, @Nullable Object[] values) {
        rows.put(key, values);
    }

    /** There is at least one row. */
    Object[] arrays() {
        Object[] arrays = new Object[rows.values().iterator().next().length];
        for (int column = 0; column < arrays.length; column++) {
            List<@Nullable Object> values = new ArrayList<>(rows.size());
            for (@Nullable Object[] row : rows.values()) {
                values.add(row[column]);
            }
            arrays[column] = values;
        }
        return arrays;
    }
}
