package cpms.ocpp.binding;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import cpms.ocpp.rpc.Frames;
import java.util.List;
import java.util.Locale;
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

    /** Text that holds a secret among other things, as a vendor's data transfer may. */
    private static final Pattern EMBEDDED = Pattern.compile(
            "(" + SECRET_NAME.pattern() + ")\\w{0,20}\\\\?[\"']? ?[:=]|PRIVATE KEY|.://[^/? ]{0,200}@",
            Pattern.CASE_INSENSITIVE);

    /** A frame with none of this has nothing to hide. An escape may spell anything. */
    private static final Pattern SUSPECT =
            Pattern.compile(SECRET_NAME.pattern() + "|server|:\\\\?/|\\\\u", Pattern.CASE_INSENSITIVE);

    /** All that is suspect holds one of these, and they are found much faster. */
    private static final List<String> CLUES = List.of("pass", "secret", "psk", "simpin", "key", "server", ":/", "\\");

    private Secrets() {}

    /** A frame that may hold a secret is written anew without it, or left out if it is too broken for that. */
    public static String hideInFrame(String text) {
        if (!hasClue(text) || !SUSPECT.matcher(text).find()) {
            return text;
        }
        return Frames.array(text).map(frame -> hide(frame).toString()).orElse(HIDDEN);
    }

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

    private static boolean hasClue(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        for (String clue : CLUES) {
            if (lower.contains(clue)) {
                return true;
            }
        }
        return false;
    }

    private static JsonObject hideFields(JsonObject object) {
        boolean secretSetting = isSecret(field(object, "key"))
                || isSecret(
                        field(object, "variable") instanceof JsonObject variable
                                ? field(variable, "name")
                                : field(object, "variable"))
                || isSecret(field(object, "messageId"));
        JsonObject copy = new JsonObject();
        object.asMap().forEach((name, value) -> {
            boolean secret = SECRET_NAME.matcher(name).find()
                    || (secretSetting && name.matches("(?i).*value|variableAttribute|data"))
                    || (name.equals("key") && object.has("server")); // A VPN's shared secret.
            copy.add(name, secret ? new JsonPrimitive(HIDDEN) : hide(value));
        });
        return copy;
    }

    private static @Nullable JsonElement field(JsonObject object, String name) {
        return object.keySet().stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .map(object::get)
                .orElse(null);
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
                : EMBEDDED.matcher(text).find() ? HIDDEN : text;
    }
}
