package cpms.config.sessions;

import static cpms.config.InputException.quote;

import cpms.config.text.DateOrder;
import cpms.config.text.Stamp;
import cpms.config.text.Text;
import cpms.config.text.Zones;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads when each stay begins and ends. Either is empty if its cell cannot be read.
 *
 * @param stays null unless the log has durations in place of ends
 */
record StayReader(
        Text text,
        DateOrder order,
        ZoneId startZone,
        ZoneId endZone,
        @Nullable Stays stays) {
    Optional<ZonedDateTime> start(LogRow row) {
        return time(row.start(), startZone, row.line());
    }

    Optional<Instant> end(LogRow row, ZonedDateTime start) {
        if (stays != null) {
            return stays.read(row.end(), row.line()).map(start.toInstant()::plus);
        }
        // An end in the hour that the clocks repeat is in its first pass, unless the car had not yet come.
        return time(row.end(), endZone, row.line())
                .or(() -> nextAt(row, start))
                .map(time -> time.isBefore(start) ? time.withLaterOffsetAtOverlap() : time)
                .map(ZonedDateTime::toInstant);
    }

    /** An end with no date is on the day of the start, or else on the next. */
    private Optional<ZonedDateTime> nextAt(LogRow row, ZonedDateTime start) {
        return Optional.of(row.end())
                .filter(Stamp::isClock)
                .flatMap(clock -> time(start.toLocalDate() + " " + clock, start.getZone(), row.line()))
                .map(time -> time.isBefore(start.truncatedTo(ChronoUnit.MINUTES)) ? time.plusDays(1) : time);
    }

    private Optional<ZonedDateTime> time(String cell, ZoneId home, int line) {
        return LogTime.parse(cell)
                .flatMap(time -> order.read(time.stamp()).map(local -> {
                    ZoneId zone = time.zoneAt(home)
                            .orElseThrow(() -> text.error(
                                    line,
                                    "it is not clear which zone " + quote(time.zone())
                                            + " is; add --timezone America/Chicago, say"));
                    return Zones.isWinterTime(time.zone())
                            ? local.atZone(zone).withLaterOffsetAtOverlap()
                            : local.atZone(zone);
                }));
    }
}
