package cpms.server.registry;

import cpms.config.settings.ChargerSection;
import cpms.core.time.Timekeeper;
import cpms.db.chargers.ChargerStore;
import cpms.db.chargers.ChargerStore.Unknown;
import cpms.ocpp.rpc.Knock;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The unknown chargers that have knocked. They are gathered in memory, so a flood costs one small commit at a time. */
public final class Strangers {
    private static final Duration KEPT = Duration.ofDays(7);

    private final ChargerStore store;
    private final Directory directory;
    private final Timekeeper time;

    /** In the order of their latest knocks. */
    private final Map<String, Unknown> unsaved = new LinkedHashMap<>();

    public Strangers(ChargerStore store, Directory directory, Timekeeper time) {
        this.store = store;
        this.directory = directory;
        this.time = time;
    }

    /** Newest first. Blocks. */
    public List<Unknown> list() {
        save();
        return store.unknownSince(time.now().minus(KEPT)).stream()
                .filter(stranger -> directory.find(stranger.id()).isEmpty())
                .toList();
    }

    /** Blocks. Knocks that cannot be stored are dropped, since a charger knocks again. */
    public synchronized void save() {
        List<Unknown> knocks;
        synchronized (unsaved) {
            knocks = List.copyOf(unsaved.values());
            unsaved.clear();
        }
        if (!knocks.isEmpty()) {
            store.noteUnknown(knocks);
        }
    }

    /** Takes it off the list, until it knocks again. Blocks. */
    public synchronized void dismiss(String id) {
        save();
        store.forgetUnknown(id);
    }

    void note(Knock knock) {
        if (!ChargerSection.isId(knock.id())) {
            return;
        }
        Instant now = time.now();
        synchronized (unsaved) {
            Unknown before = unsaved.remove(knock.id());
            unsaved.put(
                    knock.id(),
                    new Unknown(
                            knock.id(),
                            knock.origin().address().getHostAddress(),
                            knock.version().label(),
                            before == null ? now : before.firstAt(),
                            now,
                            before == null ? 1 : before.attempts() + 1));
            if (unsaved.size() > ChargerStore.MAX_UNKNOWN) {
                unsaved.remove(unsaved.keySet().iterator().next());
            }
        }
    }
}
