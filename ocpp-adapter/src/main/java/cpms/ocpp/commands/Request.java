package cpms.ocpp.commands;

import com.google.gson.JsonObject;
import cpms.ocpp.binding.Binder;

/** A call to make. */
public record Request(String action, JsonObject payload) {
    public static Request of(String action, Object message) {
        return new Request(action, Binder.write(message));
    }
}
