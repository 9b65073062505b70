package cpms.server.tags;

import cpms.db.chargers.ChargerStore;
import cpms.db.chargers.ChargerStore.HeldList;
import cpms.ocpp.access.ListEntry;
import cpms.ocpp.access.LocalList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What is known of the local list on one connected charger. A list's version is stored only once all of it has been
 * accepted. So after a crash, a restore or a reset of the charger the versions differ, and the whole list is sent.
 */
final class ListCopy {
    private static final Logger LOG = LoggerFactory.getLogger(ListCopy.class);

    private final String charger;
    private final ChargerStore store;

    /** What it holds, or null if that is not known. */
    private @Nullable List<ListEntry> content;

    /** What it has turned out to have room for, whatever it says. */
    private int room = Integer.MAX_VALUE;

    ListCopy(String charger, ChargerStore store) {
        this.charger = charger;
        this.store = store;
    }

    /** Blocks. A charger is not even asked while there are no tags, and it holds none of ours. */
    void update(LocalList list, Edition edition) {
        HeldList held = store.lists(List.of(charger)).get(charger);
        if ((edition.entries().isEmpty() && (held == null || held.entries() == 0)) || !list.open()) {
            return;
        }
        List<ListEntry> fitting = list.fitting(edition.entries());
        boolean intact = held != null && held.version() == list.version();
        if (held != null && intact && held.digest().equals(edition.digest())) {
            content = first(held.entries(), fitting);
            return;
        }
        list.skipPast(held == null ? 0 : held.version());
        List<ListEntry> wanted = first(Math.min(list.measure(), room), fitting);
        List<ListEntry> before = intact ? content : null;
        content = null;
        int taken = before != null && list.amend(before, wanted) ? wanted.size() : list.replace(wanted);
        if (taken < 0) {
            LOG.warn("{} refuses a local list; see that the feature is enabled on it", charger);
            return;
        }
        if (taken > 0 && taken < wanted.size()) {
            room = taken;
        }
        store.noteList(charger, new HeldList(list.version(), edition.digest(), taken));
        content = first(taken, wanted);
    }

    private static List<ListEntry> first(int count, List<ListEntry> entries) {
        return List.copyOf(entries.subList(0, Math.min(count, entries.size())));
    }
}
