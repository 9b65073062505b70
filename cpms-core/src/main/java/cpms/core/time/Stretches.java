package cpms.core.time;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A set of times, held as stretches that are in order and apart from each other. */
public final class Stretches {
    public static final Stretches NONE = new Stretches(List.of());

    private final List<Stretch> list;

    private Stretches(List<Stretch> list) {
        this.list = list;
    }

    /** Joins stretches that touch or overlap. */
    public static Stretches of(Collection<Stretch> stretches) {
        List<Stretch> sorted = new ArrayList<>(stretches);
        sorted.sort(Comparator.comparing(Stretch::start));
        List<Stretch> joined = new ArrayList<>();
        for (Stretch next : sorted) {
            int last = joined.size() - 1;
            if (last >= 0 && !joined.get(last).end().isBefore(next.start())) {
                Stretch before = joined.get(last);
                joined.set(last, new Stretch(before.start(), Times.later(before.end(), next.end())));
            } else {
                joined.add(next);
            }
        }
        return new Stretches(List.copyOf(joined));
    }

    public List<Stretch> list() {
        return list;
    }

    public static Stretches of(Instant start, Instant end) {
        return start.isBefore(end) ? new Stretches(List.of(new Stretch(start, end))) : NONE;
    }

    public boolean isEmpty() {
        return list.isEmpty();
    }

    public Stretches plus(Stretches other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        List<Stretch> both = new ArrayList<>(list);
        both.addAll(other.list);
        return of(both);
    }

    /** The times that are in both. */
    public Stretches within(Stretches other) {
        List<Stretch> common = new ArrayList<>();
        for (Stretch stretch : other.list) {
            common.addAll(between(stretch.start(), stretch.end()).list);
        }
        return new Stretches(List.copyOf(common));
    }

    public boolean contains(Instant time) {
        return overlaps(time, time.plusNanos(1));
    }

    /** Whether any stretch ends after {@code from} and starts before {@code to}. */
    public boolean overlaps(Instant from, Instant to) {
        for (int i = 0; i < list.size(); i++) {
            if (list.get(i).end().isAfter(from)) {
                return list.get(i).start().isBefore(to);
            }
        }
        return false;
    }

    /** The part that lies before a time. */
    public Stretches before(Instant time) {
        if (list.isEmpty() || !list.get(list.size() - 1).end().isAfter(time)) {
            return this;
        }
        return between(Instant.MIN, time);
    }

    /** The part that lies at or after a time. */
    public Stretches from(Instant time) {
        if (list.isEmpty() || !list.get(0).start().isBefore(time)) {
            return this;
        }
        return between(time, Instant.MAX);
    }

    /** The stretches that are not over at a time, whole. */
    public Stretches endingAfter(Instant time) {
        return list.isEmpty() || list.get(0).end().isAfter(time)
                ? this
                : new Stretches(list.stream()
                        .filter(stretch -> stretch.end().isAfter(time))
                        .toList());
    }

    /** The end of the last stretch that is over at a time. */
    public Optional<Instant> lastEndBy(Instant time) {
        Instant last = null;
        for (int i = 0; i < list.size() && !list.get(i).end().isAfter(time); i++) {
            last = list.get(i).end();
        }
        return Optional.ofNullable(last);
    }

    /** The end of the first stretch, or {@link Instant#MAX}. */
    public Instant firstEnd() {
        return list.isEmpty() ? Instant.MAX : list.get(0).end();
    }

    /** The end of the last stretch, or {@link Instant#MIN}. */
    public Instant lastEnd() {
        return list.isEmpty() ? Instant.MIN : list.get(list.size() - 1).end();
    }

    private Stretches between(Instant from, Instant to) {
        List<Stretch> parts = new ArrayList<>(list.size());
        for (Stretch stretch : list) {
            Instant start = Times.later(stretch.start(), from);
            Instant end = Times.earlier(stretch.end(), to);
            if (start.isBefore(end)) {
                parts.add(new Stretch(start, end));
            }
        }
        return new Stretches(List.copyOf(parts));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Stretches stretches && list.equals(stretches.list));
    }

    @Override
    public int hashCode() {
        return list.hashCode();
    }

    @Override
    public String toString() {
        return list.toString();
    }
}
