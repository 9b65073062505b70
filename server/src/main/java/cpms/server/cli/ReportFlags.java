package cpms.server.cli;

import cpms.config.InputException;
import cpms.simulator.report.Report;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files that a command's {@link Report} goes to. */
public final class ReportFlags {
    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Write a page with charts. FILE.svg gets its first chart alone.")
    private @Nullable Path page;

    @Option(names = "--csv", paramLabel = "FILE", description = "Write the series of those charts.")
    private @Nullable Path csv;

    /** Call it before a long run, so that the result is not lost to a bad path. It leaves every file as it is. */
    public void check(Path... inputs) {
        List<Path> taken = new ArrayList<>(List.of(inputs));
        for (Path file : Stream.of(page, csv).filter(Objects::nonNull).toList()) {
            if (file.toString().isEmpty()) {
                throw new InputException("--report and --csv take the name of a file, and one was empty");
            }
            try {
                for (Path other : taken) {
                    if (isSame(file, other)) {
                        throw new InputException(file + ": this command already uses that file; give another name");
                    }
                }
                tryOut(file);
            } catch (IOException e) {
                throw new InputException(cannotWrite(file, e) + "; give another path", e);
            }
            taken.add(file);
        }
    }

    /** Builds the report only if a flag asks for it. */
    public void write(Supplier<Report> source, Output output) throws IOException {
        if (page == null && csv == null) {
            return;
        }
        Report report = source.get();
        if (page != null) {
            boolean image = page.toString().toLowerCase(Locale.ROOT).endsWith(".svg");
            save(page, image ? report.svg().orElseThrow(ReportFlags::noChart) : report.html(), output);
        }
        if (csv != null) {
            save(csv, report.csv(), output);
        }
    }

    private static boolean isSame(Path one, Path other) throws IOException {
        return (Files.exists(one) && Files.exists(other))
                ? Files.isSameFile(one, other)
                : one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }

    /** Permissions do not tell the whole truth, so the file is really opened. A pipe is not, as closing would end it. */
    private static void tryOut(Path file) throws IOException {
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            Files.delete(Files.createFile(file));
        } else if (Files.isRegularFile(file) || Files.isDirectory(file)) {
            Files.newOutputStream(file, StandardOpenOption.APPEND).close();
        }
    }

    private static void save(Path file, String text, Output output) throws IOException {
        try {
            Files.writeString(file, text);
        } catch (IOException e) {
            throw new IOException(cannotWrite(file, e), e);
        }
        output.remark("Wrote " + file);
    }

    private static String cannotWrite(Path file, IOException cause) {
        String reason = cause instanceof FileSystemException known ? known.getReason() : cause.getMessage();
        if (cause instanceof NoSuchFileException) {
            reason = "no such folder";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        }
        return file + ": cannot be written (" + reason + ")";
    }

    private static InputException noChart() {
        return new InputException("this result has no chart to write as SVG; give --report a name that ends in .html");
    }
}
