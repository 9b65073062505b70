package cpms.db.archive;

import static java.util.Objects.requireNonNull;

import cpms.db.embedded.PrivateFiles;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a backup as a private draft, which gets the file's name only once it is whole and on the disk. */
public final class ArchiveWriter implements Closeable {
    private static final int BUFFER_BYTES = 1 << 16;

    /** What goes into one entry. */
    public interface Content<E extends Exception> {
        void writeTo(OutputStream out) throws IOException, E;
    }

    private final Path file;
    private final Path draft;
    private final FileChannel channel;
    private final ZipOutputStream zip;
    private final Checksums checksums = new Checksums();

    /** It replaces an earlier backup, and no other file. */
    public ArchiveWriter(Path file) throws IOException {
        if (Files.exists(file) && !Archive.isEmptyOrBackup(file)) {
            throw new RefusalException(file + " exists and is not a backup, so it is left as it is; name another file");
        }
        this.file = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        try {
            // Only its owner can read a temporary file.
            draft = Files.createTempFile(requireNonNull(this.file.getParent()), ".cpms-backup-", ".draft");
        } catch (NoSuchFileException | AccessDeniedException e) {
            throw new RefusalException(file + " cannot be written; name a file in a folder of yours that exists", e);
        }
        draft.toFile().deleteOnExit();
        channel = FileChannel.open(draft, StandardOpenOption.WRITE);
        zip = new ZipOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES));
        // The system runs meanwhile, on the same processors.
        zip.setLevel(Deflater.BEST_SPEED);
    }

    public <E extends Exception> void addTable(String name, Content<E> rows) throws IOException, E {
        add(Archive.TABLES + name, rows);
    }

    public void finish(Manifest manifest) throws IOException {
        this.<IOException>add(Manifest.ENTRY, manifest::write);
        zip.putNextEntry(new ZipEntry(Checksums.ENTRY));
        zip.write(checksums.bytes());
        zip.finish();
        zip.flush();
        channel.force(true);
        zip.close();
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        PrivateFiles.syncFolder(requireNonNull(file.getParent()));
    }

    @Override
    public void close() throws IOException {
        channel.close();
        Files.deleteIfExists(draft);
    }

    private <E extends Exception> void add(String entry, Content<E> content) throws IOException, E {
        MessageDigest digest = Checksums.digest();
        zip.putNextEntry(new ZipEntry(entry));
        OutputStream out = new BufferedOutputStream(new DigestOutputStream(zip, digest), BUFFER_BYTES);
        content.writeTo(out);
        out.flush();
        checksums.add(entry, digest);
    }
}
