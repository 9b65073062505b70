package cpms.server.console.frame;

import cpms.db.sql.StoredPage;
import cpms.server.web.Page;
import cpms.server.web.Request;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One page of a list, with the links for {@code frame/pager.jte}. They keep the request's filters. */
public record Paged<T>(
        List<T> items, @Nullable String back, @Nullable String next) {

    /** Cut from a list in memory. */
    public static <S, T> Paged<T> of(List<S> all, Request request, Function<S, T> show) {
        Page<T> page = Page.of(all, request, show);
        long from = Math.min(Objects.requireNonNullElse(request.cursor(), 0L), all.size());
        String before = from > request.limit() ? String.valueOf(from - request.limit()) : null;
        return new Paged<>(page.items(), from == 0 ? null : request.queryWith("cursor", before), next(page, request));
    }

    /** Read from a log, whose cursors lead only to older rows. So {@code back} leads to the newest. */
    public static <S, T> Paged<T> of(StoredPage<S> stored, Request request, Function<S, T> show) {
        Page<T> page = Page.of(stored, show);
        return new Paged<>(
                page.items(), request.cursor() == null ? null : request.queryWith("cursor", null), next(page, request));
    }

    private static @Nullable String next(Page<?> page, Request request) {
        return page.next() == null ? null : request.queryWith("cursor", page.next());
    }
}
