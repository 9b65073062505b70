package cpms.core.planning;

import cpms.core.consensus.Round;
import cpms.core.consensus.Seat;
import cpms.core.consensus.Vote;
import cpms.core.effects.Fact;
import cpms.core.peers.PeerMessage;
import cpms.core.time.Slot;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A site's seat in the consensus on one slot. It waits for the others only for so long. */
final class Agreement {
    private final Site site;
    private final Slot slot;
    private final Round round;

    Agreement(Site site, Slot slot, Instant now) {
        this.site = site;
        this.slot = slot;
        Lineup lineup = site.lineup(slot, now);
        Limits limits = site.limits();
        Map<String, Long> sharesW = new HashMap<>(limits.sharesW(slot));
        sharesW.put(site.name(), limits.shareW(slot));
        Seat seat = new Seat(
                site.name(),
                lineup.within(
                        lineup.rank(car -> !car.takesOnlySpare()),
                        lineup.room(Math.min(limits.siteW(slot), limits.groupW(slot))),
                        Set.of()),
                Math.max(0, limits.siteW(slot) - lineup.pinnedW()),
                site.rules().policy().topScore(),
                site.roll().trading(),
                sharesW,
                lineup.pinnedW());
        round = site.rules()
                .consensus()
                .open(seat, (neighbour, vote) -> site.neighbours().tell(neighbour, new PeerMessage.Ballot(slot, vote)));
    }

    /** Takes a vote, and says whether the round is complete. */
    boolean hear(String neighbour, Vote vote) {
        round.receive(neighbour, vote);
        return round.isComplete();
    }

    /** The sessions that the group wants on at this site, once the round is complete or its time is up. */
    Optional<Set<Long>> conclude(Instant now) {
        Instant deadline = site.opening(slot).plus(site.rules().patience());
        if (!round.isComplete() && now.isBefore(deadline)) {
            site.outbox().wakeBy(deadline, now);
            return Optional.empty();
        }
        Round.Choice choice = round.choose();
        Limits limits = site.limits();
        site.outbox()
                .store(new Fact.Agreed(
                        slot,
                        limits.groupW(slot),
                        limits.siteW(slot),
                        choice.cars().totalW(),
                        choice.members()));
        return Optional.of(choice.cars().ids());
    }
}
