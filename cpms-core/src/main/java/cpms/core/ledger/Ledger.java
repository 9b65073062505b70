package cpms.core.ledger;

import cpms.core.settings.ChargerSettings;
import cpms.core.settings.Circuit;
import cpms.core.time.Horizon;
import cpms.core.time.Slot;
import cpms.core.time.Times;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** What each outlet of a site may be drawing, over time. A charger that has never connected is not in it. */
public final class Ledger {

    private final Gauges gauges;
    private final List<Entry> entries = new ArrayList<>();

    private long comingsAndGoings;

    public Ledger(List<Circuit> circuits) {
        gauges = new Gauges(circuits);
    }

    public Gauges gauges() {
        return gauges;
    }

    /** How many entries have been added or removed. */
    public long comingsAndGoings() {
        return comingsAndGoings;
    }

    public Entry add(ChargerSettings charger, Duration settle, Instant now) {
        Entry entry = new Entry(charger.ratedW(), powerW -> gauges.load(charger, powerW), settle, now);
        entries.add(entry);
        comingsAndGoings++;
        return entry;
    }

    public void remove(Entry entry) {
        entries.remove(entry);
        comingsAndGoings++;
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

    /** Something that stays equal for as long as no entry counts any differently. */
    public Object revision() {
        List<Object> revision = new ArrayList<>(entries.size());
        entries.forEach(entry -> revision.add(entry.revision()));
        return revision;
    }

    /** Whether any outlet may draw for ever, with nothing that we trust to stop it. */
    public boolean hasUnguarded() {
        return entries.stream().anyMatch(Entry::isUnguarded);
    }

    /** The end of the last stretch of any entry, or {@link Instant#MIN}. */
    public Instant lastEnd() {
        Instant last = Instant.MIN;
        for (Entry entry : entries) {
            last = Times.later(last, entry.stretches().lastEnd());
        }
        return last;
    }

    /** The power of all outlets that may draw at any time in what is left of a slot. */
    public long totalW(Slot slot, Instant now) {
        return -room(slot, 0, now).leftW();
    }

    /** What the outlets that may draw in the rest of a slot leave of a cap and of the circuits. */
    public Room room(Slot slot, long capW, Instant now) {
        Room room = gauges.room(capW);
        for (Entry entry : entries) {
            if (entry.counts(slot, now)) {
                room.take(entry.load());
            }
        }
        return room;
    }

    /** Opens what is left of a slot for grants. Each plan that it admits must be offered before another is opened. */
    public Admission admission(Slot slot, long capW, Instant now) {
        return new Admission(slot, capW, now);
    }

    /** Opens slots that have not begun for grants, on the same condition. */
    public AdmissionAhead admission(Horizon horizon, long[] capsW) {
        return new AdmissionAhead(horizon, capsW);
    }

    /** The way to a turn: it admits outlets for as long as the total stays within a cap and every circuit. */
    public final class Admission {

        private final Slot slot;
        private final long capW;
        private final Instant now;
        private final Room room;

        private Admission(Slot slot, long capW, Instant now) {
            this.slot = slot;
            this.capW = capW;
            this.now = now;
            room = room(slot, capW, now);
        }

        public boolean admit(Entry entry) {
            return entry.counts(slot, now) ? room.bears(entry.load()) : room.offer(entry.load());
        }

        /** The ledger's total with all that has been admitted. */
        public long totalW() {
            return capW - room.leftW();
        }
    }

    /** The way to turns further ahead, by the same rule in each slot. */
    public final class AdmissionAhead {

        private final Horizon horizon;
        private final Rooms rooms;

        private AdmissionAhead(Horizon horizon, long[] capsW) {
            this.horizon = horizon;
            rooms = gauges.rooms(capsW);
            for (Entry entry : entries) {
                rooms.take(entry.load(), entry.countedIn(horizon));
            }
        }

        /** Admits an outlet to all of the slots or to none. */
        public boolean admit(Entry entry, BitSet slots) {
            BitSet counted = entry.countedIn(horizon);
            Load load = entry.load();
            if (!slots.stream()
                    .allMatch(slot -> counted.get(slot)
                            ? rooms.in(slot).bears(load)
                            : rooms.in(slot).fits(load))) {
                return false;
            }
            slots.stream()
                    .filter(slot -> !counted.get(slot))
                    .forEach(slot -> rooms.in(slot).take(load));
            return true;
        }

        public boolean isOver() {
            return rooms.isAnyOver();
        }
    }
}
