package cpms.core.ledger;

import cpms.core.time.Slot;
import cpms.core.time.Times;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** What each outlet of a site may be drawing, over time. A charger that has never connected is not in it. */
public final class Ledger {
    private final Duration settle;
    private final List<Entry> entries = new ArrayList<>();

    public Ledger(Duration settle) {
        this.settle = settle;
    }

    public Entry add(long ratedW, Instant now) {
        Entry entry = new Entry(ratedW, settle, now);
        entries.add(entry);
        return entry;
    }

    /** Forgets what no longer counts, and gives the next time at which something else may stop counting. */
    public Instant advance(Instant now) {
        Instant next = Instant.MAX;
        for (Entry entry : entries) {
            entry.advance(now);
            next = Times.earlier(next, entry.nextRelease(now));
        }
        return next;
    }

    /** The power of all outlets that may draw at any time in what is left of a slot. */
    public long totalW(Slot slot, Instant now) {
        long totalW = 0;
        for (Entry entry : entries) {
            if (entry.counts(slot.from(now), slot.end())) {
                totalW += entry.ratedW();
            }
        }
        return totalW;
    }

    /** Opens what is left of a slot for grants. Each plan that it admits must be offered before another is opened. */
    public Admission admission(Slot slot, long capW, Instant now) {
        return new Admission(slot, capW, now);
    }

    /** The only way to a turn: it admits outlets for as long as the total stays within a cap. */
    public final class Admission {
        private final Slot slot;
        private final long capW;
        private final Instant now;
        private long totalW;

        private Admission(Slot slot, long capW, Instant now) {
            this.slot = slot;
            this.capW = capW;
            this.now = now;
            this.totalW = Ledger.this.totalW(slot, now);
        }

        public boolean admit(Entry entry) {
            long withEntryW = totalW + (entry.counts(slot.from(now), slot.end()) ? 0 : entry.ratedW());
            if (withEntryW > capW) {
                return false;
            }
            totalW = withEntryW;
            return true;
        }

        /** The ledger's total with all that has been admitted. */
        public long totalW() {
            return totalW;
        }
    }
}
