package cpms.db.sql;

import cpms.core.time.Stretch;
import cpms.core.time.Times;
import java.sql.Types;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Objects;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.statement.SqlStatement;
import org.jdbi.v3.core.statement.Update;
import org.jspecify.annotations.Nullable;

/** Binds our values to the {@code ?} of a statement. Every value passes through here, so none can be unfit to store. */
public final class Parameters {
    private static final Instant EARLIEST = Instant.parse("0001-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("9999-12-31T23:59:59.999999Z");

    /** A document, which unlike other text is stored at any length. */
    public record Json(String text) {}

    private Parameters() {}

    public static <S extends SqlStatement<S>> S bind(S statement, @Nullable Object... values) {
        for (int i = 0; i < values.length; i++) {
            Object value = values[i];
            String input = value == null ? null : input(value);
            // With no type named, PostgreSQL reads the parameter as the type of its column.
            Argument argument = (position, jdbc, context) -> jdbc.setObject(position, input, Types.OTHER);
            statement.bind(i, argument);
        }
        return statement;
    }

    public static void run(Handle handle, String sql, @Nullable Object... values) {
        try (Update update = handle.createUpdate(sql)) {
            bind(update, values).execute();
        }
    }

    /** A value in PostgreSQL's input syntax. */
    private static String input(Object value) {
        if (value instanceof String text) {
            return Text.toStored(text);
        }
        if (value instanceof Number || value instanceof Boolean) {
            return value.toString();
        }
        if (value instanceof Instant time) {
            return Times.later(EARLIEST, Times.earlier(time, LATEST))
                    .truncatedTo(ChronoUnit.MICROS)
                    .toString();
        }
        if (value instanceof Enum<?> word) {
            return word.name();
        }
        if (value instanceof Json json) {
            return Text.toStoredJson(json.text());
        }
        if (value instanceof Stretch stretch) {
            return "[" + input(stretch.start()) + "," + input(stretch.end()) + ")";
        }
        if (value instanceof Collection<?> items) {
            return array(items);
        }
        throw new IllegalArgumentException("no column holds a " + value.getClass());
    }

    /** An array within an array is one text, to be cast. */
    private static String array(Collection<?> items) {
        StringBuilder array = new StringBuilder("{");
        Object last = null;
        String written = "NULL";
        for (Object item : items) {
            if (!Objects.equals(item, last)) {
                last = item;
                written = item == null ? "NULL" : arrayItem(item);
            }
            array.append(array.length() > 1 ? "," : "").append(written);
        }
        return array.append('}').toString();
    }

    private static String arrayItem(Object item) {
        return item instanceof Number
                ? input(item)
                : '"' + input(item).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
