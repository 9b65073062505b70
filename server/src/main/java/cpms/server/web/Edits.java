package cpms.server.web;

import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps a stale client from undoing a newer change. An edit that comes with {@code If-Match} is refused unless the thing
 * is still at that {@link Version}. The audit trail is told what each edit changed. Thread-safe.
 */
public final class Edits {
    private static final Logger LOG = LoggerFactory.getLogger(Edits.class);
    private static final int LOCKS = 256;

    /** Each path has one of these, so that no other edit in this process comes between a check and its change. */
    private final List<Object> locks = Stream.generate(Object::new).limit(LOCKS).toList();

    Edits() {}

    /**
     * Checks the version, makes the edit, and gives its answer.
     *
     * @param path names the thing under {@link Routes#API}
     * @param values reads what can be edited of it, and is empty while there is no such thing
     */
    public <T> T make(Request request, String path, Supplier<Optional<? extends Record>> values, Supplier<T> edit) {
        synchronized (locks.get(Math.floorMod(path.toLowerCase(Locale.ROOT).hashCode(), LOCKS))) {
            Record before = values.get().orElse(null);
            requireUnchanged(request, before);
            T answer = edit.get();
            try {
                Record after = values.get().orElse(null);
                tellVersion(request, after);
                if (before != null) {
                    request.noteChange(before, after);
                }
            } catch (RuntimeException e) {
                // The change has been made, so the client must hear of it all the same.
                LOG.warn("The audit trail lacks the new values of a change: {}", e.toString());
            }
            return answer;
        }
    }

    static void tellVersion(Request request, @Nullable Record values) {
        if (values != null) {
            request.http().response().putHeader(HttpHeaders.ETAG, Version.of(values));
        }
    }

    private static void requireUnchanged(Request request, @Nullable Record present) {
        // A proxy that compresses an answer marks its tag as weak.
        List<String> expected = request.http().headers().getAll(HttpHeaders.IF_MATCH).stream()
                .flatMap(header -> Stream.of(header.split(",", -1)))
                .map(tag -> tag.strip().replaceFirst("^W/", ""))
                .toList();
        if (expected.isEmpty()) {
            return;
        }
        if (present == null) {
            if (!request.http().method().equals(HttpMethod.DELETE)) {
                throw new Problem(412, "it has been removed meanwhile; add it again if it is still wanted");
            }
        } else if (!expected.contains("*") && !expected.contains(Version.of(present))) {
            tellVersion(request, present);
            throw new Problem(412, "it has been changed meanwhile; read it again, and send its new ETag in If-Match");
        }
    }
}
