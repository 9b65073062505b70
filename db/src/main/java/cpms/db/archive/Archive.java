package cpms.db.archive;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A backup that has been read through and found whole. */
public final class Archive implements Closeable {
    static final String TABLES = "tables/";

    private static final int MAX_MANIFEST_BYTES = 1 << 20;

    private final Path file;
    private final ZipFile zip;
    private final Manifest manifest;
    private final List<String> tables = new ArrayList<>();

    private Archive(Path file, ZipFile zip) throws IOException {
        this.file = file;
        this.zip = zip;
        Properties fields = new Properties();
        fields.load(new ByteArrayInputStream(head(Manifest.ENTRY, MAX_MANIFEST_BYTES)));
        if (Integer.parseInt(fields.getProperty("format", "")) > Manifest.FORMAT) {
            throw tooNew();
        }
        verify();
        manifest = Manifest.of(fields);
    }

    /** Throws {@link RefusalException} for a file that is missing, damaged or of a newer format. */
    public static Archive open(Path file) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new RefusalException(
                    file + " is not a file that this user can read; name one that cpms backup wrote");
        }
        try {
            ZipFile zip = new ZipFile(file.toFile());
            try {
                return new Archive(file, zip);
            } catch (IOException | RuntimeException e) {
                zip.close();
                throw e;
            }
        } catch (IOException | IllegalArgumentException | DateTimeException e) {
            throw new RefusalException(
                    file + " is damaged, cut short or not a backup; use a file just as cpms backup wrote it", e);
        }
    }

    static boolean isEmptyOrBackup(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return zip.getEntry(Manifest.ENTRY) != null;
        } catch (ZipException notZip) {
            return Files.size(file) == 0;
        }
    }

    public Manifest manifest() {
        return manifest;
    }

    public List<String> tables() {
        return List.copyOf(tables);
    }

    public InputStream rows(String table) throws IOException {
        return read(TABLES + table);
    }

    public RefusalException tooNew() {
        return new RefusalException(file
                + " was made by a newer or different version of cpms; restore it with that version or a later one");
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private void verify() throws IOException {
        Checksums found = new Checksums();
        for (ZipEntry entry : Collections.list(zip.entries())) {
            String name = entry.getName();
            if (name.startsWith(TABLES)) {
                tables.add(name.substring(TABLES.length()));
            }
            if (!name.equals(Checksums.ENTRY)) {
                MessageDigest digest = Checksums.digest();
                try (InputStream in = read(name)) {
                    in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
                }
                found.add(name, digest);
            }
        }
        byte[] expected = found.bytes();
        if (!Arrays.equals(expected, head(Checksums.ENTRY, expected.length + 1))) {
            throw new ZipException("the checksums differ");
        }
    }

    private byte[] head(String name, int maxBytes) throws IOException {
        try (InputStream in = read(name)) {
            return in.readNBytes(maxBytes);
        }
    }

    private InputStream read(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException("there is no " + name);
        }
        return zip.getInputStream(entry);
    }
}
