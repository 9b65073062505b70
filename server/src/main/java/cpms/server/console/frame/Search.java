package cpms.server.console.frame;

import cpms.server.web.Request;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What has been typed in a list's search field. Letter case does not count. */
public record Search(String text) {
    public static Search of(Request request) {
        return new Search(
                Objects.requireNonNullElse(request.parameter("search"), "").strip());
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    public boolean finds(@Nullable String candidate) {
        return isEmpty()
                || (candidate != null && candidate.toLowerCase(Locale.ROOT).contains(text.toLowerCase(Locale.ROOT)));
    }
}
