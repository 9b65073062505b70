package cpms.ocpp.binding;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;

/** Times as we write them to chargers. */
public final class Timestamps {
    private Timestamps() {}

    public static ZonedDateTime utc(Instant time) {
        return time.truncatedTo(ChronoUnit.MILLIS).atZone(ZoneOffset.UTC);
    }
}
