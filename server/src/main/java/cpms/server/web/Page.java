package cpms.server.web;

import static java.util.Objects.requireNonNullElse;

import cpms.db.sql.StoredPage;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Part of a list. {@code next} is the cursor of the following page, or null on the last. */
public record Page<T>(List<T> items, @Nullable String next) {

    public static <S, T> Page<T> of(StoredPage<S> stored, Function<S, T> show) {
        return new Page<>(stored.items().stream().map(show).toList(), Objects.toString(stored.next(), null));
    }

    /** Cuts the page that is asked for from a list in memory, whose cursors are positions. */
    public static <S, T> Page<T> of(List<S> all, Request request, Function<S, T> show) {
        int from = (int) Math.min(requireNonNullElse(request.cursor(), 0L), all.size());
        int to = Math.min(from + request.limit(), all.size());
        return new Page<>(
                all.subList(from, to).stream().map(show).toList(), to < all.size() ? String.valueOf(to) : null);
    }
}
