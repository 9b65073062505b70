package cpms.simulator.chargers;

import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A call that a charger wants to make.
 *
 * @param payload written when it is sent, since OCPP 1.6 learns a transaction's id only from an earlier answer
 * @param onAnswer acts on the result
 * @param onLoss runs instead if the message is given up
 */
record Message(String action, Worth worth, Supplier<Payload> payload, Consumer<Fields> onAnswer, Runnable onLoss) {

    /** What becomes of a message that cannot be delivered now. */
    enum Worth {
        /** It would be stale later, so it is given up. */
        PASSING,
        /** It waits if the queue has room. */
        UPDATE,
        /** It waits in any case: a transaction's start or stop. */
        RECORD
    }

    static Message of(String action, Worth worth, Supplier<Payload> payload) {
        return new Message(action, worth, payload, answer -> {}, () -> {});
    }

    static Message passing(String action, Payload payload) {
        return of(action, Worth.PASSING, () -> payload);
    }

    /** Adds to what is done with the answer. */
    Message then(Consumer<Fields> next) {
        return new Message(action, worth, payload, onAnswer.andThen(next), onLoss);
    }

    Message ifLost(Runnable instead) {
        return new Message(action, worth, payload, onAnswer, instead);
    }
}
