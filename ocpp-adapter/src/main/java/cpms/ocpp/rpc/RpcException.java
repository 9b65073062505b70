package cpms.ocpp.rpc;

/** Thrown by a handler, or put in its future, to answer the call with a CALLERROR. */
public final class RpcException extends RuntimeException {
    private final ErrorCode code;

    public RpcException(ErrorCode code, String description) {
        super(description, null, false, false);
        this.code = code;
    }

    public ErrorCode code() {
        return code;
    }
}
