package cpms.server.console.frame;

import cpms.server.web.Caller;
import cpms.server.web.Role;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What surrounds every page.
 *
 * @param caller null on a page that needs no login
 * @param sites the names of those in this process
 */
public record Frame(@Nullable Caller caller, String path, List<String> sites, boolean hasGroup) {
    public boolean mayOperate() {
        return caller != null && caller.role().covers(Role.OPERATOR);
    }

    public boolean mayAdminister() {
        return caller != null && caller.role().covers(Role.ADMIN);
    }

    public String csrfToken() {
        return caller == null ? "" : caller.csrfToken();
    }

    /** The value of {@code aria-current} for a link to a section. */
    public String current(String section) {
        return String.valueOf(path.equals(section) || path.startsWith(section + "/"));
    }
}
