package cpms.server.cli;

import cpms.config.InputException;
import cpms.db.backups.Backups;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Bring a backup back, into the database of a system that is stopped.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class RestoreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A file that cpms backup wrote.")
    private Path file;

    @Option(names = "--replace", description = "Delete the data that the database holds now.")
    private boolean replace;

    @Option(names = "--revoke", description = "Revoke the backup's API tokens, logins and drivers' codes.")
    private boolean revoke;

    @Mixin
    private final ConfigOption config = new ConfigOption();

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() throws IOException {
        Backups.Summary restored = BackupCommand.backupsOf(config.read()).restore(file, replace, revoke);
        for (String table : restored.leftOut()) {
            output.remark("Table " + InputException.quote(table) + " is not one of cpms's, and was left in the file.");
        }
        output.result(
                "Restored " + BackupCommand.describe(restored) + " from " + file + ".\n" + access()
                        + "\nNow run: cpms serve --config " + config.file(),
                BackupCommand.json(file, restored).put("revoked", revoke));
        return 0;
    }

    /** What a restore does to who may get in. */
    private String access() {
        String secrets = revoke
                ? "All API tokens, logins and drivers' codes are revoked: make new tokens, and print the codes again."
                : "API tokens, logins and drivers' codes that were revoked or renewed since the backup work again."
                        + " To revoke them all, restore once more with --replace --revoke.";
        return secrets
                + "\nUsers, passwords and tags are as in the backup: remove, change or block again what you had since.";
    }
}
