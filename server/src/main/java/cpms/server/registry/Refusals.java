package cpms.server.registry;

import cpms.core.time.Timekeeper;
import cpms.ocpp.rpc.Knock;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Why each known charger was last turned away. It is kept in memory only, since a charger soon tries again. Thread-safe. */
public final class Refusals {
    /** The cause says what was wrong and, after a semicolon, what to do. */
    public record Refusal(Instant at, String address, String cause) {}

    private final Map<String, Refusal> latest = new ConcurrentHashMap<>();
    private final Timekeeper time;

    public Refusals(Timekeeper time) {
        this.time = time;
    }

    /** Anybody can dial under a charger's id, so this says something of the charger only while it is offline. */
    public Optional<Refusal> of(String charger) {
        return Optional.ofNullable(latest.get(charger));
    }

    public void note(Knock knock, String cause) {
        latest.put(knock.id(), new Refusal(time.now(), knock.origin().address().getHostAddress(), cause));
    }

    /** For a charger whose connection has just ended, and which therefore got in. */
    public void forget(String charger) {
        latest.remove(charger);
    }
}
