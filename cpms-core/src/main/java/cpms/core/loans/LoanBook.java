package cpms.core.loans;

import cpms.core.group.Shares;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The loans of one slot that a site knows of. Its own are all there; those between others may be missing. */
public final class LoanBook {

    /**
     * What rounding can leave a lender short by when the limit falls, since its share and its loans shrink separately.
     * A site cannot draw less than nothing, so the borrowers make up for it.
     */
    private static final long ROUNDING_W = 2;

    private record Id(String lender, long number) {}

    private final Shares shares;
    private final Set<Id> known = new HashSet<>();
    private final Set<Long> namedLimitsW = new HashSet<>();
    private final Map<String, List<Loan>> given = new HashMap<>();
    private final Map<String, List<Loan>> received = new HashMap<>();

    private final Map<Long, Map<String, Long>> sharesByLimitW = new HashMap<>();

    /** The budgets that have been asked for since the last loan, under the limit that was last asked about. */
    private final Map<String, Long> budgetsW = new HashMap<>();

    private long budgetedLimitW;

    public LoanBook(Shares shares) {
        this.shares = shares;
    }

    /** Enters a loan, and says whether it is new. */
    public boolean add(Loan loan) {
        if (!known.add(new Id(loan.lender(), loan.number()))) {
            return false;
        }
        budgetsW.clear();
        namedLimitsW.add(loan.namedLimitW());
        given.computeIfAbsent(loan.lender(), site -> new ArrayList<>()).add(loan);
        received.computeIfAbsent(loan.borrower(), site -> new ArrayList<>()).add(loan);
        return true;
    }

    public List<Loan> givenBy(String site) {
        return Collections.unmodifiableList(given.getOrDefault(site, List.of()));
    }

    public List<Loan> receivedBy(String site) {
        return Collections.unmodifiableList(received.getOrDefault(site, List.of()));
    }

    public long nextNumber(String lender) {
        return givenBy(lender).stream().mapToLong(Loan::number).max().orElse(0) + 1;
    }

    /**
     * A site's share, plus loans received, less loans given, under a limit.
     *
     * <p>It is never more than under a higher limit. A loan given shrinks as the limit falls, but its borrower may not
     * have heard of the fall, and the lender must not spend the difference.
     */
    public long budgetW(String site, long limitW) {
        if (budgetedLimitW != limitW) {
            budgetedLimitW = limitW;
            budgetsW.clear();
        }
        return budgetsW.computeIfAbsent(site, key -> lowestBalanceW(site, limitW));
    }

    private long lowestBalanceW(String site, long limitW) {
        long budgetW = balanceW(site, limitW);
        for (long namedW : namedLimitsW) {
            if (namedW > limitW) {
                budgetW = Math.min(budgetW, balanceW(site, namedW));
            }
        }
        return budgetW;
    }

    private long balanceW(String site, long limitW) {
        long budgetW = sharesByLimitW.computeIfAbsent(limitW, shares::of).getOrDefault(site, 0L);
        boolean shrunk = false;
        for (Loan loan : receivedBy(site)) {
            budgetW += loan.receivedW(limitW);
            shrunk |= limitW < loan.namedLimitW();
        }
        for (Loan loan : givenBy(site)) {
            budgetW -= loan.givenW(limitW);
        }
        return shrunk ? budgetW - ROUNDING_W * shares.parts().size() : budgetW;
    }

    /**
     * The most that a site can lend under a limit and still not be in debt under any other.
     *
     * <p>That is less than its budget once the limit has changed within the slot. A loan cut from a lower limit does
     * not shrink when the limit falls back to it, but the share does. Budgets are linear between the limits that
     * loans name, so those are the only ones to try.
     */
    public long lendableW(String site, long limitW) {
        long lendableW = budgetW(site, limitW);
        for (long namedW : namedLimitsW) {
            if (namedW < limitW) {
                long roomW = Math.max(0, balanceW(site, namedW));
                lendableW = Math.min(lendableW, Loan.scale(roomW, limitW, namedW, RoundingMode.FLOOR));
            }
        }
        return Math.max(0, Math.min(lendableW, limitW));
    }
}
