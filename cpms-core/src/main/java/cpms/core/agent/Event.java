package cpms.core.agent;

import cpms.core.chargers.Outcome;
import cpms.core.chargers.Report;
import cpms.core.chargers.Trust;
import cpms.core.limits.LimitProfile;
import cpms.core.peers.PeerMessage;
import cpms.core.sessions.Need;
import cpms.core.sessions.Session;
import java.util.Set;

/** Something that has happened to a site. */
public sealed interface Event {

    /** The time that the agent asked for has come. An agent's first event is one of these. */
    record Woken() implements Event {}

    /** A transaction has begun, and its session has been stored. */
    record Started(Session session) implements Event {}

    record Reported(String charger, Report report) implements Event {}

    /** The outcome of an {@link cpms.core.effects.Effect.Instruct}. */
    record Answered(long ticket, Outcome outcome) implements Event {}

    record NeedStated(long sessionId, Need need) implements Event {}

    record SiteProfileSet(LimitProfile profile) implements Event {}

    record GroupProfileSet(LimitProfile profile) implements Event {}

    record TrustSet(String charger, Trust trust) implements Event {}

    /** An operator confirms the group's settings for members that cannot. */
    record ConfirmedFor(Set<String> members) implements Event {}

    record LinkChanged(String neighbour, boolean up) implements Event {}

    record Heard(String neighbour, PeerMessage message) implements Event {}
}
