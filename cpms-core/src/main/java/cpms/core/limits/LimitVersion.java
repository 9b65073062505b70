package cpms.core.limits;

/** How much a member knows of the group's limit. */
public record LimitVersion(GroupProfile.Version profile, Edition restrictions) {
    public static final LimitVersion NONE = new LimitVersion(GroupProfile.NONE.version(), Edition.NONE);

    /** Whether it knows all that the other does. */
    public boolean covers(LimitVersion other) {
        return profile.compareTo(other.profile) >= 0 && restrictions.covers(other.restrictions);
    }
}
