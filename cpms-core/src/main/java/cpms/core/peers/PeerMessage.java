package cpms.core.peers;

import cpms.core.consensus.Vote;
import cpms.core.limits.GroupProfile;
import cpms.core.limits.LimitVersion;
import cpms.core.limits.Restrictions;
import cpms.core.loans.Loan;
import cpms.core.selection.Histogram;
import cpms.core.time.Slot;
import java.util.List;

/** A message between neighbours. Any of them may be lost, late or repeated without harm to the limit. */
public sealed interface PeerMessage {

    /** A step in the agreement on a slot. */
    record Ballot(Slot slot, Vote vote) implements PeerMessage {}

    /**
     * A member's sign of life, relayed to all. A higher serial replaces a lower.
     *
     * @param links the neighbours that it can talk to now
     * @param limit the version of the group's limit that it follows
     * @param fits whether its ledger is within its limit and its budget
     */
    record Presence(String site, long serial, List<String> links, LimitVersion limit, boolean fits, Stance stance)
            implements PeerMessage {
        public Presence {
            links = List.copyOf(links);
        }
    }

    /**
     * Where a member stands in one slot, relayed to all. A higher serial replaces a lower.
     *
     * @param keptW the power that it holds on to
     * @param waiting what it would use more power for
     * @param loans all that it has lent in this slot, so that a later message makes up for a lost one
     */
    record Standing(String site, long serial, Slot slot, long keptW, Histogram waiting, List<Loan> loans)
            implements PeerMessage {
        public Standing {
            loans = List.copyOf(loans);
        }
    }

    /** The group's limit profile, for a neighbour that may have an older one. */
    record Limit(GroupProfile profile) implements PeerMessage {}

    /** The group's weekly pattern and cuts, for a neighbour that may have missed a change. */
    record Restricted(Restrictions restrictions) implements PeerMessage {}
}
