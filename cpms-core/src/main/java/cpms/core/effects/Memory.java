package cpms.core.effects;

import cpms.core.group.Terms;
import cpms.core.limits.FormerLimit;
import cpms.core.limits.GroupProfile;
import cpms.core.limits.LimitProfile;
import cpms.core.limits.Restrictions;
import cpms.core.loans.Loan;
import cpms.core.sessions.Session;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a site had stored when its agent starts.
 *
 * @param sessions those that are open, oldest first
 * @param loans given or received, for slots that are not over
 * @param formerGroupLimit null unless a member has yet to say that it keeps the latest
 * @param alerts those that are open
 * @param ranAt the start of the slot that it last decided, or the time to which its clock last jumped
 * @param isFromBackup whether it was restored since the site last stored its terms, and so lacks what came later
 */
public record Memory(
        List<Fact.ChargerState> chargers,
        List<Fact.OutletState> outlets,
        List<Session> sessions,
        List<Loan> loans,
        LimitProfile siteProfile,
        GroupProfile groupProfile,
        Restrictions siteRestrictions,
        Restrictions groupRestrictions,
        @Nullable FormerLimit formerGroupLimit,
        Terms terms,
        List<Alert> alerts,
        Instant ranAt,
        boolean isFromBackup) {

    public static final Memory BLANK = new Memory(
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            LimitProfile.NONE,
            GroupProfile.NONE,
            Restrictions.NONE,
            Restrictions.NONE,
            null,
            Terms.NONE,
            List.of(),
            Instant.EPOCH,
            false);
}
