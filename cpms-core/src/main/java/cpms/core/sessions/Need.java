package cpms.core.sessions;

import java.time.Instant;

/** The energy that a car wants, counted from the start of its session, and by when. */
public record Need(long energyWh, Instant departure) {}
