package cpms.config.profiles;

import java.util.ArrayList;
import java.util.List;

/** What the sender of a profile should know about how it was read. */
final class Remarks {
    private final List<String> all = new ArrayList<>();
    private final List<String> changes = new ArrayList<>();

    void assumed(String remark) {
        all.add(remark);
    }

    /** For a way in which the points may differ from what the rows seem to say. */
    void changed(String remark) {
        all.add(remark);
        changes.add(remark);
    }

    List<String> all() {
        return List.copyOf(all);
    }

    List<String> changes() {
        return List.copyOf(changes);
    }
}
