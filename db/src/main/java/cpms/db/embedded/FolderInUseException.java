package cpms.db.embedded;

import java.io.IOException;

/** Another process, or another part of this one, has the data folder. */
public final class FolderInUseException extends IOException {
    FolderInUseException() {
        super("another cpms is using the folder; stop that one, or give this one a folder of its own");
    }
}
