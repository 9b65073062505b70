package cpms.server.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import cpms.config.settings.Settings;
import cpms.db.backups.Backups;
import java.io.IOException;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "backup", description = "Save all stored data in one file, whether or not the system is running.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class BackupCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "FILE",
            description = "The file to write, such as cpms.zip. It replaces an earlier backup.")
    private Path file;

    @Mixin
    private final ConfigOption config = new ConfigOption();

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() throws IOException {
        Backups.Summary saved = backupsOf(config.read()).save(file);
        output.result("Saved " + describe(saved) + " in " + file + ".", json(file, saved));
        return 0;
    }

    static Backups backupsOf(Settings settings) {
        if (settings.database() instanceof Settings.Storage.External external) {
            return Backups.ofExternal(external.url(), external.user(), external.password());
        }
        return Backups.ofEmbedded(((Settings.Storage.Embedded) settings.database()).folder());
    }

    static String describe(Backups.Summary summary) {
        return String.format(
                Locale.ROOT,
                "%,d rows of %d tables, as of %s,",
                summary.rows(),
                summary.tables(),
                summary.taken().truncatedTo(ChronoUnit.SECONDS));
    }

    static ObjectNode json(Path file, Backups.Summary summary) {
        return Output.object()
                .put("file", file.toString())
                .put("takenAt", summary.taken().toString())
                .put("tables", summary.tables())
                .put("rows", summary.rows());
    }
}
