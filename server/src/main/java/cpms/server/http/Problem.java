package cpms.server.http;

/** Ends a request with an error. The message is for the client: the cause, then the cure. */
final class Problem extends RuntimeException {
    private final int status;

    Problem(int status, String detail) {
        super(detail, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
        this.status = status;
    }

    int status() {
        return status;
    }
}
