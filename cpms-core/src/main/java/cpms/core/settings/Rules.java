package cpms.core.settings;

import cpms.core.consensus.Consensus;
import cpms.core.scoring.Policy;
import cpms.core.time.Slot;
import java.time.Duration;
import java.time.Instant;

/**
 * How slots are run. All members of a group must use the same.
 *
 * @param slot whole seconds, at least three times {@code settle}
 * @param settle whole seconds for which a stretch still counts after its end, to cover a car's ramp and clock errors
 */
public record Rules(Duration slot, Duration settle, Policy policy, Consensus consensus) {

    public Rules {
        if (!slot.equals(Duration.ofSeconds(slot.toSeconds()))
                || !settle.equals(Duration.ofSeconds(settle.toSeconds()))
                || settle.toSeconds() < 1
                || slot.compareTo(settle.multipliedBy(3)) < 0) {
            throw new IllegalArgumentException(
                    "slot and settle must be whole seconds, and a slot three settles or more");
        }
    }

    public static Rules defaults() {
        return new Rules(
                Duration.ofMinutes(15),
                Duration.ofSeconds(15),
                Policy.all().get(0),
                Consensus.all().get(0));
    }

    public Slot slotAt(Instant time) {
        return Slot.containing(time, slot);
    }

    /** How long before a boundary the sites begin to agree on the next slot. */
    public Duration lead() {
        return Duration.ofMillis(Math.min(4 * settle.toMillis(), slot.toMillis() / 2));
    }

    /**
     * How long a site waits for its peers at each stage. Agreeing, lending and extending must all be over
     * {@code settle} before the boundary, or a car that stays on would pause.
     */
    public Duration patience() {
        return Duration.ofMillis((lead().toMillis() - settle.toMillis()) / 3);
    }
}
