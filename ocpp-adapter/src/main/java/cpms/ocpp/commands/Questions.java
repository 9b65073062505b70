package cpms.ocpp.commands;

import static java.util.concurrent.CompletableFuture.completedFuture;

import cpms.core.chargers.Outcome;
import cpms.ocpp.repair.Mender;
import cpms.ocpp.rpc.Answer;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Reads a charger's settings, a few to a call, and one at a time where it does not take that many. */
record Questions(Caller caller, Dialect dialect, Abilities abilities) {

    /** Some chargers do not answer a longer list. */
    private static final int MOST_IN_A_CALL = 4;

    /** Empty if the charger did not answer at all. It is asked no further once it has left a call unanswered. */
    CompletableFuture<Optional<Values>> read(List<Setting> settings) {
        return read(settings.stream().filter(dialect::has).toList(), MOST_IN_A_CALL, Optional.empty());
    }

    private CompletableFuture<Optional<Values>> read(List<Setting> left, int atOnce, Optional<Values> known) {
        if (left.isEmpty()) {
            return completedFuture(known);
        }
        List<Setting> asked = left.subList(0, Math.min(atOnce, left.size()));
        return ask(asked).thenCompose(reply -> {
            if (!reply.wasHeard()) {
                return completedFuture(known);
            }
            Values values = known.orElse(Values.NONE).plus(Values.in(reply, dialect));
            return asked.size() > 1 && wereTooMany(reply)
                    ? read(left.stream().filter(each -> !values.has(each)).toList(), 1, Optional.of(values))
                    : read(left.subList(asked.size(), left.size()), atOnce, Optional.of(values));
        });
    }

    private CompletableFuture<Reply> ask(List<Setting> settings) {
        if (!abilities.bearsQuestion(settings)) {
            return completedFuture(Reply.NOT_SENT);
        }
        return caller.call(dialect.read(settings)).thenApply(reply -> {
            abilities.questioned(settings, reply.answer() == Answer.Missing.DISCONNECTED);
            return reply;
        });
    }

    /** Chargers differ in the error that they give for it, so any will do that does not disown the whole action. */
    private boolean wereTooMany(Reply reply) {
        return reply.payload()
                .map(Mender::answer)
                .map(dialect::rejectsAQuestion)
                .orElse(reply.outcome() == Outcome.UNKNOWN);
    }
}
