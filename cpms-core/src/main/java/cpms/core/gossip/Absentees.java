package cpms.core.gossip;

import cpms.core.group.Shares;
import cpms.core.limits.LimitsAhead;
import cpms.core.loans.LoanBook;
import cpms.core.time.Horizon;
import cpms.core.time.Slot;
import java.util.Arrays;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The members that went out of reach, or fell silent, before they had said that they keep the group's latest limit. Each may be using its
 * budget under a former limit, and the members in reach hold back the difference, in proportion to their shares.
 *
 * @param former the highest limit that they may follow
 */
public record Absentees(
        Set<String> members, Set<String> inReach, Shares shares, LimitsAhead.Layers latest, LimitsAhead.Layers former) {
    /** The most that a member may be using in a slot, given the slot's loans. */
    public long mostW(String member, Slot slot, LoanBook book) {
        return Math.max(0, book.budgetW(member, (members.contains(member) ? former : latest).lowestW(slot)));
    }

    /** What a member in reach leaves unused of its budget. It may be more than all of it. */
    public long heldBackW(String member, Slot slot, LoanBook book) {
        if (members.isEmpty()) {
            return 0;
        }
        long limitW = latest.lowestW(slot);
        long excessW = members.stream()
                .mapToLong(absent -> mostW(absent, slot, book) - Math.max(0, book.budgetW(absent, limitW)))
                .sum();
        SortedMap<String, Long> parts = new TreeMap<>(shares.parts());
        parts.keySet().retainAll(inReach);
        long whole = parts.values().stream().mapToLong(Long::longValue).sum();
        Shares burden = whole == 0 ? Shares.equal(inReach) : new Shares(parts, whole);
        return burden.of(Math.max(0, excessW)).getOrDefault(member, 0L);
    }

    /** The same for a slot in which nothing has been lent. */
    public long heldBackW(String member, Slot slot) {
        return members.isEmpty() ? 0 : heldBackW(member, slot, new LoanBook(shares));
    }

    /** Whether the limit that they may follow is higher than the latest in any of the slots. */
    public boolean mayPassLimit(Horizon horizon) {
        return !members.isEmpty()
                && Arrays.stream(horizon.map(slot -> former.lowestW(slot) - latest.lowestW(slot)))
                        .anyMatch(higherByW -> higherByW > 0);
    }
}
