package cpms.server.peers;

import cpms.core.consensus.Vote;
import cpms.core.limits.Cut;
import cpms.core.limits.Edition;
import cpms.core.limits.GroupProfile;
import cpms.core.limits.LimitProfile;
import cpms.core.limits.LimitVersion;
import cpms.core.limits.Restrictions;
import cpms.core.limits.WeeklyPattern;
import cpms.core.loans.Loan;
import cpms.core.peers.PeerMessage;
import cpms.core.peers.Stance;
import cpms.core.selection.Histogram;
import cpms.core.time.Slot;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Messages to send in tests. */
final class Samples {

    private static final Stance STANCE = new Stance("0a1b", Stance.Stage.CONFIRMED, List.of("west"));
    static final Instant NOON = Instant.parse("2030-01-01T12:00:00Z");
    static final Slot SLOT = Slot.containing(NOON, Duration.ofMinutes(15));

    private static final Histogram HISTOGRAM = new Histogram(11_000, List.of(new Histogram.Bin(261_888, 3300, 6600)));
    private static final GroupProfile.Version VERSION = new GroupProfile.Version(3, "south");
    private static final Edition EDITION = new Edition(Map.of("south", 3L));

    static final List<PeerMessage> EVERY_TYPE = List.of(
            new PeerMessage.Ballot(SLOT, new Vote.Sums("north", HISTOGRAM, 1400)),
            estimate(7, 0.1, -0.0, 1e300),
            new PeerMessage.Presence(
                    "north", 9, List.of("south"), new LimitVersion(VERSION, Edition.NONE), true, STANCE),
            new PeerMessage.Standing(
                    "north", 10, SLOT, 3300, HISTOGRAM, List.of(new Loan(SLOT, "north", 1, "south", 700, 20_000))),
            limit(List.of(new LimitProfile.Point(NOON, 20_000))),
            new PeerMessage.Presence("north", 9, List.of(), new LimitVersion(VERSION, EDITION), true, STANCE),
            new PeerMessage.Restricted(new Restrictions(
                    EDITION,
                    VERSION,
                    new WeeklyPattern(
                            ZoneId.of("Europe/Oslo"),
                            List.of(new WeeklyPattern.Window(
                                    Set.of(DayOfWeek.MONDAY), LocalTime.of(22, 0), LocalTime.of(6, 30), 20_000))),
                    Map.of(new GroupProfile.Version(2, "south"), new Cut("storm", NOON, SLOT.end(), 0)))));

    private Samples() {}

    static PeerMessage estimate(int step, Double... meansW) {
        return new PeerMessage.Ballot(SLOT, new Vote.Estimate(step, List.of(meansW)));
    }

    static PeerMessage padded(int bytes) {
        return new PeerMessage.Presence("x".repeat(bytes), 1, List.of(), LimitVersion.NONE, true, STANCE);
    }

    static PeerMessage longestLimit() {
        return limit(IntStream.range(0, LimitProfile.MAX_POINTS)
                .mapToObj(i -> new LimitProfile.Point(Instant.MIN.plusSeconds(i).plusNanos(1), LimitProfile.MAX_W))
                .toList());
    }

    private static PeerMessage limit(List<LimitProfile.Point> points) {
        return new PeerMessage.Limit(new GroupProfile(VERSION, new LimitProfile(points)));
    }
}
