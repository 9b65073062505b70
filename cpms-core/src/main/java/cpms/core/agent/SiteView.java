package cpms.core.agent;

import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Trust;
import cpms.core.effects.Alert;
import cpms.core.effects.Reason;
import cpms.core.gossip.Absentees;
import cpms.core.ledger.Entry;
import cpms.core.ledger.Gauges;
import cpms.core.ledger.Ledger;
import cpms.core.ledger.Room;
import cpms.core.limits.LimitProfile;
import cpms.core.limits.LimitVersion;
import cpms.core.limits.LimitsAhead;
import cpms.core.loans.Loan;
import cpms.core.loans.LoanBook;
import cpms.core.outlets.Car;
import cpms.core.outlets.Charger;
import cpms.core.outlets.Outlet;
import cpms.core.planning.Planner;
import cpms.core.planning.Site;
import cpms.core.sessions.Meter;
import cpms.core.sessions.Need;
import cpms.core.sessions.Session;
import cpms.core.settings.ChargerSettings;
import cpms.core.settings.Circuit;
import cpms.core.settings.Phase;
import cpms.core.time.Slot;
import cpms.core.time.Stretch;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A site as its agent sees it at one moment.
 *
 * @param limitW the site's own limit in this slot
 * @param ledgerW what its outlets may draw in the rest of the slot
 * @param fits whether the ledger is within the limit and the budget; a lowered limit holds once every site's does
 * @param shareW what it may use of its share, which is less than all until new settings are confirmed
 * @param awaited the members, old and new, that have yet to confirm the group's settings
 * @param excused those for whom an operator has confirmed here
 * @param alerts those that are open
 * @param members every member of the group, this site included
 * @param loans those that this site has given or received for this slot
 */
public record SiteView(
        String name,
        Slot slot,
        long limitW,
        long groupLimitW,
        long shareW,
        long budgetW,
        long ledgerW,
        boolean fits,
        List<ChargerView> chargers,
        List<MemberView> members,
        List<String> awaited,
        Set<String> excused,
        List<Loan> loans,
        List<CircuitView> circuits,
        List<Alert> alerts,
        LimitsAhead limitsAhead,
        Absentees absentees) {

    /** A charger. It has no outlets, and is outside the ledger, until it has connected for the first time. */
    public record ChargerView(
            ChargerSettings settings,
            boolean online,
            boolean adopted,
            boolean released,
            boolean removable,
            Trust trust,
            Duration clockAhead,
            List<OutletView> outlets) {}

    /** One limit of a circuit, and what the ledger holds of it in the rest of the slot, in the circuit's unit. */
    public record CircuitView(Circuit circuit, @Nullable Phase phase, long ledger) {}

    /**
     * An outlet.
     *
     * @param counted whether the ledger counts it now
     * @param plan the stretches to come of every profile that may be in force
     */
    public record OutletView(
            int number,
            OutletStatus status,
            boolean counted,
            List<Stretch> plan,
            @Nullable CarView car) {

        /** The latest reading, unless the outlet has been switched off since. */
        public long powerW() {
            Long readW = car == null ? null : car.session().meter().powerW();
            return counted && readW != null ? readW : 0;
        }

        /** As {@link #powerW}, but a car that says that it is charging is believed until its turn has had a reading. */
        public long likelyW(Instant now) {
            if (car == null || !counted || status != OutletStatus.CHARGING) {
                return powerW();
            }
            Meter meter = car.session().meter();
            Instant readAt = meter.powerAt();
            boolean isUnread = readAt == null
                    || (!plan.isEmpty()
                            && readAt.isBefore(plan.get(0).start())
                            && !now.isBefore(plan.get(0).start()));
            return isUnread ? car.expectedW() : powerW();
        }
    }

    /**
     * A car, with the need that it is planned by.
     *
     * @param expectedW what it is taken to draw when it is on
     * @param pause why its reason is only for the moment, if it is
     */
    public record CarView(
            Session session,
            Need need,
            Reason reason,
            long lackingWh,
            long expectedW,
            boolean seemsFull,
            Pause pause) {}

    /** A wait of some seconds that is part of ordinary running. */
    public enum Pause {
        NONE,
        /** The car has won its turn, and another car has yet to stop. */
        HANDOVER,
        /** Its charger, or cpms, has just started. */
        CONNECTING
    }

    /**
     * A member of the group.
     *
     * @param budgetW the most that it may be using
     * @param fits whether it has the newest limit known here, and its ledger is within it
     * @param missedLimit whether it is out of reach or silent, and may follow a higher limit, now or as far as plans reach
     */
    public record MemberView(
            String name, long shareW, long budgetW, boolean reachable, boolean fits, boolean missedLimit) {
        /** Whether it is known to do its part in keeping the group's limit. */
        public boolean isAssured() {
            return !missedLimit && (fits || !reachable);
        }
    }

    /** Whether this site fits, and every other member is known to keep to the group's limit. */
    public boolean isAssured() {
        return fits && members.stream().allMatch(MemberView::isAssured);
    }

    public LimitProfile groupProfile() {
        return limitsAhead.group().profile();
    }

    public long chargersOnline() {
        return chargers.stream().filter(ChargerView::online).count();
    }

    public List<OutletView> outlets() {
        return chargers.stream().flatMap(charger -> charger.outlets().stream()).toList();
    }

    public long powerW() {
        return outlets().stream().mapToLong(OutletView::powerW).sum();
    }

    public long likelyW(Instant now) {
        return outlets().stream().mapToLong(outlet -> outlet.likelyW(now)).sum();
    }

    /** What its cars may use in this slot. */
    public long capW() {
        return Math.min(limitW, budgetW);
    }

    static SiteView of(Site site, Planner planner, List<Alert> alerts, Instant now) {
        LimitVersion limit = site.limits().groupVersion();
        Slot slot = site.rules().slotAt(now);
        long groupLimitW = site.limits().groupW(slot);
        LoanBook book = planner.book(slot);
        Set<String> reachable = site.roll().reachable().members();
        boolean fits = planner.fits(now);
        List<MemberView> members = new ArrayList<>();
        Absentees absentees = site.limits().absentees();
        Set<String> unassured = site.limits().unassured(slot);
        long budgetW = Math.max(0, site.limits().budgetW(slot, book) - absentees.heldBackW(site.name(), slot, book));
        site.limits().sharesW(slot).forEach((member, shareW) -> {
            boolean saysItFits = site.roll()
                    .of(member)
                    .filter(presence -> presence.fits() && presence.limit().equals(limit))
                    .isPresent();
            long heldBackW = absentees.heldBackW(member, slot, book);
            members.add(new MemberView(
                    member,
                    shareW,
                    member.equals(site.name()) ? budgetW : Math.max(0, absentees.mostW(member, slot, book) - heldBackW),
                    reachable.contains(member),
                    member.equals(site.name()) ? fits : saysItFits,
                    unassured.contains(member)));
        });
        return new SiteView(
                site.name(),
                slot,
                site.limits().siteW(slot),
                groupLimitW,
                site.limits().shareW(slot),
                budgetW,
                site.ledger().totalW(slot, now),
                fits,
                site.chargers().all().stream()
                        .map(charger -> of(charger, slot, planner.pending(slot), now))
                        .toList(),
                members,
                site.accord().awaited(),
                site.accord().terms().excused(),
                Stream.concat(book.givenBy(site.name()).stream(), book.receivedBy(site.name()).stream())
                        .toList(),
                circuits(site.ledger(), slot, now),
                alerts,
                site.limits().ahead(),
                absentees);
    }

    private static Pause pause(Outlet outlet, boolean isPending, Instant now) {
        if (outlet.isConnecting(now)) {
            return Pause.CONNECTING;
        }
        return isPending ? Pause.HANDOVER : Pause.NONE;
    }

    private static List<CircuitView> circuits(Ledger ledger, Slot slot, Instant now) {
        Room room = ledger.room(slot, 0, now);
        List<CircuitView> circuits = new ArrayList<>();
        for (Gauges.Gauge gauge : ledger.gauges().all()) {
            Circuit circuit = gauge.circuit();
            circuits.add(new CircuitView(circuit, gauge.phase(), circuit.limit() - room.left(circuits.size())));
        }
        return circuits;
    }

    private static ChargerView of(Charger charger, Slot slot, Set<Long> pending, Instant now) {
        List<OutletView> outlets = new ArrayList<>();
        for (Outlet outlet : charger.outlets()) {
            Entry entry = outlet.entry();
            Car car = outlet.car();
            outlets.add(new OutletView(
                    outlet.id().number(),
                    entry.status(),
                    entry.counts(now, now.plusMillis(1)),
                    entry.stretches().endingAfter(now).list(),
                    car == null || car.session().id() < 0
                            ? null
                            : new CarView(
                                    car.session(),
                                    car.need(),
                                    outlet.reason(slot, now),
                                    car.lackingWh(),
                                    car.expectedW(),
                                    car.seemsFull(),
                                    pause(outlet, pending.contains(car.session().id()), now))));
        }
        return new ChargerView(
                charger.settings(),
                charger.isOnline(),
                charger.isAdopted(),
                charger.isReleased(),
                charger.isRemovable(),
                charger.trust(),
                charger.clockAhead(),
                outlets);
    }
}
