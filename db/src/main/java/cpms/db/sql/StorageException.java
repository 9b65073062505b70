package cpms.db.sql;

/** The database could not be opened, written or read. The message names the cause and the cure, and no password. */
public final class StorageException extends RuntimeException {
    public StorageException(String message) {
        super(message);
    }

    public StorageException(String message, Throwable cause) {
        super(message, cause);
    }
}
