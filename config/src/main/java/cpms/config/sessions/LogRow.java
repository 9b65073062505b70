package cpms.config.sessions;

import cpms.config.text.DateOrders;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cells of one row that matter, not yet read. */
record LogRow(int line, @Nullable String site, String start, String end, String energy) {

    /** Whether it could be a session at all, rather than a row of units or totals. */
    boolean hasTimes() {
        return (start + end).chars().anyMatch(Character::isDigit);
    }

    Stream<DateOrders.Dated> dates() {
        return Stream.of(start, end).flatMap(cell -> DateOrders.Dated.in(line, cell));
    }
}
