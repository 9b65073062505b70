package cpms.core.meter;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;

/** The lowest or the highest that a value has been within a span of time, up to now. */
final class Recent {
    private record Past(long value, Instant forgottenAt) {}

    private final Duration span;
    private final Comparator<Long> order;

    /** Only those that may yet be the extreme, so each is more extreme than all after it. */
    private final Deque<Past> past = new ArrayDeque<>();

    private long value;

    private Recent(Duration span, Comparator<Long> order, long value) {
        this.span = span;
        this.order = order;
        this.value = value;
    }

    static Recent lowest(Duration span, long value) {
        return new Recent(span, Comparator.naturalOrder(), value);
    }

    static Recent highest(Duration span, long value) {
        return new Recent(span, Comparator.reverseOrder(), value);
    }

    void set(long newValue, Instant now) {
        forget(now);
        past.addLast(new Past(value, now.plus(span)));
        value = newValue;
        while (!past.isEmpty() && order.compare(past.getLast().value(), newValue) >= 0) {
            past.removeLast();
        }
    }

    long extreme(Instant now) {
        forget(now);
        return past.isEmpty() ? value : past.getFirst().value();
    }

    /** When the extreme next changes by itself, or {@link Instant#MAX}. */
    Instant nextChange() {
        return past.isEmpty() ? Instant.MAX : past.getFirst().forgottenAt();
    }

    private void forget(Instant now) {
        while (!past.isEmpty() && !past.getFirst().forgottenAt().isAfter(now)) {
            past.removeFirst();
        }
    }
}
