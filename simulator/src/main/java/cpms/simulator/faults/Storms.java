package cpms.simulator.faults;

import static cpms.simulator.faults.Agenda.HOUR;
import static cpms.simulator.faults.Agenda.MINUTE;
import static cpms.simulator.faults.Agenda.SECOND;

import cpms.core.agent.Event;
import cpms.core.chargers.Trust;
import cpms.core.limits.LimitProfile;
import cpms.core.settings.GroupSettings;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Brings on the faults that come at a time of their own, rather than with a message or an effect. */
final class Storms {
    private final World world;
    private final Dice dice;
    private final List<ModelSite> sites;
    private final Network network;
    private GroupSettings settings;

    Storms(World world, List<ModelSite> sites, Network network) {
        this.world = world;
        this.sites = sites;
        this.network = network;
        dice = world.dice().fork();
        settings = world.scenario().group();
    }

    /** Rages from now until {@code end}. Limits go on changing until {@code calmEnd}, as they do on any day. */
    void rage(long end, long calmEnd) {
        world.weather().stormUntil(end);
        for (ModelSite site : sites) {
            if (sites.size() > 1) {
                scatter(Fault.SPLIT, end, () -> split(site, false));
                scatter(Fault.SILENT_SPLIT, end, () -> split(site, true));
                scatter(Fault.SHARES_CHANGE, end, this::changeShares);
                scatter(Fault.GROUP_LIMIT_CHANGE, calmEnd, () -> changeGroupLimit(site, dice.count(0, 2)));
            }
            scatter(Fault.SITE_LIMIT_CHANGE, calmEnd, () -> changeSiteLimit(site));
            scatter(Fault.TRUST_CHANGE, end, () -> lowerTrust(site));
            scatter(Fault.RESTORE, end, () -> backUpAndRestore(site));
            scatter(Fault.SITE_CLOCK_STEP, end, site::stepClock);
            scatter(
                    Fault.CHARGER_CLOCK_STEP,
                    end,
                    () -> dice.oneOf(site.chargers()).clock().drift());
            scatter(
                    Fault.CHARGER_CLOCK_JUMP,
                    end,
                    () -> usualChargerOf(site)
                            .ifPresent(charger -> charger.clock().jump(anyJump())));
            scatter(Fault.SITE_CLOCK_JUMP, end - 2 * world.scenario().slot(), () -> site.jumpClockTo(anyJump()));
            world.agenda().at(end - world.scenario().slot(), () -> site.jumpClockTo(0));
            for (Fault change : List.of(Fault.CHARGER_DROPPED, Fault.RATING_CHANGE)) {
                scatter(change, end, () -> usualChargerOf(site).ifPresent(charger -> edit(site, change, charger.id())));
            }
            scatter(Fault.REBOOT, end, () -> dice.oneOf(site.chargers()).reboot());
            scatter(Fault.DISCONNECT, end, () -> dice.oneOf(site.chargers()).cutOff(outage(), false));
            scatter(
                    Fault.SILENT_DISCONNECT,
                    end,
                    () -> dice.oneOf(site.chargers()).cutOff(outage(), true));
        }
    }

    /**
     * Overrides an outlet at some sites until {@code end}. Nothing else goes wrong meanwhile, since nobody can give way
     * to a report that does not arrive. The trust that it costs stays lost until {@code stormEnd}.
     */
    void override(long end, long stormEnd) {
        for (ModelSite site : sites) {
            ModelOutlet outlet = dice.oneOf(site.outlets().toList());
            Scenario.Habits habits = outlet.charger().spec().habits();
            if (dice.chance(world.weather().rate(Fault.OVERRIDE))
                    && habits.clockOffset() == 0
                    && habits.settle().isZero()
                    && isInstalled(site)) {
                world.weather().count(Fault.OVERRIDE);
                outlet.charger().makeSuspect(stormEnd + SECOND);
                world.agenda().at(dice.between(world.now(), end - 1), () -> outlet.override(true));
                world.agenda().at(end, () -> outlet.override(false));
            }
        }
    }

    private void scatter(Fault fault, long end, Runnable strike) {
        double expected = world.weather().rate(fault) * (end - world.now()) / HOUR;
        for (int left = (int) expected + (dice.chance(expected % 1) ? 1 : 0); left > 0; left--) {
            world.agenda().at(Math.min(end - 1, moment(end)), () -> {
                // A restore is counted when it comes, as not every backup gets one.
                if (fault != Fault.RESTORE) {
                    world.weather().count(fault);
                }
                strike.run();
            });
        }
    }

    /** Power changes hands around a slot's boundary, so most faults are aimed there. */
    private long moment(long end) {
        long any = dice.between(world.now(), end);
        long boundary = any - any % world.scenario().slot();
        long settle = world.scenario().settle();
        return switch (dice.count(0, 2)) {
            case 0 -> any;
            case 1 -> boundary + dice.between(-5 * settle, settle);
            default -> boundary + dice.between(-settle / 3, settle / 3);
        };
    }

    private long anyJump() {
        return dice.oneOf(List.of(-1, 1)) * dice.spread(20 * SECOND, 40 * 24 * HOUR);
    }

    /** One at random, unless it is not commissioned or has a clock that is steadily off. */
    private Optional<ModelCharger> usualChargerOf(ModelSite site) {
        return Optional.of(dice.oneOf(site.chargers()))
                .filter(charger ->
                        charger.isCommissioned() && charger.spec().habits().clockOffset() == 0);
    }

    private void edit(ModelSite site, Fault change, String charger) {
        site.edit(change, charger, true);
        world.agenda().after(outage() - 1, () -> site.edit(change, charger, false));
    }

    private long outage() {
        return world.weather().lasting(SECOND, 3 * HOUR);
    }

    private void split(ModelSite site, boolean silently) {
        network.split(Set.copyOf(List.of(site.name(), dice.oneOf(sites).name())), outage(), silently);
    }

    private void lowerTrust(ModelSite site) {
        ModelCharger charger = dice.oneOf(site.chargers());
        if (charger.isCommissioned()) {
            charger.makeSuspect(world.weather().stormEnd() + SECOND);
            site.request(
                    new Event.TrustSet(charger.id(), dice.oneOf(List.of(Trust.FOLLOWS_COMMANDS, Trust.UNCONTROLLED))),
                    () -> {});
        }
    }

    /** Each site gets the newest settings in its own time, so several versions may run at once. */
    private void changeShares() {
        settings = new GroupSettings(
                settings.limitW(), RandomScenario.shares(settings.links().members(), dice), settings.links());
        sites.forEach(site -> world.agenda().after(outage() - 1, () -> site.reconfigure(settings)));
    }

    /** A restored site counts every charger that it has not heard from, so it must have them all. */
    private void backUpAndRestore(ModelSite site) {
        if (site.chargers().stream()
                .allMatch(charger -> charger.isCommissioned() && site.disk().knows(charger.id()))) {
            Disk backup = site.disk().backUp();
            world.agenda().after(outage() - 1, () -> {
                world.weather().count(Fault.RESTORE);
                site.restore(backup);
            });
            if (sites.size() > 1 && world.weather().rate(Fault.GROUP_LIMIT_CHANGE) > 0) {
                // The newest limit may have been known to this site alone.
                world.agenda().at(world.weather().stormEnd() + SECOND, () -> changeGroupLimit(site, 0));
            }
        }
    }

    private boolean isInstalled(ModelSite site) {
        return site.chargers().stream().allMatch(charger -> charger.spec().installedAt() + 10 * MINUTE < world.now());
    }

    private void changeSiteLimit(ModelSite site) {
        LimitProfile profile = profile(site.spec().limitW());
        site.request(new Event.SiteProfileSet(profile), () -> site.receipts().profileSet(profile));
    }

    /** Changes come in runs, because loans that were cut from different limits meet only within one slot. */
    private void changeGroupLimit(ModelSite site, int more) {
        LimitProfile profile = profile(world.scenario().group().limitW());
        site.request(new Event.GroupProfileSet(profile), () -> site.receipts().profileSet(profile));
        if (more > 0) {
            world.agenda().after(dice.spread(10, 5 * MINUTE), () -> {
                world.weather().count(Fault.GROUP_LIMIT_CHANGE);
                changeGroupLimit(dice.oneOf(sites), more - 1);
            });
        }
    }

    /** Some steps, mostly from now on, that end at a limit under which cars can charge. */
    private LimitProfile profile(long usualW) {
        long slot = world.scenario().slot();
        List<LimitProfile.Point> points = new ArrayList<>();
        long start = world.now() + (dice.chance(0.7) ? -slot : dice.between(0, 4 * slot));
        for (int left = dice.count(0, 5); left > 0; left--) {
            long limitW = usualW * dice.between(left == 1 ? 70 : 0, 200) / 100;
            points.add(new LimitProfile.Point(Instant.ofEpochMilli(start), limitW));
            start += dice.between(slot + 1, 6 * slot);
            start -= dice.chance(0.5) ? start % slot : 0;
        }
        return new LimitProfile(points);
    }
}
