package cpms.db.sql;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some rows of a list. {@code next} is the cursor of the following page, or null on the last. */
public record StoredPage<T>(List<T> items, @Nullable Long next) {
    public static final int MAX_LIMIT = 1000;
}
