package cpms.config.profiles;

import cpms.config.text.DateOrder;
import cpms.config.text.DateOrders;
import cpms.config.text.DateOrders.Dated;
import cpms.config.text.Stamp;
import cpms.config.text.TimeCell;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out the order of a profile's dates, which its run of times can settle where no single date does. */
final class Dates {
    /** Rows that are never further apart than this run on from one day into the next. */
    private static final Duration UNBROKEN = Duration.ofHours(2);

    private Dates() {}

    static DateOrder orderOf(Grid grid, TimeSource start, List<TimeSource> sources, @Nullable DateOrder given) {
        List<Dated> starts = dates(grid, start, TimeCell::from).toList();
        if (starts.stream().allMatch(date -> date.stamp().layout() == Stamp.Layout.SETTLED)) {
            return DateOrder.YMD;
        }
        List<DateOrder> unbroken = Stream.of(DateOrder.values())
                .filter(order -> isUnbroken(starts, order))
                .toList();
        if (given == null && unbroken.size() == 1 && starts.size() > 2) {
            return unbroken.get(0);
        }
        Stream<Dated> all = sources.stream()
                .flatMap(source ->
                        Stream.concat(dates(grid, source, TimeCell::from), dates(grid, source, TimeCell::to)));
        return DateOrders.of(grid.table().text(), all, given, "dateOrder=");
    }

    private static Stream<Dated> dates(Grid grid, TimeSource source, Function<TimeCell, String> end) {
        return IntStream.range(0, grid.rows().size())
                .boxed()
                .flatMap(i -> Dated.in(
                        grid.rows().get(i).line(), end.apply(source.cells().get(i))));
    }

    /** 01/02 23:45 followed by 02/02 00:00 is a quarter of an hour in one order, and a month in the other. */
    private static boolean isUnbroken(List<Dated> dates, DateOrder order) {
        List<LocalDateTime> times = dates.stream()
                .flatMap(date -> order.read(date.stamp()).stream())
                .sorted()
                .toList();
        return times.size() == dates.size()
                && IntStream.range(1, times.size())
                        .noneMatch(i -> times.get(i).isAfter(times.get(i - 1).plus(UNBROKEN)));
    }
}
