package cpms.core.agent;

import cpms.core.alerts.Alerts;
import cpms.core.effects.Effect;
import cpms.core.effects.Fact;
import cpms.core.effects.Memory;
import cpms.core.effects.Outbox;
import cpms.core.gossip.Accord;
import cpms.core.gossip.GroupLimit;
import cpms.core.gossip.Neighbours;
import cpms.core.gossip.Roll;
import cpms.core.ledger.Ledger;
import cpms.core.loans.Loan;
import cpms.core.meter.Headroom;
import cpms.core.outlets.Chargers;
import cpms.core.peers.PeerMessage;
import cpms.core.planning.Limits;
import cpms.core.planning.Planner;
import cpms.core.planning.Site;
import cpms.core.settings.GroupSettings;
import cpms.core.settings.MeterSettings;
import cpms.core.settings.Rules;
import cpms.core.settings.SiteSettings;
import cpms.core.time.Slot;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * Decides which of a site's cars charge. It only routes each event to the part that owns the rule, and does no I/O,
 * so the same agent runs live and in tests. It is not thread-safe: a site's events are handled one at a time.
 */
public final class SiteAgent {

    /** Events come in bursts, and one replan serves a whole burst. */
    private static final Duration GATHER = Duration.ofMillis(20);

    private final Outbox outbox = new Outbox();
    private final GroupLimit groupLimit;
    private final Site site;
    private final Planner planner;
    private final Alerts alerts;

    /** The ledger is rebuilt from {@code memory} before anything is granted. */
    public SiteAgent(SiteSettings settings, GroupSettings group, Rules rules, Memory memory, Instant now) {
        String name = settings.name();
        Ledger ledger = new Ledger(settings.circuits());
        Chargers chargers = new Chargers(settings, rules, ledger, outbox, memory, now);
        Neighbours neighbours = new Neighbours(group.links().neighbours(name), outbox);
        Roll roll = new Roll(name, group.links(), neighbours);
        // After the chargers: storing the terms says that a restored backup has been dealt with.
        Accord accord = new Accord(name, group, rules, memory, roll, outbox, now);
        groupLimit = new GroupLimit(name, group, memory, roll, neighbours, outbox);
        MeterSettings meter = settings.meter();
        Headroom headroom = meter == null ? null : new Headroom(meter, rules, chargers, outbox);
        Limits limits = new Limits(settings, group.shares(), memory, groupLimit, headroom, accord, outbox);
        site = new Site(name, rules, group.shares(), limits, ledger, chargers, neighbours, roll, accord, outbox);
        boolean clockWentBack = memory.ranAt().isAfter(now.plus(rules.lead()).plus(rules.settle()));
        planner = new Planner(site, clockWentBack ? List.of() : memory.loans());
        alerts = new Alerts(site, memory.alerts());
        if (clockWentBack) {
            alerts.clockIsBehind(memory.ranAt());
            allowForStep(Duration.between(memory.ranAt(), now), memory.loans(), memory.ranAt());
        }
    }

    public List<Effect> handle(Event event, Instant now) {
        if (event instanceof Event.Woken) {
            outbox.woken();
            groupLimit.advance(now);
            planner.replan(now);
            alerts.review(planner.fits(now), now);
        } else if (route(event, now)) {
            outbox.wakeBy(now.plus(GATHER), now);
        }
        return outbox.drain();
    }

    /**
     * The last call to an agent whose clock has jumped. It gives only facts to store, and a new agent goes on from those.
     *
     * @param from the time that it would be without the jump
     */
    public List<Effect> clockStepped(Duration by, Instant from) {
        Slot slot = site.rules().slotAt(from);
        allowForStep(
                by,
                Stream.of(slot, slot.next())
                        .flatMap(each -> planner.book(each).givenBy(site.name()).stream())
                        .toList(),
                from);
        alerts.clockStepped(by, from);
        return outbox.drain().stream().filter(Effect.Store.class::isInstance).toList();
    }

    /** A jump of the clock that is no larger is covered by {@code settle}. */
    public Duration clockTolerance() {
        return Collections.max(List.of(site.rules().settle().dividedBy(3), Duration.ofSeconds(2)));
    }

    /** The time to answer a charger's boot or heartbeat with. */
    public Instant timeFor(String charger, Instant now) {
        return site.chargers().find(charger).map(found -> found.timeToGive(now)).orElse(now);
    }

    public SiteView view(Instant now) {
        return SiteView.of(site, planner, alerts.open(), now);
    }

    private void allowForStep(Duration by, List<Loan> loans, Instant from) {
        site.chargers().ourClockStepped(by);
        site.accord()
                .clockStepped(
                        loans.stream().anyMatch(loan -> loan.lender().equals(site.name())),
                        site.rules(),
                        from,
                        from.plus(by));
        outbox.store(new Fact.ClockStepped(from.plus(by)));
    }

    /** Says whether the event calls for a replan. */
    private boolean route(Event event, Instant now) {
        if (event instanceof Event.Reported reported) {
            return site.chargers().report(reported.charger(), reported.report(), now);
        } else if (event instanceof Event.Heard heard) {
            return hear(heard.neighbour(), heard.message(), now);
        } else if (event instanceof Event.MeterRead read) {
            return site.limits()
                    .headroom()
                    .map(headroom -> headroom.read(read.powerW(), now))
                    .orElse(false);
        } else if (event instanceof Event.Started started) {
            site.chargers().started(started.session(), now);
        } else if (event instanceof Event.Answered answered) {
            site.chargers().answered(answered.ticket(), answered.outcome(), now);
        } else if (event instanceof Event.DiskChanged disk) {
            alerts.setDiskLow(disk.isLow());
        } else if (event instanceof Event.LinkChanged link) {
            site.roll().linkChanged(link.neighbour(), link.up());
            planner.brief(link.neighbour());
        } else {
            obey(event, now);
        }
        return true;
    }

    /** The events that come from an operator. */
    private void obey(Event event, Instant now) {
        Chargers chargers = site.chargers();
        if (event instanceof Event.NeedStated stated) {
            chargers.stateNeed(stated.sessionId(), stated.need());
        } else if (event instanceof Event.Forced forced) {
            chargers.force(forced.sessionId(), forced.on(), forced.until());
        } else if (event instanceof Event.StopRequested stop) {
            chargers.expectStop(stop.charger(), stop.transactionId());
        } else if (event instanceof Event.TagsSet set) {
            chargers.setTags(set.tags());
        } else if (event instanceof Event.ChargerSet set) {
            chargers.set(set.charger(), set.circuits(), now);
        } else if (event instanceof Event.ChargerRemoved removed) {
            chargers.remove(removed.charger(), now);
        } else if (event instanceof Event.TrustSet set) {
            chargers.find(set.charger()).ifPresent(charger -> charger.setTrust(set.trust(), now));
        } else if (event instanceof Event.Released released) {
            chargers.find(released.charger()).ifPresent(charger -> charger.release(now));
        } else if (event instanceof Event.SiteProfileSet set) {
            site.limits().setSiteProfile(set.profile());
        } else if (event instanceof Event.GroupProfileSet set) {
            groupLimit.set(set.profile(), now);
        } else if (event instanceof Event.SiteRestricted restricted) {
            site.limits().restrictSite(restricted.change(), now);
        } else if (event instanceof Event.GroupRestricted restricted) {
            groupLimit.restrict(restricted.change(), now);
        } else if (event instanceof Event.ConfirmedFor confirmed) {
            site.accord().excuse(confirmed.members());
        }
    }

    private boolean hear(String neighbour, PeerMessage message, Instant now) {
        if (message instanceof PeerMessage.Ballot ballot) {
            return planner.hear(neighbour, ballot, now);
        } else if (message instanceof PeerMessage.Standing standing) {
            return planner.hear(neighbour, standing, now);
        } else if (message instanceof PeerMessage.Presence presence) {
            if (presence.site().equals(neighbour)) {
                groupLimit.catchUp(presence);
            }
            boolean bearsOnPlans = site.roll().hear(neighbour, presence);
            groupLimit.noteFollowers();
            return bearsOnPlans;
        } else if (message instanceof PeerMessage.Restricted restricted) {
            return groupLimit.hear(neighbour, restricted.restrictions());
        }
        return message instanceof PeerMessage.Limit limit && groupLimit.hear(neighbour, limit.profile());
    }
}
