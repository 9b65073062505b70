package cpms.ocpp.commands;

import com.google.gson.JsonObject;
import cpms.core.chargers.Outcome;
import cpms.ocpp.binding.Fields;
import cpms.ocpp.repair.Mender;
import cpms.ocpp.rpc.Answer;
import java.util.Optional;
import java.util.Set;

/**
 * What the answer to one call proves.
 *
 * @param status the charger's own word where it gave one, or else ours for what happened
 */
public record Reply(Answer answer, String status, Outcome outcome) {
    public static final Reply NOT_SENT = new Reply(Answer.Missing.NOT_SENT, "NotSent", Outcome.REFUSED);

    private static final Set<String> REFUSALS = Set.of("Rejected", "NotSupported", "NotImplemented");

    public static Reply of(Answer answer, Dialect dialect) {
        if (answer instanceof Answer.Result result) {
            String status = dialect.status(Mender.answer(result.payload()))
                    .map(json -> Fields.optionalText(json.getAsString()))
                    .orElse("Answered");
            return new Reply(answer, status, status.equals("Accepted") ? Outcome.ACCEPTED : refusedIf(status));
        }
        if (answer instanceof Answer.Failure failure) {
            // Any other error may have come after the charger had acted.
            boolean unserved = failure.code().matches("(?i)Not[ _]?(Implemented|Supported)");
            return new Reply(answer, "Error", unserved ? Outcome.REFUSED : Outcome.UNKNOWN);
        }
        return switch ((Answer.Missing) answer) {
            case UNREADABLE -> new Reply(answer, "Error", Outcome.UNKNOWN);
            case TIMED_OUT -> new Reply(answer, "TimedOut", Outcome.UNKNOWN);
            case DISCONNECTED -> new Reply(answer, "Disconnected", Outcome.UNKNOWN);
            case NOT_SENT -> NOT_SENT;
        };
    }

    /** Whether anything came back. If not, it is no use going on with more calls. */
    public boolean wasHeard() {
        return !(answer instanceof Answer.Missing) || answer == Answer.Missing.UNREADABLE;
    }

    boolean isAccepted() {
        return outcome == Outcome.ACCEPTED;
    }

    /** Whether the charger has answered, and with anything but yes. */
    boolean isTurnedDown() {
        return wasHeard() && !isAccepted();
    }

    /** Whether a call to clear profiles matched none. */
    boolean foundNothing() {
        return status.equals("Unknown");
    }

    public Optional<JsonObject> payload() {
        return answer instanceof Answer.Result result ? Optional.of(result.payload()) : Optional.empty();
    }

    /** This reply to a second attempt. A refusal does not undo what the first may have done. */
    Reply after(Reply first) {
        return outcome == Outcome.REFUSED && first.outcome != Outcome.REFUSED
                ? new Reply(answer, status, Outcome.UNKNOWN)
                : this;
    }

    private static Outcome refusedIf(String status) {
        return REFUSALS.contains(status) ? Outcome.REFUSED : Outcome.UNKNOWN;
    }
}
