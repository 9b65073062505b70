package cpms.ocpp.rpc;

import com.google.gson.JsonObject;

/** What became of a call. */
public sealed interface Answer {

    /** A CALLRESULT. */
    record Result(JsonObject payload) implements Answer {}

    /** A CALLERROR, with the code as the other end spelt it. */
    record Failure(String code, String description) implements Answer {}

    /** No answer that can be used. The other end may have acted on the call, unless it was not sent. */
    enum Missing implements Answer {
        UNREADABLE,
        TIMED_OUT,
        DISCONNECTED,
        NOT_SENT
    }
}
