package cpms.config.sessions;

import cpms.config.text.Stamp;
import cpms.config.text.TimeCell;
import cpms.config.text.Zones;
import java.time.ZoneId;
import java.util.Optional;

/**
 * A date and time in a log.
 *
 * @param zone the name that was written with it, such as CET, or empty
 */
record LogTime(Stamp stamp, String zone) {
    static Optional<LogTime> parse(String cell) {
        return Stamp.parse(cell)
                .map(stamp -> new LogTime(stamp, ""))
                .or(() -> TimeCell.parse(cell)
                        .filter(time -> time.to().isEmpty())
                        .flatMap(time -> Stamp.parse(time.from()).map(stamp -> new LogTime(stamp, time.zone()))));
    }

    /** Empty if it is not clear which zone its own is. */
    Optional<ZoneId> zoneAt(ZoneId home) {
        if (stamp.offset() != null) {
            return Optional.of(stamp.offset());
        }
        return zone.isEmpty() ? Optional.of(home) : Zones.meantBy(zone, home).or(() -> Zones.usuallyMeantBy(zone));
    }
}
