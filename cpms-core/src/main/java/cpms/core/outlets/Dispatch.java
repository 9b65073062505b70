package cpms.core.outlets;

import cpms.core.chargers.Command;
import cpms.core.chargers.Outcome;
import cpms.core.effects.Outbox;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/** Sends commands, and hands each outcome to whoever waits for it. */
final class Dispatch {
    private final Outbox outbox;
    private final Map<Long, BiConsumer<Outcome, Instant>> waiting = new HashMap<>();
    private long lastTicket;

    Dispatch(Outbox outbox) {
        this.outbox = outbox;
    }

    void send(String charger, Command command, BiConsumer<Outcome, Instant> onOutcome) {
        waiting.put(++lastTicket, onOutcome);
        outbox.instruct(charger, lastTicket, command);
    }

    void answered(long ticket, Outcome outcome, Instant now) {
        BiConsumer<Outcome, Instant> onOutcome = waiting.remove(ticket);
        if (onOutcome != null) {
            onOutcome.accept(outcome, now);
        }
    }
}
