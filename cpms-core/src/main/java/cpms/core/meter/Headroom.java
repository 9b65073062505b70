package cpms.core.meter;

import cpms.core.effects.Outbox;
import cpms.core.limits.MeterLimit;
import cpms.core.outlets.Chargers;
import cpms.core.settings.MeterSettings;
import cpms.core.settings.Rules;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a building leaves for its chargers. The limit is the least that the readings have left of late, so it falls at
 * once, and noise cannot switch a car on and off more than once in {@code riseAfter}.
 *
 * <p>Nothing here is stored: a new agent has no reading to go by, and starts from the safe value.
 */
public final class Headroom {
    private final MeterSettings settings;
    private final Rules rules;
    private final Outbox outbox;
    private final ChargersDraw chargers;
    private final Recent left;
    private MeterLimit limit;

    public Headroom(MeterSettings settings, Rules rules, Chargers chargers, Outbox outbox) {
        this.settings = settings;
        this.rules = rules;
        this.outbox = outbox;
        this.chargers = new ChargersDraw(chargers, rules.settle());
        left = Recent.lowest(settings.riseAfter(), settings.safeW());
        limit = new MeterLimit(settings.safeW(), Instant.MIN, settings.safeW(), null, true);
    }

    public MeterSettings settings() {
        return settings;
    }

    public MeterLimit limit() {
        return limit;
    }

    /** Takes in a reading, and says whether the site should replan. */
    public boolean read(long powerW, Instant now) {
        MeterLimit before = limit;
        long chargersW = settings.includesChargers() ? chargers.powerW(now) : 0;
        // Power that the building exports is not counted on, since a cloud can end it.
        long buildingW = Math.max(0, powerW - chargersW);
        long leavesW = Math.max(0, settings.peakW() - buildingW);
        left.set(leavesW, now);
        follow(new MeterLimit.Reading(now, powerW, chargersW, leavesW), false, now);
        return before.isStale() || before.limitW() != limit.limitW();
    }

    /** Lets time pass: readings go stale, low ones are forgotten, and the coming slot opens. */
    public void advance(Instant now) {
        MeterLimit.Reading reading = limit.reading();
        boolean isStale = reading == null || !now.isBefore(staleAt(reading));
        if (isStale && !limit.isStale()) {
            left.set(settings.safeW(), now);
        }
        follow(reading, isStale, now);
    }

    /** Keeps track of the chargers between readings. */
    public void noteChargers(Instant now) {
        if (settings.includesChargers()) {
            chargers.note(now);
        }
    }

    private void follow(MeterLimit.@Nullable Reading reading, boolean isStale, Instant now) {
        // The coming slot follows the meter from when a neighbour may open it, or cars would pause at each boundary.
        Instant until =
                rules.slotAt(now.plus(rules.lead()).plus(rules.settle())).end();
        limit = new MeterLimit(left.extreme(now), until, settings.safeW(), reading, isStale);
        outbox.wakeBy(left.nextChange(), now);
        if (reading != null) {
            outbox.wakeBy(staleAt(reading), now);
        }
    }

    private Instant staleAt(MeterLimit.Reading reading) {
        return reading.at().plus(settings.staleAfter());
    }
}
