package cpms.ocpp.repair;

import com.google.gson.JsonObject;
import cpms.core.chargers.Report;
import cpms.core.settings.ChargerSettings;
import cpms.ocpp.rpc.Answer;
import cpms.ocpp.rpc.Frame;
import cpms.ocpp.rpc.OcppVersion;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The repair stage of one charger in one version of OCPP. It outlives the connection. Thread-safe. */
public final class Mender {
    private static final int CALLS_REMEMBERED = 16;

    /**
     * A frame as the handlers get it, and what it took to make it so.
     *
     * @param misdated the latest time in it that could not be true, if there was one
     */
    public record Read(Frame frame, Set<Repair> repairs, Optional<Report.Misdated> misdated) {}

    private final Map<String, Form> forms;
    private final Sequence sequence;
    private final Spellings actions;
    private final Deque<Integer> recentCalls = new ArrayDeque<>();

    /** @param actions those that the handlers know */
    public Mender(OcppVersion version, Set<String> actions) {
        forms = version == OcppVersion.V16 ? Forms.CALLS_16 : Forms.CALLS_201;
        sequence = version == OcppVersion.V16 ? new Sequence16() : new Sequence201();
        this.actions = new Spellings(actions);
    }

    /** What we read of an answer. The answer itself is passed on as it came, since the API may be waiting for it. */
    public static JsonObject answer(JsonObject written) {
        return Forms.ANSWER.mend(written, new Mending(Instant.EPOCH, new ChargerSettings("", 1, 1, 1, 1)));
    }

    public synchronized Read read(String text, ChargerSettings charger, Instant now) {
        Mending mending = new Mending(now, charger);
        Frame frame = Envelope.open(text, mending);
        if (frame instanceof Frame.Call call) {
            frame = mend(call, text, mending);
        } else if (frame instanceof Frame.Reply reply && reply.answer() instanceof Answer.Result result) {
            Forms.ANSWER.mend(result.payload(), mending);
        }
        return new Read(
                frame,
                mending.made(),
                mending.replacedTimes().stream()
                        .max(Comparator.naturalOrder())
                        .map(said -> new Report.Misdated(said, now.truncatedTo(ChronoUnit.MILLIS))));
    }

    /** Takes our answer to a call that was read here. */
    public synchronized void answered(String action, JsonObject message, JsonObject answer) {
        sequence.answered(action, message, answer);
    }

    private Frame.Call mend(Frame.Call call, String text, Mending mending) {
        String action = Objects.requireNonNullElse(actions.find(call.action()), call.action());
        mending.noteIf(!action.equals(call.action()), Repair.SPELLING);
        Form form = forms.get(action);
        if (form == null) {
            return new Frame.Call(call.id(), action, call.payload());
        }
        JsonObject message = form.mend(call.payload(), mending);
        mending.noteIf(isRepeat(call, text, message), Repair.REPEAT);
        sequence.mend(action, message, call.payload(), mending);
        return new Frame.Call(call.id(), action, message);
    }

    /** It is only counted: the handlers store a repeat once. A call with no time of its own may rightly come again. */
    private boolean isRepeat(Frame.Call call, String text, JsonObject message) {
        boolean isOfOneMoment =
                (message.has("timestamp") && !call.action().equals("StatusNotification")) || message.has("meterValue");
        int hash = Objects.hash(isOfOneMoment ? "" : call.id(), text.substring(Math.max(0, text.indexOf('{'))));
        if (recentCalls.contains(hash)) {
            return true;
        }
        if (recentCalls.size() == CALLS_REMEMBERED) {
            recentCalls.removeFirst();
        }
        recentCalls.add(hash);
        return false;
    }
}
