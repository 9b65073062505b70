package cpms.core.alerts;

import cpms.core.effects.Alert;
import cpms.core.outlets.Charger;
import cpms.core.planning.Site;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells when it is the server's clock that is wrong, or was, so that no charger is blamed for that. */
final class ServerClock {

    private static final String CURE = "; check this server's clock and its time service";

    /** Offsets that are learnt of one clock differ by no more than this. */
    private static final Duration ALIKE = Duration.ofSeconds(10);

    /** Chargers take a new time with their heartbeats. One that has not by then has a fault of its own. */
    private static final Duration FOLLOWING = Duration.ofHours(1);

    private final Site site;

    /** What was stored reaches to this time, so a clock that shows an earlier one has gone back. */
    private Instant storedUntil = Instant.MIN;

    ServerClock(Site site) {
        this.site = site;
    }

    void isBehind(Instant stored) {
        storedUntil = stored;
    }

    static String stepped(Duration by) {
        return "this server's clock has jumped %s by %s, so each plan counts until it has been replaced, and chargers are switched by commands until they have the new time%s"
                .formatted(by.isNegative() ? "back" : "forward", words(by), CURE);
    }

    /** What is wrong with it, given the alert that is open about it. */
    Optional<String> fault(@Nullable Alert open, Instant now) {
        if (now.isBefore(storedUntil)) {
            return Optional.of("this server's clock is %s behind what it had stored"
                            .formatted(words(Duration.between(now, storedUntil)))
                    + CURE);
        }
        List<Duration> offsets = site.chargers().all().stream()
                .filter(Charger::isOnline)
                .map(Charger::clockAhead)
                .toList();
        if (offsets.size() > 1
                && !offsets.contains(Duration.ZERO)
                && Collections.max(offsets).minus(Collections.min(offsets)).compareTo(ALIKE) <= 0) {
            Duration ahead = offsets.get(0);
            return Optional.of("this server's clock is about %s %s every charger's"
                            .formatted(words(ahead), ahead.isNegative() ? "ahead of" : "behind")
                    + CURE);
        }
        boolean chargersLag = open != null
                && now.isBefore(open.openedAt().plus(FOLLOWING))
                && site.chargers().all().stream()
                        .anyMatch(charger -> !charger.clockAhead().isZero());
        return chargersLag ? Optional.ofNullable(open).map(Alert::message) : Optional.empty();
    }

    /** The size of an error, in a unit that suits it. */
    static String words(Duration error) {
        long seconds = error.abs().toSeconds();
        if (seconds < 300) {
            return seconds + " s";
        } else if (seconds < 3 * 3600) {
            return Math.round(seconds / 60.0) + " minutes";
        }
        return seconds < 72 * 3600 ? Math.round(seconds / 3600.0) + " hours" : Math.round(seconds / 86_400.0) + " days";
    }
}
