package cpms.core.group;

import cpms.core.time.Times;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a site remembers of the group's settings, so that a change of them cannot hand the same power out twice.
 *
 * @param fingerprint of the settings that it last ran with
 * @param inForce whether every member has confirmed them
 * @param assured the lowest share that it has had since settings were last in force, which nobody else can be using
 * @param members all that have been members since then
 * @param excused those for whom an operator has confirmed
 * @param pausedUntil the end of the last slot for which it may have made loans that it cannot account for
 */
public record Terms(
        String fingerprint,
        boolean inForce,
        Share assured,
        Set<String> members,
        Set<String> excused,
        Instant pausedUntil) {

    /** Those of a site that is new, or has been in no group. */
    public static final Terms NONE = new Terms("", false, new Share(0, 1, 0), Set.of(), Set.of(), Instant.EPOCH);

    public Terms {
        members = Set.copyOf(members);
        excused = Set.copyOf(excused);
    }

    /** A share as a fraction of a limit profile, and in watts where there is no profile. */
    public record Share(long part, long whole, long baseW) {

        public long of(long limitW) {
            return times(limitW, part).divide(BigInteger.valueOf(whole)).longValueExact();
        }

        Share orLess(Share other) {
            Share fraction = times(part, other.whole).compareTo(times(other.part, whole)) <= 0 ? this : other;
            return new Share(fraction.part, fraction.whole, Math.min(baseW, other.baseW));
        }

        private static BigInteger times(long a, long b) {
            return BigInteger.valueOf(a).multiply(BigInteger.valueOf(b));
        }
    }

    public Terms changedTo(String newFingerprint, Share share, Set<String> newMembers) {
        return new Terms(
                newFingerprint, false, assured.orLess(share), union(members, newMembers), Set.of(), pausedUntil);
    }

    public Terms takenIntoForce(Share share, Set<String> newMembers) {
        return new Terms(fingerprint, true, share, newMembers, excused, pausedUntil);
    }

    public Terms excusing(Set<String> names) {
        return new Terms(fingerprint, inForce, assured, members, names, pausedUntil);
    }

    public Terms paused(Instant until) {
        return pausedOnly(Times.later(pausedUntil, until));
    }

    /** In place of any earlier pause. */
    public Terms pausedOnly(Instant until) {
        return new Terms(fingerprint, inForce, assured, members, excused, until);
    }

    private static Set<String> union(Set<String> a, Set<String> b) {
        return Stream.concat(a.stream(), b.stream()).collect(Collectors.toSet());
    }
}
