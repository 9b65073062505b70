package cpms.db.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveTest {
    private static final Manifest MANIFEST =
            new Manifest(Instant.parse("2025-03-01T12:00:00Z"), Map.of("session_id_seq", 7L), Map.of("1", -5L));
    private static final List<Object> CONTENT = List.of(MANIFEST, "charger", "id\nA\nB\n");

    private Path file;
    private byte[] whole;

    @BeforeEach
    void write(@TempDir Path folder) throws IOException {
        file = folder.resolve("cpms.zip");
        try (ArchiveWriter writer = new ArchiveWriter(file)) {
            writer.<IOException>addTable("charger", out -> out.write("id\nA\nB\n".getBytes(UTF_8)));
            writer.finish(MANIFEST);
        }
        whole = Files.readAllBytes(file);
    }

    @Test
    void fileThatIsCutAnywhereIsRefused() throws IOException {
        assertThat(read()).isEqualTo(CONTENT);
        for (int length = 0; length < whole.length; length++) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertThatThrownBy(this::read).as("%s bytes", length).isInstanceOf(RefusalException.class);
        }
    }

    /** Some bytes of a ZIP, such as its times, mean nothing to us. */
    @Test
    void fileWithAnyByteChangedIsRefusedOrReadsTheSame() throws IOException {
        int refused = 0;
        for (int place = 0; place < whole.length; place++) {
            byte[] changed = whole.clone();
            changed[place] ^= (byte) (1 << (place % 8));
            Files.write(file, changed);
            try {
                assertThat(read()).as("byte %s", place).isEqualTo(CONTENT);
            } catch (RefusalException e) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(whole.length / 2);
    }

    @Test
    void newerFormatIsNamedAsSuch() throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
            zip.write("format=2".getBytes(UTF_8));
        }

        assertThatThrownBy(this::read).hasMessageContainingAll(file.toString(), "newer");
    }

    @Test
    void onlyAnEarlierBackupIsReplaced() throws IOException {
        Path settings = Files.writeString(file.resolveSibling("cpms.yaml"), "slot: 15m");

        assertThatThrownBy(() -> new ArchiveWriter(settings)).hasMessageContaining("is not a backup");
        try (ArchiveWriter writer = new ArchiveWriter(file)) {
            assertThat(file).hasBinaryContent(whole);
            writer.finish(MANIFEST);
        }

        assertThat(settings).hasContent("slot: 15m");
        assertThat(read()).containsExactly(MANIFEST);
    }

    private List<Object> read() throws IOException {
        try (Archive archive = Archive.open(file)) {
            List<Object> content = new ArrayList<>(List.of(archive.manifest()));
            for (String table : archive.tables()) {
                try (InputStream rows = archive.rows(table)) {
                    content.addAll(List.of(table, new String(rows.readAllBytes(), UTF_8)));
                }
            }
            return content;
        }
    }
}
