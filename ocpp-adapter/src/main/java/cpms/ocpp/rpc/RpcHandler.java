package cpms.ocpp.rpc;

import com.google.gson.JsonObject;
import java.util.concurrent.CompletableFuture;

/** What one end does with the calls of the other. Its methods run on the session's lane, and must not block. */
@FunctionalInterface
public interface RpcHandler {

    /**
     * Handles a call. The next one waits until the future completes, and so do this end's own calls, so the future must
     * not wait for one of those, nor for an alarm. An {@link RpcException} is answered as a CALLERROR. Any other
     * failure closes the socket with no answer, so that the other end repeats the call.
     */
    CompletableFuture<JsonObject> handle(String action, JsonObject payload);

    /** Makes a frame of each message as it arrives. */
    default Frame read(String text) {
        return Frames.parse(text);
    }

    /** A frame of any kind has been written. */
    default void wrote(String text) {}

    /** Asked before a call or an answer is written. If not, the session ends instead. */
    default boolean maySend() {
        return true;
    }

    /** The result of a call has been written. */
    default void answered(String action) {}

    /** The session has ended, for whatever reason. This comes once, after every unanswered call has been failed. */
    default void closed() {}
}
