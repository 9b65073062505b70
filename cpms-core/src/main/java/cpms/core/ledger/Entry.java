package cpms.core.ledger;

import cpms.core.chargers.Outcome;
import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Sample;
import cpms.core.chargers.Trust;
import cpms.core.time.Horizon;
import cpms.core.time.Slot;
import cpms.core.time.Stretch;
import cpms.core.time.Stretches;
import cpms.core.time.Times;
import java.time.Duration;
import java.time.Instant;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * One outlet's line in the ledger. It counts at its rated power whenever any profile that may be in force lets it
 * draw, whenever nothing that we trust holds it off and a car may be there, and whenever a report shows it drawing.
 */
public final class Entry {

    /** The supply's voltage may be a tenth over its nominal value, and a charger that goes by amperes follows it. */
    private static final double OVERDRAW = 1.1;

    /** A reading of more than this many times the rating has the wrong unit. */
    private static final int IMPLAUSIBLE = 20;

    /** All that decides when it counts, and for how much. */
    private record Revision(
            Stretches inForce,
            Stretches offered,
            Load load,
            Margins margins,
            boolean withoutEnd,
            boolean unguarded,
            boolean retired) {}

    private final PlanTiming timing = new PlanTiming();
    private long ratedW;
    private LongFunction<Load> loadAt;
    private Duration settle;
    private Load load;
    private Margins margins;
    private Trust trust = Trust.FOLLOWS_PLAN;
    private Stretches inForce = Stretches.NONE;
    private Stretches offered = Stretches.NONE;
    private OutletStatus status = OutletStatus.UNKNOWN;
    private @Nullable Draw draw;
    private boolean online;
    private boolean zeroDefault;

    /** Under {@link Trust#FOLLOWS_COMMANDS}: it has been let on, and has not been shown to be off since. */
    private boolean latched;

    /** Reports from before this time may belong to a stretch that has been forgotten, so they show nothing. */
    private Instant quietFrom;

    Entry(long ratedW, LongFunction<Load> loadAt, Duration settle, Instant now) {
        this.ratedW = ratedW;
        this.loadAt = loadAt;
        this.settle = settle;
        load = loadAt.apply(ratedW);
        margins = Margins.of(settle, Duration.ZERO);
        quietFrom = now;
    }

    public void restore(
            OutletStatus storedStatus,
            List<Stretch> stretches,
            @Nullable Draw storedDraw,
            long overdrawW,
            boolean wasMistimed) {
        timing.restore(wasMistimed);
        latched &= storedStatus != OutletStatus.AVAILABLE || !stretches.isEmpty();
        load = loadAt.apply(Math.max(ratedW, overdrawW));
        status = storedStatus;
        inForce = Stretches.of(stretches);
        // One that is dated ahead, by a clock that has since gone back, would outlast every new reading.
        draw = storedDraw == null ? null : new Draw(storedDraw.evidence(), Times.earlier(storedDraw.at(), quietFrom));
    }

    /** Its rated power, or what it has been seen to draw in this transaction if that is clearly more. */
    public Load load() {
        return load;
    }

    public boolean overdraws() {
        return load.powerW() > ratedW;
    }

    public Margins margins() {
        return margins;
    }

    public Trust trust() {
        return trust;
    }

    public OutletStatus status() {
        return status;
    }

    public @Nullable Draw draw() {
        return draw;
    }

    /** The stretches of every profile that may be in force. */
    public Stretches stretches() {
        return inForce.plus(offered);
    }

    /** Whether the outlet may draw at any time in what is left of a slot. */
    public boolean counts(Slot slot, Instant now) {
        return counts(slot.from(now), slot.end());
    }

    /** Whether the outlet may draw at any time from {@code from} up to {@code to}. */
    public boolean counts(Instant from, Instant to) {
        if (countsWithoutEnd()) {
            return true;
        }
        if (isRetired() || (inForce.isEmpty() && offered.isEmpty())) {
            return false;
        }
        Instant endedAfter = from.minus(margins.after());
        Instant begunBefore = to.plus(margins.before());
        return inForce.overlaps(endedAfter, begunBefore) || offered.overlaps(endedAfter, begunBefore);
    }

    /** The slots in which the outlet may draw. */
    public BitSet countedIn(Horizon horizon) {
        BitSet slots = horizon.touchedBy(isRetired() ? Stretches.NONE : stretches(), margins.before(), margins.after());
        slots.set(0, countsWithoutEnd() ? horizon.length() : 0);
        return slots;
    }

    /** Whether it counts until further news, whatever its stretches say. */
    public boolean countsWithoutEnd() {
        return draw != null || (!isRetired() && (latched || isUnguarded() || timing.isMistimed()));
    }

    /** Whether it may hold a plan whose times do not say when it is on. It counts until that has been replaced. */
    public boolean isMistimed() {
        return timing.isMistimed();
    }

    /** Whether it may hold a plan from before a clock jumped. */
    public boolean holdsStalePlan() {
        return timing.isStale();
    }

    /** Its charger's clock, or ours, has jumped. */
    public void clockJumped() {
        timing.clockJumped();
    }

    /** Whether its last stretch is over, and it is trusted too little for that to show that it is off. */
    public boolean awaitsProofOfOff() {
        return latched && inForce.isEmpty() && offered.isEmpty();
    }

    /** A plan is about to be sent. From now on it may be in force, and so may the one before it. */
    public void offer(Stretches plan, boolean forWrongClock) {
        timing.offer(plan.isEmpty(), forWrongClock);
        offered = offered.plus(plan);
        latched |= trust == Trust.FOLLOWS_COMMANDS && !plan.isEmpty();
    }

    public void answer(Outcome outcome, Instant now) {
        inForce = switch (outcome) {
            case ACCEPTED -> begunBy(now).plus(offered);
            case REFUSED -> inForce;
            case UNKNOWN -> inForce.plus(offered);
        };
        offered = Stretches.NONE;
        boolean wasMistimed = timing.isMistimed();
        timing.answer(outcome);
        if (wasMistimed && !timing.isMistimed()) {
            countRampFrom(now);
        }
    }

    /**
     * A plan dies with its transaction, and a charger reports the end only once the car is off.
     *
     * @param planStays whether the plan is the outlet's default, and so holds for the next car too
     * @param offAt when the car was off; what has begun since may be the ramp of the next car, and counts on
     */
    public void endTransaction(boolean planStays, Instant offAt, Instant now) {
        if (!planStays) {
            inForce = Stretches.of(inForce.before(now).list().stream()
                    .filter(stretch -> stretch.start().isAfter(offAt))
                    .toList());
            offered = Stretches.NONE;
            timing.planEnded();
        }
        draw = null;
        latched &= planStays;
        load = loadAt.apply(ratedW);
        quietFrom = Times.later(quietFrom, Times.earlier(now, offAt.plus(margins.after())));
    }

    /** The charger may go on applying these stretches of a plan whose transaction has ended. */
    public void keepCounting(Stretches left) {
        inForce = inForce.plus(left);
    }

    /** A transaction has begun at a charger that has no profile to hold it at 0. */
    public void letOn() {
        latched = true;
    }

    /** Takes the charger's settings. What it has been seen to draw over them goes on counting. */
    public void rate(long newRatedW, LongFunction<Load> newLoadAt, Duration newSettle) {
        load = newLoadAt.apply(overdraws() ? Math.max(load.powerW(), newRatedW) : newRatedW);
        ratedW = newRatedW;
        loadAt = newLoadAt;
        settle = newSettle;
    }

    public void setOnline(boolean isOnline) {
        online = isOnline;
    }

    public void setTrust(Trust newTrust) {
        if (trust != newTrust) {
            trust = newTrust;
            latched = trust == Trust.FOLLOWS_COMMANDS && status != OutletStatus.AVAILABLE;
        }
    }

    public void setClockAhead(Duration ahead) {
        margins = Margins.of(settle, ahead);
    }

    /** Records that the charger holds the zero default from a time on. A car that was on still has to ramp down. */
    public void gainZeroDefault(Instant now) {
        if (isUnguarded()) {
            countRampFrom(now);
        }
        draw = null;
        quietFrom = now;
        setZeroDefault(true);
    }

    public void setZeroDefault(boolean held) {
        zeroDefault = held;
    }

    public void report(OutletStatus newStatus, Instant at, Instant now) {
        status = newStatus;
        if (draw != null && draw.evidence() == Draw.Evidence.READING) {
            return;
        }
        if (newStatus != OutletStatus.CHARGING) {
            draw = null;
        } else if (draw == null && isOutside(at, now)) {
            draw = new Draw(Draw.Evidence.STATUS, Times.earlier(at, now));
        }
    }

    /** Takes a sample, and says whether it shows the outlet drawing outside its stretches. */
    public boolean read(Sample sample, Instant now) {
        Instant at = Times.earlier(sample.at(), now);
        Long powerW = sample.powerW();
        if (powerW == null || (draw != null && at.isBefore(draw.at()))) {
            return false;
        }
        boolean isFresh = now.isBefore(at.plus(Sample.LIFE));
        if (isFresh && powerW > OVERDRAW * ratedW && powerW > load.powerW() && powerW <= IMPLAUSIBLE * ratedW) {
            // Rounded well up, lest every flicker of the meter replan the site.
            load = loadAt.apply(powerW + powerW / 50);
        }
        if (sample.showsDraw() && isOutside(sample.at(), now)) {
            draw = new Draw(Draw.Evidence.READING, at);
            return true;
        }
        if (isFresh) {
            draw = null;
            latched &= sample.showsDraw() || !awaitsProofOfOff() || at.isBefore(quietFrom);
        }
        return false;
    }

    Object revision() {
        return new Revision(inForce, offered, load, margins, countsWithoutEnd(), isUnguarded(), isRetired());
    }

    /** Forgets what no longer counts. */
    void advance(Instant now) {
        Instant endedBy = now.minus(margins.after());
        inForce.lastEndBy(endedBy).ifPresent(end -> quietFrom = Times.later(quietFrom, end.plus(settle)));
        inForce = inForce.endingAfter(endedBy);
        if (draw != null) {
            boolean outlived = draw.evidence() == Draw.Evidence.STATUS
                    ? inForce.contains(now)
                    : status != OutletStatus.CHARGING && !now.isBefore(draw.at().plus(Sample.LIFE));
            if (outlived) {
                draw = null;
            }
        }
        latched &= !(awaitsProofOfOff() && online && draw == null && status.withholdsPower());
    }

    /** The next time at which this entry may stop counting without a further report. */
    Instant nextRelease(Instant now) {
        Instant release = inForce.isEmpty() ? Instant.MAX : inForce.firstEnd().plus(margins.after());
        if (draw != null && now.isBefore(draw.at().plus(Sample.LIFE))) {
            release = Times.earlier(release, draw.at().plus(Sample.LIFE));
        }
        return release;
    }

    /** A car that was on until now still has to ramp down. */
    public void countRampFrom(Instant now) {
        inForce = inForce.plus(Stretches.of(now.minusSeconds(1), now));
    }

    /** A stretch that is about to begin may have begun by the charger's clock, so its car still has to ramp down. */
    private Stretches begunBy(Instant now) {
        Stretches begun = inForce.before(now);
        for (Stretch stretch : inForce.list()) {
            if (!stretch.start().isBefore(now) && !stretch.start().isAfter(now.plus(earliness()))) {
                begun = begun.plus(Stretches.of(stretch.start(), stretch.start().plusMillis(1)));
            }
        }
        return begun;
    }

    /** How far the charger's clock may be ahead: by what is known, and by what {@code settle} covers. */
    private Duration earliness() {
        return margins.before().plusMillis(settle.toMillis() / 3);
    }

    private boolean isRetired() {
        return trust == Trust.OUT_OF_SERVICE && !online;
    }

    boolean isUnguarded() {
        return (!zeroDefault || trust == Trust.UNCONTROLLED) && !(online && status == OutletStatus.AVAILABLE);
    }

    /**
     * A report is given the benefit of both clocks: the charger's, which made it, and ours, which received it. A slow
     * clock may date a report before a stretch that began on command. It ends a stretch as late as it dates its reports
     * early, so its lag excuses nothing that it dates after one.
     */
    private boolean isOutside(Instant at, Instant now) {
        Instant corrected = at.minus(margins.before());
        Duration lag = margins.after().minus(settle);
        return !corrected.isBefore(quietFrom)
                && !isExpected(at, at.plus(lag))
                && !isExpected(corrected, corrected)
                && !isExpected(now, now);
    }

    private boolean isExpected(Instant earliest, Instant latest) {
        return stretches().overlaps(earliest.minus(settle), latest.plus(earliness()));
    }
}
