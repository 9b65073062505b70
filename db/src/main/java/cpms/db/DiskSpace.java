package cpms.db;

import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The room on the disk of the embedded database. */
public record DiskSpace(long freeBytes, long totalBytes) {
    private static final long AMPLE_BYTES = 1L << 30;

    /** PostgreSQL stops when it cannot add a file of 16 MiB to its log. */
    private static final long LEAST_BYTES = 17L << 20;

    /** Empty if the system does not say. */
    static Optional<DiskSpace> of(Path folder) {
        try {
            FileStore store = Files.getFileStore(folder);
            return Optional.of(new DiskSpace(store.getUsableSpace(), store.getTotalSpace()))
                    .filter(space -> space.totalBytes() > 0);
        } catch (IOException unknown) {
            return Optional.empty();
        }
    }

    /**
     * Whether less than 1 GiB is free, or less than a fifth of a small disk.
     *
     * @param wasLow if so, it takes a quarter more to end that, so that a warning does not come and go
     */
    public boolean isLow(boolean wasLow) {
        long wantedBytes = Math.min(AMPLE_BYTES, totalBytes / 5);
        return isFull() || freeBytes < (wasLow ? wantedBytes + wantedBytes / 4 : wantedBytes);
    }

    public boolean isFull() {
        return freeBytes < LEAST_BYTES;
    }
}
