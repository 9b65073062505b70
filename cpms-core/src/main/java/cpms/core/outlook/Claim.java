package cpms.core.outlook;

import cpms.core.ledger.Load;
import cpms.core.ledger.Margins;
import cpms.core.outlets.Car;
import cpms.core.outlets.Outlet;
import cpms.core.outlets.Rhythm;
import cpms.core.outlets.Urgency;
import cpms.core.settings.Care;
import cpms.core.time.Horizon;
import cpms.core.time.Stretch;
import cpms.core.time.Stretches;
import cpms.core.time.Times;
import java.time.Duration;
import java.time.Instant;
import java.util.BitSet;

/** What one car wants of the slots ahead, and what it has booked. Energy is counted in seconds of charging. */
public final class Claim {

    private final Outlet outlet;
    private final Car car;
    private final Horizon horizon;
    private final Load load;
    private final Urgency urgency;
    private final long expectedW;
    private final boolean takesOnlySpare;
    private final long wantedSeconds;
    private final long secondsToLeave;
    private final long secondsLostToAStart;
    private final boolean onBefore;
    private final int starts;
    private final int minOnSlots;
    private final int minOffSlots;

    /** The first slot in which it may be switched from how it comes into the horizon. */
    private final int heldUntil;

    BitSet booked;

    /** Its turns in the {@link Forecast}. */
    BitSet ideal = new BitSet();

    /** Whether its plan is rewritten in any case, so that booking it anew costs no write. */
    boolean open;

    /**
     * Weighs up a car.
     *
     * @param near its turns before the horizon, which are not ours to change
     */
    public Claim(Outlet outlet, Car car, Stretches near, Stretches booked, boolean open, Horizon horizon, Instant now) {
        this.outlet = outlet;
        this.car = car;
        this.horizon = horizon;
        this.booked = horizon.touchedBy(booked, Duration.ZERO, Duration.ZERO);
        this.open = open;
        load = outlet.entry().load();
        urgency = car.urgency();
        expectedW = car.expectedW();
        takesOnlySpare = car.takesOnlySpare();
        Margins margins = outlet.entry().margins();
        secondsLostToAStart = margins.before().plus(margins.after()).toSeconds();
        onBefore = near.lastEnd().equals(horizon.start());
        Rhythm rhythm = car.rhythm();
        int startsAhead = near.list().size() - (near.contains(now) ? 1 : 0);
        starts = Math.max(0, Math.min(outlet.starts() - near.list().size(), rhythm.startsLeft() - startsAhead));
        Care care = rhythm.care();
        minOnSlots = slotsIn(care.minOn());
        minOffSlots = slotsIn(care.minOff());
        if (onBefore) {
            Instant start = near.list().get(near.list().size() - 1).start();
            heldUntil = horizon.slotsBefore(Times.later(rhythm.onUntil(), start.plus(care.minOn())));
        } else {
            heldUntil = horizon.slotsBefore(
                    near.isEmpty() ? rhythm.offUntil() : near.lastEnd().plus(care.minOff()));
        }
        secondsToLeave = leaves(car, now).getEpochSecond() - horizon.start().getEpochSecond();

        long seconds = car.expectedWh() * 3600 / expectedW;
        // A car that is nearly done when the sites agree is given one more slot, and the plan should expect that.
        seconds += seconds > 0 ? horizon.slotSeconds() / 8 : 0;
        for (Stretch run : near.from(now).list()) {
            seconds -= Math.max(0, Times.secondsBetween(run.start(), run.end().minus(margins.after())));
        }
        wantedSeconds = Math.max(0, seconds);
    }

    /** When a car's turns should end. One that is overdue is still there, so its departure says nothing. */
    public static Instant leaves(Car car, Instant now) {
        Instant departure = car.need().departure();
        return departure.isAfter(now) && !car.takesOnlySpare() ? departure : now.plus(Duration.ofDays(1));
    }

    public Outlet outlet() {
        return outlet;
    }

    public Car car() {
        return car;
    }

    public BitSet booked() {
        return booked;
    }

    Load load() {
        return load;
    }

    boolean takesOnlySpare() {
        return takesOnlySpare;
    }

    long wantedSeconds() {
        return wantedSeconds;
    }

    /** The charging that turns would give, up to what is wanted. */
    long seconds(BitSet turns) {
        Progress progress = new Progress();
        for (int slot = turns.nextSetBit(0); slot >= 0; slot = turns.nextSetBit(slot + 1)) {
            if (progress.canUse(slot)) {
                progress.use(slot);
            }
        }
        return wantedSeconds - Math.max(0, progress.secondsLeft);
    }

    private int slotsIn(Duration duration) {
        return horizon.slotsBefore(horizon.start().plus(duration));
    }

    /** A car's way through the slots, in time order. */
    final class Progress {

        private final BitSet used = new BitSet();
        private int lastUsed = onBefore ? -1 : Integer.MIN_VALUE;
        private long secondsLeft = wantedSeconds;
        private int startsLeft = starts;
        private int onUntil = onBefore ? heldUntil : 0;
        private int offUntil = onBefore ? minOffSlots : heldUntil;

        Claim claim() {
            return Claim.this;
        }

        BitSet used() {
            return used;
        }

        /** Whether it has no use for this slot, nor for any later one. Spare power is planned only while it lasts. */
        boolean isOver(int slot) {
            return secondsLeft <= 0
                    || slot * horizon.slotSeconds() >= secondsToLeave
                    || (!isOn(slot) && (startsLeft == 0 || takesOnlySpare));
        }

        boolean canUse(int slot) {
            return !isOver(slot) && (isOn(slot) || slot >= offUntil);
        }

        void use(int slot) {
            if (!isOn(slot)) {
                startsLeft--;
                onUntil = slot + minOnSlots;
                secondsLeft += secondsLostToAStart;
            }
            secondsLeft -= Math.min(horizon.slotSeconds(), secondsToLeave - slot * horizon.slotSeconds());
            used.set(slot);
            lastUsed = slot;
            offUntil = slot + 1 + minOffSlots;
        }

        /** A car that could not be started again, or has not been on for long enough, is not interrupted. */
        double score(int slot) {
            if (takesOnlySpare) {
                return 0;
            }
            return isOn(slot) && (startsLeft == 0 || slot < onUntil)
                    ? Double.MAX_VALUE
                    : urgency.score(horizon.boundary(slot), secondsLeft * expectedW / 3600, isOn(slot));
        }

        private boolean isOn(int slot) {
            return lastUsed == slot - 1;
        }
    }
}
