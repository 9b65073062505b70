package cpms.core.planning;

import cpms.core.effects.Fact;
import cpms.core.effects.Memory;
import cpms.core.effects.Outbox;
import cpms.core.gossip.Absentees;
import cpms.core.gossip.Accord;
import cpms.core.gossip.GroupLimit;
import cpms.core.group.Shares;
import cpms.core.limits.LimitProfile;
import cpms.core.limits.LimitVersion;
import cpms.core.limits.LimitsAhead;
import cpms.core.limits.Restrictions;
import cpms.core.loans.LoanBook;
import cpms.core.meter.Headroom;
import cpms.core.settings.SiteSettings;
import cpms.core.time.Horizon;
import cpms.core.time.Slot;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The limits that bind a site in a slot. */
public final class Limits {

    private final String site;
    private final long ceilingW;
    private final Shares shares;
    private final GroupLimit group;
    private final Accord accord;
    private final Outbox outbox;
    private final @Nullable Headroom headroom;
    private LimitProfile siteProfile;
    private Restrictions siteRestrictions;
    private long sharedW = -1;
    private Map<String, Long> sharesW = Map.of();

    /** The last answer of {@link #unassured}, and what it was worked out from. */
    private Set<String> unassured = Set.of();

    private List<Object> unassuredOf = List.of();

    public Limits(
            SiteSettings site,
            Shares shares,
            Memory memory,
            GroupLimit group,
            @Nullable Headroom headroom,
            Accord accord,
            Outbox outbox) {
        this.site = site.name();
        this.ceilingW = site.limitW();
        this.shares = shares;
        this.siteProfile = memory.siteProfile();
        this.siteRestrictions = memory.siteRestrictions();
        this.headroom = headroom;
        this.group = group;
        this.accord = accord;
        this.outbox = outbox;
    }

    public LimitsAhead ahead() {
        return new LimitsAhead(
                new LimitsAhead.Layers(ceilingW, siteProfile, siteRestrictions),
                group.layers(),
                headroom == null ? null : headroom.limit());
    }

    /** Empty unless the site follows a building's meter. */
    public Optional<Headroom> headroom() {
        return Optional.ofNullable(headroom);
    }

    public LimitVersion groupVersion() {
        return group.version();
    }

    public void setSiteProfile(LimitProfile profile) {
        siteProfile = profile;
        outbox.store(new Fact.SiteLimit(profile));
    }

    public void restrictSite(Restrictions.Change change, Instant now) {
        siteRestrictions = siteRestrictions.after(change, site, now);
        outbox.store(new Fact.SiteRestricted(siteRestrictions));
    }

    /**
     * Something that stays equal for as long as the limits and the share do, in every slot after the coming one. A
     * meter's readings do not reach so far.
     */
    public Object revision() {
        Absentees absentees = absentees();
        return List.of(
                siteProfile,
                siteRestrictions.edition(),
                group.version(),
                accord.terms(),
                absentees.members(),
                absentees.members().isEmpty() ? Set.of() : absentees.inReach());
    }

    /** The site's limit by its settings, which nothing raises. */
    public long ceilingW() {
        return ceilingW;
    }

    public long siteW(Slot slot) {
        return ahead().siteW(slot);
    }

    public long groupW(Slot slot) {
        return ahead().groupW(slot);
    }

    /** Every member's share by the settings, in name order. */
    public Map<String, Long> sharesW(Slot slot) {
        long limitW = groupW(slot);
        if (sharedW != limitW) {
            sharedW = limitW;
            sharesW = Collections.unmodifiableMap(shares.of(limitW));
        }
        return sharesW;
    }

    /** This site's share by the settings. */
    public long fullShareW(Slot slot) {
        return sharesW(slot).getOrDefault(site, 0L);
    }

    /** What this site may use of its share. */
    public long shareW(Slot slot) {
        return Math.max(0, confirmedShareW(slot) - absentees().heldBackW(site, slot));
    }

    public Absentees absentees() {
        return group.absentees();
    }

    /** What this site leaves unused of its budget, because members out of reach may follow a higher limit. */
    public long heldBackW(Slot slot, LoanBook book) {
        return absentees().heldBackW(site, slot, book);
    }

    /** The members out of reach that may take the group past its limit, now or as far as plans reach. */
    public Set<String> unassured(Slot current) {
        Absentees absentees = absentees();
        if (absentees.members().isEmpty()) {
            return Set.of();
        }
        List<Object> footing = List.of(current, revision());
        if (!footing.equals(unassuredOf)) {
            unassuredOf = footing;
            boolean mayPass = absentees.mayPassLimit(Horizon.of(current, Instant.MAX, Bookings.MOST_SLOTS));
            unassured = mayPass ? new TreeSet<>(absentees.members()) : Set.of();
        }
        return unassured;
    }

    /** This site's budget, which is negative while it has lent more than a share that has since fallen. */
    public long budgetW(Slot slot, LoanBook book) {
        return accord.isPaused(slot.start())
                ? 0
                : book.budgetW(site, groupW(slot)) - fullShareW(slot) + confirmedShareW(slot);
    }

    /** The most that the ledger may hold in a slot. */
    public long capW(Slot slot, LoanBook book) {
        return Math.max(0, Math.min(siteW(slot), budgetW(slot, book) - heldBackW(slot, book)));
    }

    private long confirmedShareW(Slot slot) {
        return Math.min(fullShareW(slot), accord.allowedW(slot, group.layers()));
    }
}
