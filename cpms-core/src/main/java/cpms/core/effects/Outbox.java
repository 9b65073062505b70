package cpms.core.effects;

import cpms.core.chargers.Command;
import cpms.core.peers.PeerMessage;
import cpms.core.time.Times;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Collects the effects of one event, in order, and keeps track of when the agent must next be woken. */
public final class Outbox {
    private final List<Effect> effects = new ArrayList<>();
    private Instant wakeAt = Instant.MAX;
    private Instant requested = Instant.MAX;

    public void store(Fact fact) {
        effects.add(new Effect.Store(fact));
    }

    public void instruct(String charger, long ticket, Command command) {
        effects.add(new Effect.Instruct(charger, ticket, command));
    }

    public void tell(String neighbour, PeerMessage message) {
        effects.add(new Effect.Tell(neighbour, message));
    }

    /** Asks for a wake-up no later than the given time. One that is not in the future is ignored. */
    public void wakeBy(Instant time, Instant now) {
        if (time.isAfter(now)) {
            wakeAt = Times.earlier(wakeAt, time);
        }
    }

    /** Forgets all requests to be woken. Each part asks again as it is consulted. */
    public void woken() {
        wakeAt = Instant.MAX;
        requested = Instant.MAX;
    }

    public List<Effect> drain() {
        if (wakeAt.isBefore(requested)) {
            requested = wakeAt;
            effects.add(new Effect.WakeAt(wakeAt));
        }
        List<Effect> drained = List.copyOf(effects);
        effects.clear();
        return drained;
    }
}
