package cpms.server.tags;

import cpms.config.InputException;
import cpms.config.tags.TagFile;
import cpms.core.tags.Tag;
import cpms.core.tags.Tags;
import cpms.db.drivers.TagStore;
import java.util.List;
import java.util.Optional;

/** The stored tags, held in memory so that a charger's question never waits for the database. Thread-safe. */
public final class TagBook {
    private record Copy(long revision, List<Tag> newestFirst, Tags tags) {}

    private final TagStore store;
    private final Runnable onChange;
    private volatile Copy copy = new Copy(0, List.of(), Tags.NONE);

    /** It is empty until {@link #refresh}. The callback must not block. */
    public TagBook(TagStore store, Runnable onChange) {
        this.store = store;
        this.onChange = onChange;
    }

    /** Does not block. */
    public Tags tags() {
        return copy.tags();
    }

    /** Does not block. */
    public List<Tag> newestFirst() {
        return copy.newestFirst();
    }

    /** Catches up with the database, which other processes may have changed. */
    public synchronized void refresh() {
        if (store.revision() != copy.revision()) {
            TagStore.Snapshot stored = store.all();
            copy = new Copy(stored.revision(), stored.tags(), new Tags(stored.tags()));
            onChange.run();
        }
    }

    /** The stored tags, and a number that differs after every change of them. */
    public record Version(long revision, Tags tags) {}

    public synchronized Version latest() {
        refresh();
        return new Version(copy.revision(), copy.tags());
    }

    /** As {@link #put}, unless the tags have changed since that revision. Says whether they were stored. */
    public synchronized boolean putOnto(long revision, List<Tag> tags) {
        boolean isUnchanged = latest().revision() == revision;
        if (isUnchanged) {
            put(tags);
        }
        return isUnchanged;
    }

    /** Says whether it was added. One that is stored already stays as it is. */
    public synchronized boolean add(Tag tag) {
        refresh();
        boolean isNew = tags().find(tag.id()).isEmpty();
        if (isNew) {
            put(List.of(tag));
        }
        return isNew;
    }

    /** Adds or replaces all of them, or none. */
    public synchronized void put(List<Tag> tags) {
        refresh();
        Tags present = tags();
        List<Tag> changed = tags.stream()
                .filter(tag -> !present.find(tag.id()).equals(Optional.of(tag)))
                .toList();
        long added =
                changed.stream().filter(tag -> present.find(tag.id()).isEmpty()).count();
        if (present.all().size() + added > TagFile.MAX_TAGS) {
            throw new InputException("there may be " + TagFile.MAX_TAGS + " tags at most; delete some first");
        }
        if (!changed.isEmpty()) {
            store.put(changed);
            refresh();
        }
    }

    public synchronized void remove(String id) {
        store.remove(id);
        refresh();
    }
}
