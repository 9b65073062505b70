package cpms.core.scoring;

import java.time.Duration;

/**
 * What a policy may know of one car.
 *
 * @param remainingWh the energy that it still needs
 * @param askedWh the energy that it needed when it came
 * @param batteryWh the size of its battery, or the site's default
 * @param slotsLeft whole slots until it leaves; 0 if it is overdue
 * @param slot the length of a slot
 * @param on whether it charges now
 */
public record Demand(
        long ratedW, long remainingWh, long askedWh, long batteryWh, long slotsLeft, Duration slot, boolean on) {}
