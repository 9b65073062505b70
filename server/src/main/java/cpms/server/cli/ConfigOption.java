package cpms.server.cli;

import cpms.config.InputException;
import cpms.config.settings.Settings;
import cpms.config.settings.SettingsFile;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The flag that names the settings file. */
final class ConfigOption {
    static final String USUAL_FILE = "cpms.yaml";

    @Option(names = "--config", paramLabel = "FILE", description = "The settings file (default: ${DEFAULT-VALUE}).")
    private Path file = Path.of(USUAL_FILE);

    Path file() {
        return file;
    }

    Settings read() {
        if (Files.notExists(file)) {
            throw new InputException(
                    file + ": there is no such file; write one with 'cpms init', or name yours with --config");
        }
        return SettingsFile.read(file, System.getenv());
    }
}
