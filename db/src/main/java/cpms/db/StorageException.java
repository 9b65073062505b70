package cpms.db;

/** The database could not be opened, written or read. The message names the cause and the cure, and no password. */
public final class StorageException extends RuntimeException {
    StorageException(String message) {
        super(message);
    }

    StorageException(String message, Throwable cause) {
        super(message, cause);
    }
}
