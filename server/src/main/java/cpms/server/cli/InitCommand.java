package cpms.server.cli;

import cpms.config.InputException;
import cpms.config.settings.StarterFile;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "init", description = "Write a commented settings file with fresh secrets.")
final class InitCommand implements Callable<Integer> {
    @Mixin
    private final ConfigOption config = new ConfigOption();

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() throws IOException {
        Path file = config.file();
        try {
            Files.writeString(createPrivate(file), StarterFile.text());
        } catch (FileAlreadyExistsException e) {
            throw new InputException(file + " exists, and is left as it is; move it, or name another with --config", e);
        } catch (NoSuchFileException | AccessDeniedException e) {
            throw new InputException(file + " cannot be written; name a file in a folder of yours with --config", e);
        }
        output.result(
                "Wrote " + file + ". Put your chargers and your limit in it, then run: cpms serve --config " + file,
                Output.object().put("file", file.toString()));
        return 0;
    }

    private static Path createPrivate(Path file) throws IOException {
        return file.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? Files.createFile(
                        file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")))
                : Files.createFile(file);
    }
}
