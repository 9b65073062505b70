package cpms.server.web;

/** Ends a request with an error. The message is for the client: the cause, then the cure. */
public final class Problem extends RuntimeException {
    private final int status;

    public Problem(int status, String detail) {
        super(detail, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
        this.status = status;
    }

    public int status() {
        return status;
    }
}
