package cpms.db.archive;

/** A backup or a restore was asked for that cannot be done, and nothing has changed. The message names the cure. */
public final class RefusalException extends RuntimeException {
    public RefusalException(String message) {
        super(message);
    }

    public RefusalException(String message, Throwable cause) {
        super(message, cause);
    }
}
