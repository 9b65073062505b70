package cpms.server.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** The files that one release wrote when {@link Recorder} ran it. They are never edited. */
public record Release(Path folder) {
    static final Path FOLDERS = Path.of("src/test/resources/releases");
    static final ObjectMapper JSON = new ObjectMapper();

    public static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(FOLDERS)) {
            return folders.sorted().map(Release::new).toList();
        }
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    List<String> lines(String name) throws IOException {
        return Files.readAllLines(file(name));
    }

    JsonNode json(String name) throws IOException {
        try (InputStream in = Files.newInputStream(file(name))) {
            return JSON.readTree(name.endsWith(".gz") ? new GZIPInputStream(in) : in);
        }
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
