package cpms.db.archive;

import java.io.IOException;
import java.io.OutputStream;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;

/**
 * What a backup says of itself.
 *
 * @param taken by the database's clock
 * @param sequences the last value that each had given out
 * @param migrations the checksum of each migration that made the tables, by its version
 */
public record Manifest(Instant taken, Map<String, Long> sequences, Map<String, Long> migrations) {
    static final String ENTRY = "cpms-backup.properties";
    static final int FORMAT = 1;

    private static final String SEQUENCE = "sequence.";
    private static final String MIGRATION = "migration.";

    public Manifest {
        sequences = Map.copyOf(sequences);
        migrations = Map.copyOf(migrations);
    }

    /** Throws {@link IllegalArgumentException} or {@link DateTimeException} if it is malformed. */
    static Manifest of(Properties fields) {
        return new Manifest(
                Instant.parse(fields.getProperty("taken", "")), numbers(fields, SEQUENCE), numbers(fields, MIGRATION));
    }

    void write(OutputStream out) throws IOException {
        Properties fields = new Properties();
        fields.setProperty("format", String.valueOf(FORMAT));
        fields.setProperty("taken", taken.toString());
        sequences.forEach((name, value) -> fields.setProperty(SEQUENCE + name, value.toString()));
        migrations.forEach((version, checksum) -> fields.setProperty(MIGRATION + version, checksum.toString()));
        fields.store(out, null);
    }

    private static Map<String, Long> numbers(Properties fields, String prefix) {
        return fields.stringPropertyNames().stream()
                .filter(key -> key.startsWith(prefix))
                .collect(Collectors.toMap(
                        key -> key.substring(prefix.length()), key -> Long.parseLong(fields.getProperty(key))));
    }
}
