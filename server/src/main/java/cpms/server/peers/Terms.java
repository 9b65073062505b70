package cpms.server.peers;

import cpms.core.time.Timekeeper;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** What a neighbour must have in common with this process. A problem is worded so that it reads well at both ends. */
record Terms(String fingerprint, Duration clockTolerance, Timekeeper time) {

    Optional<Problem> checkSettings(Ends ends, String theirFingerprint) {
        if (fingerprint.equals(theirFingerprint)) {
            return Optional.empty();
        }
        return Optional.of(new Problem(
                Problem.Kind.SETTINGS,
                ("the group's settings differ (fingerprint %s at %s, %s at %s);"
                                + " give both the same limit, members, shares, links, slot, settle, policy and consensus")
                        .formatted(fingerprint, ends.site(), theirFingerprint, ends.neighbour())));
    }

    /**
     * Objects only to a time that lies in our future. A delay on the way makes a stamp look older, never newer, so no
     * pause can fake an offset. A neighbour whose clock is behind finds our stamps in its future, and objects in turn.
     */
    Optional<Problem> checkClock(Ends ends, Instant theirTime) {
        Duration ahead = Duration.between(time.now(), theirTime);
        if (ahead.compareTo(clockTolerance) <= 0) {
            return Optional.empty();
        }
        return Optional.of(new Problem(
                Problem.Kind.CLOCK,
                ("the clock of %s is at least %s ms ahead of the clock of %s, and a third of settle is %s ms;"
                                + " synchronise both, with NTP for example")
                        .formatted(ends.neighbour(), ahead.toMillis(), ends.site(), clockTolerance.toMillis())));
    }
}
