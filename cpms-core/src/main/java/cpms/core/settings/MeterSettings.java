package cpms.core.settings;

import java.time.Duration;

/**
 * How a site follows the meter of its building.
 *
 * @param peakW the most that the building and the chargers may draw together
 * @param safeW what the chargers may draw whatever the building does
 * @param includesChargers whether the readings hold the chargers' own draw
 * @param riseAfter how long the readings must leave more before the limit rises
 */
public record MeterSettings(long peakW, long safeW, boolean includesChargers, Duration staleAfter, Duration riseAfter) {
    private static final int MOST_PEAKS = 10;

    /** A reading beyond this, either way, is a fault or in the wrong unit. */
    public long mostPlausibleW() {
        return MOST_PEAKS * peakW;
    }
}
