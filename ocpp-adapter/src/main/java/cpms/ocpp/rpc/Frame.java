package cpms.ocpp.rpc;

import com.google.gson.JsonObject;

/** What one WebSocket message turned out to be. */
public sealed interface Frame {

    record Call(String id, String action, JsonObject payload) implements Frame {}

    /** A CALLRESULT or a CALLERROR, or something that was meant as one. It is never answered. */
    record Reply(String id, Answer answer) implements Frame {}

    /** Anything else, with the error that it earns. */
    record Malformed(String id, ErrorCode code, String description) implements Frame {}
}
