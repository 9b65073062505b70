package cpms.core.effects;

import cpms.core.chargers.Fitting;
import cpms.core.chargers.Installation;
import cpms.core.chargers.OutletId;
import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Report;
import cpms.core.chargers.Sample;
import cpms.core.chargers.Trust;
import cpms.core.group.Terms;
import cpms.core.ledger.Draw;
import cpms.core.limits.FormerLimit;
import cpms.core.limits.GroupProfile;
import cpms.core.limits.LimitProfile;
import cpms.core.limits.Restrictions;
import cpms.core.loans.Loan;
import cpms.core.sessions.Session;
import cpms.core.time.Slot;
import cpms.core.time.Stretch;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that a site stores. Storing a fact twice is the same as storing it once. */
public sealed interface Fact {

    /**
     * A charger that is in the ledger. Replaces the charger's earlier state.
     *
     * @param adopted whether it holds our zero default
     * @param released whether an operator has given it back
     * @param clockAhead whole seconds, and zero where {@code settle} covers the error
     * @param fitting null if it is not known, and then taken to be as in the settings
     * @param heldOutlets how many outlets it was known to have when it accepted the zero default, or 0 for those of
     *     its settings
     * @param installation null if it was not stored for this site
     */
    record ChargerState(
            String charger,
            boolean adopted,
            boolean released,
            Trust trust,
            Duration clockAhead,
            @Nullable Fitting fitting,
            int heldOutlets,
            @Nullable Installation installation)
            implements Fact {

        /** A charger that nothing speaks against. */
        public ChargerState(String charger, boolean adopted) {
            this(charger, adopted, false, Trust.FOLLOWS_PLAN, Duration.ZERO, null, 0, null);
        }
    }

    /** A charger has left the ledger. Its state and its outlets' are dropped. */
    record ChargerGone(String charger) implements Fact {}

    /**
     * An outlet's line in the ledger. Replaces the outlet's earlier state.
     *
     * @param status as reported, except that a car is {@code FINISHED} exactly when it must not be started again
     * @param stretches those of every profile that may be in force
     * @param overdrawW what it counts at, if it has been seen to draw more than its rating, and otherwise 0
     * @param isMistimed whether it may hold a plan that was written for another clock than it has
     * @param lost its latest session, if that was ended for lack of its transaction and no stop has come since
     */
    record OutletState(
            OutletId outlet,
            OutletStatus status,
            List<Stretch> stretches,
            @Nullable Draw draw,
            long overdrawW,
            boolean isMistimed,
            @Nullable Session lost)
            implements Fact {
        public OutletState {
            stretches = List.copyOf(stretches);
        }
    }

    /** Replaces the stored state of a session. */
    record SessionState(Session session) implements Fact {}

    /** The stop of a transaction that has no open session. It ends the transaction's latest session anew, if there is one. */
    record LateStop(String charger, Report.Stopped stop) implements Fact {}

    /** The site's clock has jumped to a time. Its loans for slots that are not over by that time are dropped. */
    record ClockStepped(Instant to) implements Fact {}

    /** A meter sample. It has no session if it matched none, and outlet 0 if it named none. */
    record Reading(
            OutletId outlet,
            @Nullable Long sessionId,
            @Nullable String transactionId,
            Sample sample) implements Fact {}

    /** A loan that this site gave or received. */
    record Lent(Loan loan) implements Fact {}

    /**
     * The end of the agreement on a slot.
     *
     * @param partW the power of this site's cars that were chosen
     * @param members how many members took part
     */
    record Agreed(Slot slot, long groupLimitW, long siteLimitW, long partW, int members) implements Fact {}

    /** A car's turn in a slot, or the lack of one. A later decision for the same slot adds to the history. */
    record Decision(Slot slot, Instant madeAt, long sessionId, double score, Reason reason) implements Fact {}

    /** Replaces the site's limit profile. */
    record SiteLimit(LimitProfile profile) implements Fact {}

    /** Replaces this site's copy of the group's limit profile. */
    record GroupLimit(GroupProfile profile) implements Fact {}

    /** Replaces the site's weekly pattern and cuts. */
    record SiteRestricted(Restrictions restrictions) implements Fact {}

    /** Replaces this site's copy of the group's weekly pattern and cuts. */
    record GroupRestricted(Restrictions restrictions) implements Fact {}

    /** Replaces the highest limit that a member of the group may still follow. It is null once all keep the latest. */
    record FormerGroupLimit(@Nullable FormerLimit limit) implements Fact {}

    /** Replaces the site's terms. Storing them also says that any restored backup has been taken into account. */
    record GroupTerms(Terms terms) implements Fact {}

    /** An alert has opened or closed. */
    record Alerted(Alert alert) implements Fact {}
}
