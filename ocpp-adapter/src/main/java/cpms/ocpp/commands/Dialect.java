package cpms.ocpp.commands;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How one version of OCPP words our calls. */
public interface Dialect {

    /** Throws {@link IllegalArgumentException} if the profile names a transaction that this version cannot. */
    Request set(Profile profile);

    Request clear(Profile.Filter filter);

    Request clear(int profileId);

    /** Whether a new profile takes the place of one with the same purpose and level, whatever its id. */
    boolean replacesByLevel();

    Request start(int outlet, String tag);

    /** Throws {@link IllegalArgumentException} if this version cannot name the transaction. */
    Request stop(String transactionId);

    /** What a charger can be asked to send: a status, or a message that names the running transaction. */
    enum Trigger {
        STATUS,
        TRANSACTION
    }

    /** Empty if this version must ask outlet by outlet. */
    Optional<Request> triggerAll(Trigger trigger);

    Request trigger(Trigger trigger, int outlet);

    /** Asks whether a transaction still runs, in a version that has such a question. */
    default Optional<Request> askIfRunning(String transactionId) {
        return Optional.empty();
    }

    /** Whether the answer to that says that it is over and that no more will be heard of it. Empty if it does not say. */
    default Optional<Boolean> saysEnded(JsonObject answer) {
        return Optional.empty();
    }

    boolean has(Setting setting);

    /** Asks for settings that this version has. */
    Request read(List<Setting> settings);

    /** The values in the answer to {@link #read}, once that has been repaired. */
    Map<Setting, String> values(JsonObject answer);

    /** Whether the answer to {@link #read} turns down a setting that the charger may well have. */
    default boolean rejectsAQuestion(JsonObject answer) {
        return false;
    }

    Request write(Setting setting, String value);

    /** Where an answer says whether the call was accepted. */
    default Optional<JsonElement> status(JsonObject answer) {
        return Optional.ofNullable(answer.get("status"));
    }
}
