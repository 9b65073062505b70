package cpms.server.commissioning;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What a check has found.
 *
 * @param obeys null if the check could not tell
 * @param on how long the car took to draw, from when its plan allowed it
 * @param off how long it took to stop, from when it was told to
 * @param byReadings whether readings of power showed both, and not statuses alone
 * @param advice what happened, and what to set or do
 */
public record Finding(
        @Nullable Boolean obeys,
        @Nullable Duration on,
        @Nullable Duration off,
        boolean byReadings,
        String advice) {}
