package cpms.core.gossip;

import cpms.core.effects.Fact;
import cpms.core.effects.Outbox;
import cpms.core.group.Shares;
import cpms.core.loans.Loan;
import cpms.core.loans.LoanBook;
import cpms.core.loans.Market;
import cpms.core.peers.PeerMessage;
import cpms.core.selection.Histogram;
import cpms.core.time.Slot;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** One site's dealings in one slot: what it has heard of the others, what it tells them, and what it lends. */
public final class Exchange {
    /** A site that has both given and received so many loans in a slot is most likely passing the same watts round. */
    private static final int LOANS_BEFORE_SLOWING = 16;

    /** One that has given so many is most likely making up, watt by watt, for what another holds back. */
    private static final int GIVEN_BEFORE_SLOWING = 64;

    private final String site;
    private final Slot slot;
    private final Neighbours neighbours;
    private final Outbox outbox;
    private final LoanBook book;
    private final Map<String, PeerMessage.Standing> standings = new TreeMap<>();

    /** Members that failed to lend when they should have. They are left out until they speak again. */
    private final Set<String> silent = new HashSet<>();

    private List<Market.Transfer> awaited = List.of();
    private Instant awaitedSince = Instant.MIN;
    private Instant lendAgainAt = Instant.MIN;

    public Exchange(String site, Slot slot, Shares shares, Neighbours neighbours, Outbox outbox) {
        this.site = site;
        this.slot = slot;
        this.neighbours = neighbours;
        this.outbox = outbox;
        book = new LoanBook(shares);
    }

    public LoanBook book() {
        return book;
    }

    /** Takes in a standing, and says whether it is news. */
    public boolean hear(String from, PeerMessage.Standing standing) {
        String author = standing.site();
        PeerMessage.Standing known = standings.get(author);
        if (author.equals(site) || (known != null && known.serial() >= standing.serial())) {
            return false;
        }
        standings.put(author, standing);
        silent.remove(author);
        neighbours.spread(standing, from, author);
        for (Loan loan : standing.loans()) {
            if (loan.lender().equals(author)
                    && loan.slot().equals(slot)
                    && book.add(loan)
                    && loan.borrower().equals(site)) {
                outbox.store(new Fact.Lent(loan));
            }
        }
        return true;
    }

    /** Tells a neighbour whose link has just come up all that it may have missed. */
    public void brief(String neighbour) {
        standings.values().forEach(standing -> neighbours.tell(neighbour, standing));
    }

    public boolean hasHeardAll(Set<String> members) {
        return members.stream().allMatch(member -> member.equals(site) || standings.containsKey(member));
    }

    /** What should happen among this site and those of the members that have been heard. */
    public Market.Deal deal(Set<String> members, long limitW, Market.Position own) {
        SortedMap<String, Market.Position> positions = new TreeMap<>();
        standings.forEach((member, standing) -> {
            if (members.contains(member) && !silent.contains(member)) {
                positions.put(
                        member,
                        new Market.Position(book.budgetW(member, limitW), standing.keptW(), standing.waiting()));
            }
        });
        positions.put(site, own);
        return Market.clear(positions);
    }

    /** Leaves out the lenders whose loans have been awaited for too long, and says whether there were any. */
    public boolean giveUpOnLenders(Market.Deal deal, Duration patience, Instant now) {
        List<Market.Transfer> owed = deal.transfers().stream()
                .filter(transfer -> !transfer.lender().equals(site))
                .toList();
        if (!owed.equals(awaited)) {
            awaited = owed;
            awaitedSince = now;
        }
        if (owed.isEmpty()) {
            return false;
        }
        outbox.wakeBy(awaitedSince.plus(patience), now);
        return !now.isBefore(awaitedSince.plus(patience))
                && silent.addAll(owed.stream().map(Market.Transfer::lender).toList());
    }

    /**
     * Makes this site's loans of a deal, as far as its ledger leaves power free. Each is stored before it is sent.
     *
     * @param pause how long to wait between loans once they go round, as they do while sites know different things
     */
    public void lend(Market.Deal deal, long limitW, long ledgerW, Duration pause, Instant now) {
        if (now.isBefore(lendAgainAt)) {
            outbox.wakeBy(lendAgainAt, now);
            return;
        }
        for (Market.Transfer transfer : deal.transfers()) {
            if (transfer.lender().equals(site)) {
                long freeW = Math.min(book.budgetW(site, limitW) - ledgerW, book.lendableW(site, limitW));
                long amountW = Math.min(transfer.amountW(), freeW);
                if (amountW > 0) {
                    Loan loan = new Loan(slot, site, book.nextNumber(site), transfer.borrower(), amountW, limitW);
                    book.add(loan);
                    outbox.store(new Fact.Lent(loan));
                    int given = book.givenBy(site).size();
                    if (given >= GIVEN_BEFORE_SLOWING
                            || Math.min(given, book.receivedBy(site).size()) >= LOANS_BEFORE_SLOWING) {
                        lendAgainAt = now.plus(pause);
                    }
                }
            }
        }
    }

    /** Tells the group where this site stands, if that has changed. */
    public void announce(long keptW, Histogram waiting, Instant now) {
        PeerMessage.Standing last = standings.get(site);
        List<Loan> loans = book.givenBy(site);
        if (last == null || !last.equals(new PeerMessage.Standing(site, last.serial(), slot, keptW, waiting, loans))) {
            PeerMessage.Standing standing =
                    new PeerMessage.Standing(site, neighbours.nextSerial(now), slot, keptW, waiting, loans);
            standings.put(site, standing);
            neighbours.spread(standing, site, site);
        }
    }
}
