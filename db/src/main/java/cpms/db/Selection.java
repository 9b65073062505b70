package cpms.db;

import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Some rows of a table that has an {@code id}. Pages follow ids, so the last costs no more than the first, and rows that
 * arrive meanwhile shift nothing. A filter that is not set is left out of the SQL, where it would hide an index from the
 * planner.
 */
final class Selection {
    private final Connections connections;
    private final String sql;
    private final List<Object> values;

    private Selection(Connections connections, String sql, List<Object> values) {
        this.connections = connections;
        this.sql = sql;
        this.values = values;
    }

    /** The table may be a subquery, with values of its own. */
    static Selection of(Connections connections, String table, Object... values) {
        return new Selection(connections, "select * from " + table + " where true", List.of(values));
    }

    static int checked(int limit) {
        if (limit < 1 || limit > History.MAX_LIMIT) {
            throw new IllegalArgumentException("the limit must lie between 1 and " + History.MAX_LIMIT + ": " + limit);
        }
        return limit;
    }

    Selection where(String condition, Object... more) {
        return followedBy("and " + condition, more);
    }

    /** Changes nothing if the value is null. */
    Selection matching(String condition, @Nullable Object value) {
        return value == null ? this : where(condition, value);
    }

    Selection atCharger(@Nullable String charger) {
        return matching("charger = ?", charger);
    }

    /** Newest first. */
    <T> History.Page<T> page(Row.Reader<T> reader, ToLongFunction<T> id, @Nullable Long before, int limit) {
        return pageOf(matching("id < ?", before).newest(checked(limit) + 1).read(reader), id, limit);
    }

    /** Oldest first. */
    <T> History.Page<T> pageAfter(Row.Reader<T> reader, ToLongFunction<T> id, @Nullable Long after, int limit) {
        return pageOf(
                matching("id > ?", after)
                        .followedBy("order by id limit ?", checked(limit) + 1)
                        .read(reader),
                id,
                limit);
    }

    /** Aggregates no more than the newest rows, so that its cost has a bound. */
    <T> T summary(String aggregates, Row.Reader<T> reader, int rows) {
        Selection newest = newest(rows);
        return new Selection(
                        connections, "select " + aggregates + " from (" + newest.sql + ") as newest", newest.values)
                .read(reader)
                .get(0);
    }

    /** Cuts a page from rows that were read with one to spare, which shows whether another page follows. */
    static <T> History.Page<T> pageOf(List<T> found, ToLongFunction<T> cursor, int limit) {
        return found.size() <= limit
                ? new History.Page<>(List.copyOf(found), null)
                : new History.Page<>(List.copyOf(found.subList(0, limit)), cursor.applyAsLong(found.get(limit - 1)));
    }

    private Selection newest(int rows) {
        return followedBy("order by id desc limit ?", rows);
    }

    private Selection followedBy(String clause, Object... more) {
        return new Selection(
                connections,
                sql + " " + clause,
                Stream.concat(values.stream(), Stream.of(more)).toList());
    }

    private <T> List<T> read(Row.Reader<T> reader) {
        return connections.read(handle -> Row.query(handle, reader, sql, values.toArray()));
    }
}
