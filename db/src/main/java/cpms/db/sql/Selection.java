package cpms.db.sql;

import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Some rows of a table that has an {@code id}. Pages follow ids, so the last costs no more than the first, and rows that
 * arrive meanwhile shift nothing. A filter that is not set is left out of the SQL, where it would hide an index from the
 * planner.
 */
public final class Selection {
    /** Part of a statement, with the values of its {@code ?}. */
    private record Sql(String text, List<Object> values) {
        static Sql of(String text, Object... values) {
            return new Sql(text, List.of(values));
        }

        Sql then(String more, Object... itsValues) {
            return then(of(more, itsValues));
        }

        Sql then(Sql more) {
            return new Sql(
                    text + " " + more.text,
                    Stream.concat(values.stream(), more.values.stream()).toList());
        }
    }

    private final Connections connections;
    private final Sql table;
    private final Sql conditions;

    private Selection(Connections connections, Sql table, Sql conditions) {
        this.connections = connections;
        this.table = table;
        this.conditions = conditions;
    }

    /** The table may be a subquery, with values of its own. */
    public static Selection of(Connections connections, String table, Object... values) {
        return new Selection(connections, Sql.of(table, values), Sql.of("where true"));
    }

    public static int checked(int limit) {
        if (limit < 1 || limit > StoredPage.MAX_LIMIT) {
            throw new IllegalArgumentException(
                    "the limit must lie between 1 and " + StoredPage.MAX_LIMIT + ": " + limit);
        }
        return limit;
    }

    public Selection where(String condition, Object... more) {
        return new Selection(connections, table, conditions.then("and " + condition, more));
    }

    /** Changes nothing if the value is null. */
    public Selection matching(String condition, @Nullable Object value) {
        return value == null ? this : where(condition, value);
    }

    public Selection atCharger(@Nullable String charger) {
        return matching("charger = ?", charger);
    }

    /** Newest first. */
    public <T> StoredPage<T> page(Row.Reader<T> reader, ToLongFunction<T> id, @Nullable Long before, int limit) {
        return pageOf(matching("id < ?", before).inOrder(reader, "id desc", checked(limit) + 1), id, limit);
    }

    /** Oldest first. */
    public <T> StoredPage<T> pageAfter(Row.Reader<T> reader, ToLongFunction<T> id, @Nullable Long after, int limit) {
        return pageOf(matching("id > ?", after).inOrder(reader, "id", checked(limit) + 1), id, limit);
    }

    /** Latest first by a column. The cursor is still an id, which stands for the place of its row. */
    public <T> StoredPage<T> pageBy(
            String column, Row.Reader<T> reader, ToLongFunction<T> id, @Nullable Long before, int limit) {
        Selection rest = before == null
                ? this
                : new Selection(
                        connections,
                        table,
                        conditions
                                .then("and (" + column + ", id) < (select " + column + ", id from")
                                .then(table)
                                .then("where id = ?)", before));
        return pageOf(rest.inOrder(reader, column + " desc, id desc", checked(limit) + 1), id, limit);
    }

    /** Aggregates no more than the newest rows, so that its cost has a bound. */
    public <T> T summary(String aggregates, Row.Reader<T> reader, int rows) {
        return read(reader, first(aggregates, "id desc", rows)).get(0);
    }

    /** Cuts a page from rows that were read with one to spare, which shows whether another page follows. */
    public static <T> StoredPage<T> pageOf(List<T> found, ToLongFunction<T> cursor, int limit) {
        return found.size() <= limit
                ? new StoredPage<>(List.copyOf(found), null)
                : new StoredPage<>(List.copyOf(found.subList(0, limit)), cursor.applyAsLong(found.get(limit - 1)));
    }

    private <T> List<T> inOrder(Row.Reader<T> reader, String order, int rows) {
        return read(reader, first("*", order, rows).then("order by " + order));
    }

    /**
     * The ids are found first, which an index can do alone. Asked for whole rows, the planner walks the table by its key
     * in the hope of an early match, and reads most of it when the matches are old.
     */
    private Sql first(String columns, String order, int rows) {
        Sql ids = Sql.of("select id from").then(table).then(conditions).then("order by " + order + " limit ?", rows);
        return Sql.of("select " + columns + " from")
                .then(table)
                .then("where id = any(array(")
                .then(ids)
                .then("))");
    }

    private <T> List<T> read(Row.Reader<T> reader, Sql sql) {
        return connections.read(
                handle -> Row.query(handle, reader, sql.text(), sql.values().toArray()));
    }
}
