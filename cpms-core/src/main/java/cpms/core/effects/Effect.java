package cpms.core.effects;

import cpms.core.chargers.Command;
import cpms.core.peers.PeerMessage;
import java.time.Instant;

/**
 * Something for the agent's host to do. Effects are carried out in order: nothing is sent before every earlier
 * {@link Store} is committed. If one cannot be, the host must drop the agent and start another from its {@link Memory}.
 */
public sealed interface Effect {

    record Store(Fact fact) implements Effect {}

    /** The host answers with the command's outcome, under the same ticket. */
    record Instruct(String charger, long ticket, Command command) implements Effect {}

    record Tell(String neighbour, PeerMessage message) implements Effect {}

    /** Replaces any earlier request to be woken. */
    record WakeAt(Instant time) implements Effect {}
}
