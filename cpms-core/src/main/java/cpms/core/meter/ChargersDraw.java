package cpms.core.meter;

import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Sample;
import cpms.core.ledger.Entry;
import cpms.core.outlets.Car;
import cpms.core.outlets.Charger;
import cpms.core.outlets.Chargers;
import cpms.core.outlets.Outlet;
import cpms.core.sessions.Meter;
import cpms.core.time.Stretch;
import cpms.core.time.Times;
import java.time.Duration;
import java.time.Instant;

/**
 * How much of a building's reading is put down to the chargers. Too little, and a car is stopped to make room for
 * itself. Too much is less harm, since no outlet is credited with more than the ledger counts for it.
 */
final class ChargersDraw {
    private final Chargers chargers;
    private final Duration settle;

    /** A meter may still show a car that has just stopped. */
    private final Recent lately;

    ChargersDraw(Chargers chargers, Duration settle) {
        this.chargers = chargers;
        this.settle = settle;
        lately = Recent.highest(settle, 0);
    }

    void note(Instant now) {
        long totalW = 0;
        for (Charger charger : chargers.all()) {
            for (Outlet outlet : charger.outlets()) {
                totalW += Math.min(outlet.entry().load().powerW(), likelyW(outlet, charger.isOnline(), now));
            }
        }
        lately.set(totalW, now);
    }

    long powerW(Instant now) {
        note(now);
        return lately.extreme(now);
    }

    private long likelyW(Outlet outlet, boolean isOnline, Instant now) {
        Entry entry = outlet.entry();
        Car car = outlet.car();
        // The ledger goes on counting a car for a settle after it has been stopped.
        if (car == null || !countsAt(entry, now) || !countsAt(entry, now.plus(settle))) {
            return 0;
        }
        Instant rampedUpAt = entry.stretches().endingAfter(now).list().stream()
                .map(Stretch::start)
                .filter(start -> !start.isAfter(now))
                .findFirst()
                .orElse(Instant.MIN)
                .plus(settle);
        Meter meter = car.session().meter();
        Long readW = meter.powerW();
        Instant readAt = meter.powerAt();
        if (readW != null && readAt != null && readAt.isAfter(Times.later(rampedUpAt, now.minus(Sample.LIFE)))) {
            return readW;
        }
        return isOnline && (entry.status() == OutletStatus.CHARGING || now.isBefore(rampedUpAt)) ? car.expectedW() : 0;
    }

    private static boolean countsAt(Entry entry, Instant time) {
        return entry.counts(time, time.plusMillis(1));
    }
}
