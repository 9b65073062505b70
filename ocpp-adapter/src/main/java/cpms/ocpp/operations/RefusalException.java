package cpms.ocpp.operations;

/** A call that will not be sent. The message is for the operator: the cause, then the cure. */
public final class RefusalException extends RuntimeException {

    private final boolean malformed;

    private RefusalException(String message, boolean malformed) {
        super(message, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
        this.malformed = malformed;
    }

    static RefusalException malformed(String message) {
        return new RefusalException(message, true);
    }

    static RefusalException unsafe(String message) {
        return new RefusalException(message, false);
    }

    /** If not, the call is well formed but could get round the ledger. */
    public boolean isMalformed() {
        return malformed;
    }
}
