package cpms.config.text;

import static cpms.config.InputException.quote;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out the one order in which all the dates of a file are written. */
public final class DateOrders {
    /** A date, and where it was written. */
    public record Dated(int line, String cell, Stamp stamp) {
        /** Empty if the cell is no date. */
        public static Stream<Dated> in(int line, String cell) {
            return Stamp.parse(cell).map(stamp -> new Dated(line, cell, stamp)).stream();
        }
    }

    private DateOrders() {}

    /** The option is how the user gives an order, up to its value: {@code dateOrder=}. */
    public static DateOrder of(Text text, Stream<Dated> all, @Nullable DateOrder given, String option) {
        List<Dated> dates = all.filter(date -> date.stamp().layout() != Stamp.Layout.SETTLED
                        && !possible(date.stamp()).isEmpty())
                .toList();
        Set<DateOrder> left = given == null ? EnumSet.allOf(DateOrder.class) : EnumSet.of(given);
        for (Dated date : dates) {
            Set<DateOrder> possible = possible(date.stamp());
            if (left.stream().noneMatch(possible::contains)) {
                throw text.error(
                        date.line(),
                        "%s is not in the order %s, as %s; write all dates alike, or add %s"
                                .formatted(
                                        quote(date.cell()),
                                        names(left),
                                        given == null ? "the dates above it are" : "was asked",
                                        option + names(possible)));
            }
            left.retainAll(possible);
        }
        if (left.contains(DateOrder.YMD) && left.size() > 1) {
            placeYear(dates, left);
        }
        if (left.contains(DateOrder.DMY)
                && dates.stream().allMatch(date -> date.stamp().layout() == Stamp.Layout.DOTTED)) {
            return DateOrder.DMY;
        }

        DateOrder order = left.iterator().next();
        for (Dated date : dates) {
            if (left.stream().anyMatch(other -> !other.read(date.stamp()).equals(order.read(date.stamp())))) {
                throw text.error(
                        date.line(),
                        "%s can be read in more than one way, and no other date settles it; add %s"
                                .formatted(quote(date.cell()), option + names(left)));
            }
        }
        return order;
    }

    /** A file covers more days than years, so the end of the date that takes fewer values is the year. */
    private static void placeYear(List<Dated> dates, Set<DateOrder> left) {
        long firsts = variety(dates, Stamp::first);
        long thirds = variety(dates, Stamp::third);
        if (thirds < firsts) {
            left.remove(DateOrder.YMD);
        } else if (thirds > firsts + 1) {
            left.retainAll(Set.of(DateOrder.YMD));
        }
    }

    private static long variety(List<Dated> dates, ToIntFunction<Stamp> number) {
        return dates.stream().map(Dated::stamp).mapToInt(number).distinct().count();
    }

    private static Set<DateOrder> possible(Stamp stamp) {
        Set<DateOrder> orders = EnumSet.allOf(DateOrder.class);
        orders.removeIf(order -> order.read(stamp).isEmpty());
        return orders;
    }

    private static String names(Set<DateOrder> orders) {
        return orders.stream()
                .map(order -> order.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" or "));
    }
}
