package cpms.simulator.faults;

import static cpms.simulator.faults.Agenda.MINUTE;
import static cpms.simulator.faults.Agenda.SECOND;

import cpms.core.time.Slot;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks that, once the faults have stopped, every new limit binds promptly and no car waits beside idle power. */
final class Recovery {
    /** For chargers to notice a dead line and dial again. The agents then get one more slot. */
    private static final long RECONNECTING = 5 * MINUTE;

    /** Looks are half a slot apart. One alone may fall in a handover, or in what a try has left of a loan. */
    private static final int LOOKS_IN_A_ROW = 3;

    private final World world;
    private final List<ModelSite> sites;
    private final Promise group;
    private Map<String, Integer> passedOver = Map.of();

    Recovery(World world, List<ModelSite> sites, Promise group) {
        this.world = world;
        this.sites = sites;
        this.group = group;
    }

    /** How long a calm must last for the checks to bite. */
    static long calm(long slot) {
        return RECONNECTING + 4 * slot;
    }

    void watch(long calmStart, long calmEnd) {
        long slot = world.scenario().slot();
        long from = calmStart + RECONNECTING + slot;

        for (long look = from - from % slot + slot + slot / 4; look < calmEnd; look += slot / 2) {
            world.agenda().at(look, this::look);
        }
    }

    private void look() {
        long patience = world.scenario().longestStop() + 5 * SECOND;
        Slot slot = world.scenario().rules().slotAt(Instant.ofEpochMilli(world.now()));
        if (sites.stream().allMatch(this::followsPlans)) {
            group.mustNotWaitLongerThan(patience);
        }
        // A loan is never rewritten, so those cut from the old limit can tie power up for the rest of their slot.
        boolean loansAreStale = group.changedAt()
                >= slot.start().minus(world.scenario().rules().lead()).toEpochMilli()
                        - world.scenario().settle();
        long triedW = sites.stream()
                .flatMap(ModelSite::outlets)
                .mapToLong(ModelOutlet::triedW)
                .sum();
        Map<String, Integer> stillPassedOver = new HashMap<>();
        for (ModelSite site : sites) {
            if (followsPlans(site)) {
                site.promise().mustNotWaitLongerThan(patience);
            }
            long idleW = Math.min(
                    group.idleW(slot) - triedW,
                    site.promise().idleW(slot)
                            - site.outlets().mapToLong(ModelOutlet::triedW).sum());
            site.outlets().forEach(outlet -> {
                String waiting = outlet.waiting();
                Scenario.Charger charger = outlet.charger().spec();
                if (waiting != null
                        && !loansAreStale
                        && charger.ratedW()
                                <= (mayBorrow(charger) ? idleW : Math.min(idleW, site.idleShareW(group.limitW(slot))))
                        && site.circuitsHaveRoomFor(charger)) {
                    int looks = passedOver.getOrDefault(waiting, 0) + 1;
                    stillPassedOver.put(waiting, looks);
                    if (looks == LOOKS_IN_A_ROW) {
                        throw new Breach(
                                Breach.Kind.STALL,
                                site.name(),
                                "%s has waited a whole slot for %s W, and %s W are idle"
                                        .formatted(waiting, charger.ratedW(), idleW));
                    }
                }
            });
        }
        passedOver = stillPassedOver;
    }

    /** A car that is switched by commands counts without end, so a lower limit ahead is not assured while it is on. */
    private boolean followsPlans(ModelSite site) {
        return site.outlets()
                .noneMatch(
                        outlet -> outlet.hasCar() && !mayBorrow(outlet.charger().spec()));
    }

    /** A charger whose clock is wrong, or close to counting as that, is switched by commands and never runs on a loan. */
    private boolean mayBorrow(Scenario.Charger charger) {
        long offset = charger.habits().clockOffset();
        long unsure = 2 * world.scenario().clockError() + 4 * SECOND;
        return Math.abs(offset) + unsure < world.scenario().slot() / 3;
    }
}
