package cpms.core.ledger;

import cpms.core.chargers.Outcome;
import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Sample;
import cpms.core.time.Stretch;
import cpms.core.time.Stretches;
import cpms.core.time.Times;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One outlet's line in the ledger. It counts at its rated power whenever any profile that may be in force lets it
 * draw, whenever it lacks the zero default and a car may be there, and whenever a report shows it drawing.
 */
public final class Entry {
    private final long ratedW;
    private final Duration settle;
    private Stretches inForce = Stretches.NONE;
    private Stretches offered = Stretches.NONE;
    private OutletStatus status = OutletStatus.UNKNOWN;
    private @Nullable Draw draw;
    private boolean online;
    private boolean zeroDefault;

    /** Reports from before this time may belong to a stretch that has been forgotten, so they show nothing. */
    private Instant quietFrom;

    Entry(long ratedW, Duration settle, Instant now) {
        this.ratedW = ratedW;
        this.settle = settle;
        this.quietFrom = now;
    }

    public void restore(OutletStatus storedStatus, List<Stretch> stretches, @Nullable Draw storedDraw) {
        status = storedStatus;
        inForce = Stretches.of(stretches);
        draw = storedDraw;
    }

    public long ratedW() {
        return ratedW;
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

    /** Whether the outlet may draw at any time from {@code from} up to {@code to}. */
    public boolean counts(Instant from, Instant to) {
        Instant endedAfter = from.minus(settle);
        return isUnguarded() || draw != null || inForce.overlaps(endedAfter, to) || offered.overlaps(endedAfter, to);
    }

    /** A plan is about to be sent. From now on it may be in force, and so may the one before it. */
    public void offer(Stretches plan) {
        offered = offered.plus(plan);
    }

    public void answer(Outcome outcome, Instant now) {
        inForce = switch (outcome) {
            case ACCEPTED -> inForce.before(now).plus(offered);
            case REFUSED -> inForce;
            case UNKNOWN -> inForce.plus(offered);
        };
        offered = Stretches.NONE;
    }

    /** A plan dies with its transaction, and a charger reports the end only once the car is off. */
    public void endTransaction(Instant now) {
        inForce = Stretches.NONE;
        offered = Stretches.NONE;
        draw = null;
        quietFrom = now;
    }

    public void setOnline(boolean isOnline) {
        online = isOnline;
    }

    /** Records that the charger holds the zero default from a time on. A car that was on still has to ramp down. */
    public void gainZeroDefault(Instant now) {
        if (isUnguarded()) {
            inForce = inForce.plus(Stretches.of(List.of(new Stretch(now.minusSeconds(1), now))));
        }
        draw = null;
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

    public void read(Sample sample, Instant now) {
        Instant at = Times.earlier(sample.at(), now);
        if (sample.powerW() == null || (draw != null && at.isBefore(draw.at()))) {
            return;
        }
        if (sample.showsDraw() && isOutside(sample.at(), now)) {
            draw = new Draw(Draw.Evidence.READING, at);
        } else if (now.isBefore(at.plus(Sample.LIFE))) {
            draw = null;
        }
    }

    /** Forgets what no longer counts. */
    void advance(Instant now) {
        Instant endedBy = now.minus(settle);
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
    }

    /** The next time at which this entry may stop counting without a further report. */
    Instant nextRelease(Instant now) {
        Instant release = Instant.MAX;
        for (Stretch stretch : inForce.list()) {
            release = Times.earlier(release, stretch.end().plus(settle));
        }
        if (draw != null && now.isBefore(draw.at().plus(Sample.LIFE))) {
            release = Times.earlier(release, draw.at().plus(Sample.LIFE));
        }
        return release;
    }

    private boolean isUnguarded() {
        return !zeroDefault && !(online && status == OutletStatus.AVAILABLE);
    }

    /** A report is given the benefit of both clocks: the charger's, which made it, and ours, which received it. */
    private boolean isOutside(Instant at, Instant now) {
        return !at.isBefore(quietFrom) && !isExpected(at) && !isExpected(now);
    }

    private boolean isExpected(Instant time) {
        return stretches().overlaps(time.minus(settle), time.plus(settle.dividedBy(3)));
    }
}
