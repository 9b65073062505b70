package cpms.core.effects;

import cpms.core.time.Times;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Something that an operator should look at. A site has one open alert at most for each kind and subject.
 *
 * @param subject the outlet, charger, member or site that it is about
 * @param openedAt when the trouble began, which may be some time before the alert was raised
 * @param closedAt null while it is open
 */
public record Alert(
        Kind kind,
        String subject,
        String message,
        Instant openedAt,
        @Nullable Instant closedAt) {

    /** What is wrong. */
    public enum Kind {
        OVER_LIMIT,
        DRAWS_AGAINST_PROFILE,
        DRAWS_OVER_RATING,
        PROFILE_NOT_ACCEPTED,
        ENDS_WHEN_PAUSED,
        IGNORES_PROFILES_OFFLINE,
        CHARGER_LOOPING,
        TRUST_LOWERED,
        CLOCK_OFF,
        SERVER_CLOCK_OFF,
        CHARGER_OFFLINE,
        CHARGER_UNLISTED,
        NEVER_FITS,
        MEMBER_UNREACHABLE,
        LIMIT_NOT_ASSURED,
        SHARE_WITHHELD,
        METER_STALE,
        DISK_LOW,
        /** The site has no agent, so this one is its host's. */
        SITE_DOWN
    }

    public Alert closed(Instant now) {
        return new Alert(kind, subject, message, openedAt, Times.later(openedAt, now));
    }
}
