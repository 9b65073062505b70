package cpms.core.gossip;

import cpms.core.effects.Fact;
import cpms.core.effects.Memory;
import cpms.core.effects.Outbox;
import cpms.core.group.Shares;
import cpms.core.group.Terms;
import cpms.core.limits.LimitProfile;
import cpms.core.limits.LimitVersion;
import cpms.core.limits.LimitsAhead;
import cpms.core.loans.Loan;
import cpms.core.peers.PeerMessage;
import cpms.core.peers.Stance;
import cpms.core.settings.GroupSettings;
import cpms.core.settings.Rules;
import cpms.core.time.Slot;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/**
 * Brings a change of the group's settings into force. A share that falls does so at once. One that is new or raised
 * waits until every member, old and new, has confirmed that it keeps within its own.
 */
public final class Accord {

    private final String site;
    private final GroupSettings group;
    private final Terms.Share share;
    private final Roll roll;
    private final Outbox outbox;
    private Terms terms;
    private boolean hasFitted;
    private LimitVersion limit;

    public Accord(String site, GroupSettings group, Rules rules, Memory memory, Roll roll, Outbox outbox, Instant now) {
        this.site = site;
        this.group = group;
        this.roll = roll;
        this.outbox = outbox;
        limit = new LimitVersion(
                memory.groupProfile().version(), memory.groupRestrictions().edition());
        Shares shares = group.shares();
        share = new Terms.Share(
                shares.parts().getOrDefault(site, 0L),
                shares.whole(),
                shares.of(group.limitW()).getOrDefault(site, 0L));
        terms = group.isLone() ? Terms.NONE : resumed(memory, rules, now);
        if (memory.isFromBackup() || !terms.equals(memory.terms())) {
            outbox.store(new Fact.GroupTerms(terms));
        }
    }

    /** Whether the site has its whole share, and lends and borrows. */
    public boolean isTrading(Instant now) {
        return group.isLone() || (terms.inForce() && !isPaused(now));
    }

    /** Whether the site may have lent what it does not remember, and so has nothing of the group's. */
    public boolean isPaused(Instant time) {
        return time.isBefore(terms.pausedUntil());
    }

    public Terms terms() {
        return terms;
    }

    /** The most that the site may use of its share in a slot. */
    public long allowedW(Slot slot, LimitsAhead.Layers layers) {
        if (isPaused(slot.start())) {
            return 0;
        }
        if (group.isLone() || terms.inForce()) {
            return LimitProfile.MAX_W;
        }
        LimitProfile profile = layers.profile();
        long setW = Math.min(
                profile.lowestW(slot, LimitProfile.MAX_W), layers.restrictions().lowestW(slot));
        long ofSetW = terms.assured().of(setW);
        return profile.covers(slot) ? ofSetW : Math.min(ofSetW, terms.assured().baseW());
    }

    /** The members, old and new, that have yet to confirm, in name order. */
    public List<String> awaited() {
        if (terms.inForce()) {
            return List.of();
        }
        Set<String> awaited = new TreeSet<>(terms.members());
        for (String member : roll.reachable().members()) {
            stanceOf(member).ifPresent(stance -> stance.excused().forEach(awaited::remove));
            if (member.equals(site) ? hasFitted : hasConfirmed(member)) {
                awaited.remove(member);
            }
        }
        awaited.removeAll(terms.excused());
        return List.copyOf(awaited);
    }

    /** Its loans are dropped when its clock jumps, so it keeps out for as long as a borrower may still be using one. */
    public void clockStepped(boolean hasLent, Rules rules, Instant from, Instant to) {
        if (!group.isLone()) {
            Instant lastLoanEnds =
                    rules.slotAt(to.plus(rules.slot()).plus(rules.lead())).end();
            change(terms.pausedOnly(hasLent || isPaused(from) ? lastLoanEnds : Instant.EPOCH));
        }
    }

    /** An operator's word that these members draw no more than their new shares, or nothing if they have left. */
    public void excuse(Set<String> members) {
        Set<String> excused = new HashSet<>(terms.excused());
        excused.addAll(members);
        change(terms.excusing(excused));
    }

    /**
     * Moves on as far as the others' presences allow, and gives what to tell them.
     *
     * @param fitsNewShare whether the ledger and the loans are within the share in the settings
     * @param followed the version of the group's limit that this site has
     */
    public Stance advance(BooleanSupplier fitsNewShare, LimitVersion followed, Instant now) {
        limit = followed;
        if (!terms.excused().isEmpty()) {
            change(terms.excusing(terms.excused().stream()
                    .filter(member -> !hasConfirmed(member))
                    .collect(Collectors.toSet())));
        }
        Stance.Stage stage = Stance.Stage.CONFIRMED;
        if (!group.isLone() && !terms.inForce()) {
            hasFitted = hasFitted || (!isPaused(now) && fitsNewShare.getAsBoolean());
            List<String> awaited = awaited();
            if (awaited.isEmpty()) {
                change(terms.takenIntoForce(share, group.links().members()));
            } else if (awaited.contains(site) || !group.links().members().containsAll(awaited)) {
                // A new member cannot know who has left, so the old ones hold back their word for those.
                stage = Stance.Stage.ADJUSTING;
            }
        }
        return new Stance(
                terms.fingerprint(),
                isTrading(now) ? Stance.Stage.TRADING : stage,
                terms.excused().stream().sorted().toList());
    }

    private Terms resumed(Memory memory, Rules rules, Instant now) {
        String fingerprint = group.fingerprint(rules);
        Terms resumed = memory.terms();
        if (!resumed.fingerprint().equals(fingerprint)) {
            resumed = resumed.changedTo(fingerprint, share, group.links().members());
        }
        if (memory.isFromBackup()) {
            // Its share or the limit may have fallen since the backup, which only the other members can rule out.
            resumed = resumed.changedTo(
                            fingerprint, Terms.NONE.assured(), group.links().members())
                    .paused(rules.slotAt(now).next().end());
        }
        // A loan for a slot of another length fits into none of today's books.
        for (Loan loan : memory.loans()) {
            if (loan.lender().equals(site)
                    && !loan.slot().equals(rules.slotAt(loan.slot().start()))) {
                resumed = resumed.paused(
                        rules.slotAt(loan.slot().end().minusSeconds(1)).end());
            }
        }
        return resumed;
    }

    /** The word of a member that knows a newer limit counts once this site knows that limit too. */
    private boolean hasConfirmed(String member) {
        return roll.reachable().members().contains(member)
                && roll.of(member)
                        .filter(presence -> limit.covers(presence.limit()))
                        .isPresent()
                && stanceOf(member)
                        .filter(stance -> stance.stage() != Stance.Stage.ADJUSTING)
                        .isPresent();
    }

    private Optional<Stance> stanceOf(String member) {
        return roll.of(member)
                .map(PeerMessage.Presence::stance)
                .filter(stance -> !member.equals(site) && stance.fingerprint().equals(terms.fingerprint()));
    }

    private void change(Terms changed) {
        if (!changed.equals(terms)) {
            terms = changed;
            outbox.store(new Fact.GroupTerms(terms));
        }
    }
}
