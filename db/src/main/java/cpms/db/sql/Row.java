package cpms.db.sql;

import cpms.core.chargers.OutletId;
import cpms.core.time.Slot;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;

/** The current row of a result, read as our values. The reverse of {@link Parameters}. */
public final class Row {
    /** Makes a value of a row. */
    public interface Reader<T> {
        T read(Row row) throws SQLException;
    }

    private final ResultSet result;

    private Row(ResultSet result) {
        this.result = result;
    }

    public static <T> List<T> query(Handle handle, Reader<T> reader, String sql, @Nullable Object... values) {
        try (Query query = handle.createQuery(sql)) {
            return Parameters.bind(query, values)
                    .map((result, context) -> reader.read(new Row(result)))
                    .list();
        }
    }

    public boolean has(String column) throws SQLException {
        return result.getObject(column) != null;
    }

    public String text(String column) throws SQLException {
        return Text.fromStored(result.getString(column));
    }

    @Nullable
    public String textOrNull(String column) throws SQLException {
        return has(column) ? text(column) : null;
    }

    public List<String> texts(String column) throws SQLException {
        return Stream.of((String[]) result.getArray(column).getArray())
                .map(Text::fromStored)
                .toList();
    }

    public <E extends Enum<E>> E word(String column, Class<E> type) throws SQLException {
        return Enum.valueOf(type, result.getString(column));
    }

    public boolean flag(String column) throws SQLException {
        return result.getBoolean(column);
    }

    public long number(String column) throws SQLException {
        return result.getLong(column);
    }

    @Nullable
    public Long numberOrNull(String column) throws SQLException {
        return has(column) ? number(column) : null;
    }

    public double real(String column) throws SQLException {
        return result.getDouble(column);
    }

    public Instant time(String column) throws SQLException {
        return result.getObject(column, OffsetDateTime.class).toInstant();
    }

    @Nullable
    public Instant timeOrNull(String column) throws SQLException {
        return has(column) ? time(column) : null;
    }

    public Slot slot() throws SQLException {
        return new Slot(time("slot_start"), time("slot_end"));
    }

    public OutletId outlet(String numberColumn) throws SQLException {
        return new OutletId(text("charger"), result.getInt(numberColumn));
    }
}
