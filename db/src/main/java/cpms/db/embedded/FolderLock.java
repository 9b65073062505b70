package cpms.db.embedded;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Keeps a data folder to one user at a time. The system lets go when the process dies, however it dies. */
final class FolderLock implements Closeable {
    /**
     * Closing any channel to a file drops the whole process's lock on it. A second attempt from this process therefore
     * has to fail at the first file, and never open the second.
     */
    private static final List<String> FILES = List.of("gate.lock", "folder.lock");

    private final Deque<FileChannel> channels = new ArrayDeque<>();

    private FolderLock() {}

    static FolderLock take(Path folder) throws IOException {
        FolderLock lock = new FolderLock();
        try {
            for (String name : FILES) {
                lock.add(folder.resolve(name));
            }
            return lock;
        } catch (IOException e) {
            lock.close();
            throw e;
        }
    }

    @Override
    public void close() throws IOException {
        while (!channels.isEmpty()) {
            channels.pop().close();
        }
    }

    private void add(Path file) throws IOException {
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        channels.push(channel);
        if (!tryLock(channel)) {
            throw new FolderInUseException();
        }
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }
}
