package cpms.core.alerts;

import cpms.core.effects.Alert;
import java.time.Duration;
import java.util.function.Supplier;

/**
 * Something that is wrong now.
 *
 * @param grace how long it may last in ordinary running
 */
record Trouble(Alert.Kind kind, String subject, Duration grace, Supplier<String> message) {}
