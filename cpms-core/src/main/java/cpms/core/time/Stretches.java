package cpms.core.time;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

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

    public Stretches plus(Stretches other) {
        return other.list.isEmpty()
                ? this
                : of(Stream.concat(list.stream(), other.list.stream()).toList());
    }

    public boolean contains(Instant time) {
        return list.stream().anyMatch(stretch -> stretch.contains(time));
    }

    /** Whether any stretch ends after {@code from} and starts before {@code to}. */
    public boolean overlaps(Instant from, Instant to) {
        for (Stretch stretch : list) {
            if (stretch.end().isAfter(from) && stretch.start().isBefore(to)) {
                return true;
            }
        }
        return false;
    }

    /** Whether one stretch holds all of the time from {@code from} up to {@code to}. */
    public boolean covers(Instant from, Instant to) {
        return list.stream()
                .anyMatch(stretch -> stretch.contains(from) && !stretch.end().isBefore(to));
    }

    /** The part that lies before a time. */
    public Stretches before(Instant time) {
        return new Stretches(list.stream()
                .filter(stretch -> stretch.start().isBefore(time))
                .map(stretch -> new Stretch(stretch.start(), Times.earlier(stretch.end(), time)))
                .toList());
    }

    /** The part that lies at or after a time. */
    public Stretches from(Instant time) {
        return new Stretches(endingAfter(time).list.stream()
                .map(stretch -> new Stretch(Times.later(stretch.start(), time), stretch.end()))
                .toList());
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
        return list.stream().map(Stretch::end).filter(end -> !end.isAfter(time)).max(Comparator.naturalOrder());
    }
}
