package cpms.core.limits;

/** The group's limit profile as it spreads between members. The highest version wins. */
public record GroupProfile(Version version, LimitProfile profile) {
    public static final GroupProfile NONE = new GroupProfile(new Version(0, ""), LimitProfile.NONE);

    /** Ordered by the counter, then by the name of the member at which the profile was set. */
    public record Version(long counter, String author) implements Comparable<Version> {
        @Override
        public int compareTo(Version other) {
            return counter != other.counter ? Long.compare(counter, other.counter) : author.compareTo(other.author);
        }
    }
}
