package cpms.config.settings;

import cpms.config.settings.Settings.Storage;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** Reads {@code database}. */
final class DatabaseSection {
    private DatabaseSection() {}

    static Storage read(Fields top, Path file) {
        Fields database = top.fields("database", "embedded", "url", "user", "password");
        Optional<Entry> embedded = database.optional("embedded");
        if (database.entries().isEmpty()) {
            return beside(file, "data");
        }
        if (embedded.isEmpty()) {
            return external(database);
        }
        if (database.entries().size() > 1) {
            throw database.section()
                    .error("the database is either embedded or at a url with a user and password; keep one");
        }
        return embedded(embedded.get(), file);
    }

    private static Storage external(Fields database) {
        String example = "\"jdbc:postgresql://localhost:5432/cpms\"";
        Entry url = database.required("url", example);
        if (!url.text().startsWith("jdbc:postgresql:")) {
            throw url.error("url is not PostgreSQL's JDBC form; write it like " + example);
        }
        return new Storage.External(
                url.text(),
                database.optional("user").map(Entry::text).orElse(null),
                database.optional("password").map(Entry::text).orElse(null));
    }

    private static Storage embedded(Entry folder, Path file) {
        String name = folder.text();
        if (name.isBlank() || name.startsWith("~")) {
            throw folder.error("embedded is empty or begins with ~; name a folder, like ./data or ${HOME}/cpms");
        }
        try {
            return beside(file, name);
        } catch (InvalidPathException e) {
            throw folder.error("embedded is not a path (" + e.getReason() + "); name a folder, like ./data");
        }
    }

    private static Storage beside(Path file, String folder) {
        return new Storage.Embedded(file.toAbsolutePath().resolveSibling(folder).normalize());
    }
}
