package cpms.server.console.sessions;

import cpms.core.effects.Fact;
import cpms.core.effects.Reason;
import cpms.server.console.frame.Words;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** A stretch of a session for which one decision held. */
public record Spell(Instant from, Instant to, Reason reason) {
    /** Joins decisions that repeat a reason, as those after a restart do. They come newest first, and go oldest first. */
    static List<Spell> of(List<Fact.Decision> decisions, Instant end) {
        Deque<Spell> spells = new ArrayDeque<>();
        for (Fact.Decision decision : decisions) {
            Instant to = end;
            if (!spells.isEmpty()) {
                to = spells.getFirst().reason() == decision.reason()
                        ? spells.removeFirst().to()
                        : spells.getFirst().from();
            }
            spells.addFirst(new Spell(decision.madeAt(), to, decision.reason()));
        }
        return List.copyOf(spells);
    }

    public String length() {
        return Words.duration(Duration.between(from, to));
    }

    public String state() {
        return switch (reason) {
            case RANKED, SPARE_POWER -> "On";
            case WAITING, HELD_OFF -> "Waiting";
            case NEED_MET -> "Done";
            case NOT_DRAWING -> "Not drawing";
            case NOT_AUTHORIZED -> "Not allowed";
            case OUTLET_UNAVAILABLE -> "Unavailable";
            case OUT_OF_CONTROL -> "Offline or out of control";
        };
    }

    /** The CSS class of {@link #state}. */
    public String tone() {
        return switch (reason) {
            case RANKED, SPARE_POWER -> "good";
            case WAITING, HELD_OFF -> "waiting";
            case NEED_MET, NOT_DRAWING -> "";
            case NOT_AUTHORIZED, OUTLET_UNAVAILABLE, OUT_OF_CONTROL -> "bad";
        };
    }

    public String why() {
        return switch (reason) {
            case RANKED -> "It was among the cars that the limit had room for.";
            case SPARE_POWER -> "It had what it was taken to need, and no other car wanted the power.";
            case WAITING -> "The power went to more urgent cars, or what was left was too little for it.";
            case NEED_MET -> "It had the energy that was asked for.";
            case NOT_DRAWING -> "It took none of the power that it was offered: it was full, asleep or on a timer.";
            case HELD_OFF ->
                "It was held off for its charger's shortest pause, for a check, or while its charger caught up with its messages.";
            case NOT_AUTHORIZED -> "Its tag was unknown, blocked or expired.";
            case OUTLET_UNAVAILABLE -> "The charger said that the outlet was empty or out of order.";
            case OUT_OF_CONTROL -> "The charger was offline, or did not take or follow its plan.";
        };
    }
}
