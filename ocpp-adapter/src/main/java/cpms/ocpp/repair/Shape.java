package cpms.ocpp.repair;

import com.google.gson.JsonElement;
import org.jspecify.annotations.Nullable;

/** What a value should be like, and how to make it so. */
@FunctionalInterface
interface Shape {
    /** Gives null for a value that means nothing. The value that it is given is not null, and is not changed. */
    @Nullable
    JsonElement mend(JsonElement json, Mending mending);
}
