package cpms.core.agent;

import cpms.core.chargers.Outcome;
import cpms.core.chargers.Report;
import cpms.core.chargers.Trust;
import cpms.core.limits.LimitProfile;
import cpms.core.limits.Restrictions;
import cpms.core.peers.PeerMessage;
import cpms.core.sessions.Need;
import cpms.core.sessions.Session;
import cpms.core.settings.ChargerSettings;
import cpms.core.settings.Circuit;
import cpms.core.tags.Tags;
import java.time.Instant;
import java.util.List;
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

    record SiteRestricted(Restrictions.Change change) implements Event {}

    record GroupRestricted(Restrictions.Change change) implements Event {}

    /** The building's meter shows this now. It is negative while the building exports. */
    record MeterRead(long powerW) implements Event {}

    /** All stored tags. The host sends this to every new agent ahead of any other event, and after each change. */
    record TagsSet(Tags tags) implements Event {}

    /** A charger has been added or changed. {@code circuits} are the site's, with this charger on those that feed it. */
    record ChargerSet(ChargerSettings charger, List<Circuit> circuits) implements Event {}

    /** A charger is to go. That is ignored unless its view says that it is removable. */
    record ChargerRemoved(String charger) implements Event {}

    /** A charger is to be given back with none of our profiles on it. Setting its trust to follow again adopts it anew. */
    record Released(String charger) implements Event {}

    /** Puts a car ahead of all others, or holds it off, until a time. The ledger still has the last word. */
    record Forced(long sessionId, boolean on, Instant until) implements Event {}

    /** An operator is about to stop a transaction, so its end is no pause to be resumed. */
    record StopRequested(String charger, String transactionId) implements Event {}

    record TrustSet(String charger, Trust trust) implements Event {}

    /** An operator confirms the group's settings for members that cannot. */
    record ConfirmedFor(Set<String> members) implements Event {}

    record LinkChanged(String neighbour, boolean up) implements Event {}

    record Heard(String neighbour, PeerMessage message) implements Event {}

    /** The database's disk has run low, or has room again. */
    record DiskChanged(boolean isLow) implements Event {}
}
