package cpms.ocpp.binding;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes passwords and keys out of a payload before it is stored. */
public final class Secrets {

    private static final String HIDDEN = "(hidden)";

    /** Names of fields and of settings, the standard's and those that vendors tend to choose. */
    private static final Pattern SECRET_NAME = Pattern.compile(
            "passw|passphrase|secret|psk|simpin|(auth|authorization|api|private)[_ .-]?key", Pattern.CASE_INSENSITIVE);

    /** A URL for firmware or logs carries its credentials before the host, or signed in the query. */
    private static final Pattern URL = Pattern.compile("([a-zA-Z]{2,10}://)([^/?]*@)?([^?]*)(\\?.*)?", Pattern.DOTALL);

    private Secrets() {}

    /** A copy that is otherwise the same. */
    public static JsonElement hide(JsonElement json) {
        if (json instanceof JsonObject object) {
            return hideFields(object);
        }
        if (json instanceof JsonArray items) {
            JsonArray copy = new JsonArray();
            items.forEach(item -> copy.add(hide(item)));
            return copy;
        }
        return json instanceof JsonPrimitive text && text.isString()
                ? new JsonPrimitive(hideInUrl(text.getAsString()))
                : json;
    }

    private static JsonObject hideFields(JsonObject object) {
        boolean secretSetting = isSecret(object.get("key"))
                || (object.get("variable") instanceof JsonObject variable && isSecret(variable.get("name")));
        JsonObject copy = new JsonObject();
        object.asMap().forEach((name, value) -> {
            boolean secret = SECRET_NAME.matcher(name).find()
                    || (secretSetting && (name.endsWith("alue") || name.equals("variableAttribute")))
                    || (name.equals("key") && object.has("server")); // A VPN's shared secret.
            copy.add(name, secret ? new JsonPrimitive(HIDDEN) : hide(value));
        });
        return copy;
    }

    private static boolean isSecret(@Nullable JsonElement name) {
        return name instanceof JsonPrimitive text
                && SECRET_NAME.matcher(text.getAsString()).find();
    }

    private static String hideInUrl(String text) {
        var url = URL.matcher(text);
        return url.matches()
                ? url.group(1)
                        + (url.group(2) == null ? "" : HIDDEN + "@")
                        + url.group(3)
                        + (url.group(4) == null ? "" : "?" + HIDDEN)
                : text;
    }
}
