package cpms.core.settings;

import java.time.Duration;

/**
 * What a charger's cars are spared, since some give up when they are switched too often. The limit still comes first.
 *
 * @param maxPauses how often a car may be paused in favour of another
 * @param firstTurn how long a new car charges ahead of the others, so that it does not take the wait for a fault
 */
public record Care(Duration minOn, Duration minOff, int maxPauses, Duration firstTurn) {

    public static final Care NONE = new Care(Duration.ZERO, Duration.ZERO, Integer.MAX_VALUE, Duration.ZERO);
}
