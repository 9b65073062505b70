package cpms.server.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine;

/** Says how much memory to give a command that has run out of it. */
final class MemoryAdvice {
    private static final long MB = 1 << 20;
    private static final long GB = 1 << 30;

    /** Settings of nothing but short values take the most, at about 100 bytes for each of theirs. */
    private static final int BYTES_FOR_A_BYTE_OF_INPUT = 120;

    private MemoryAdvice() {}

    /** A worker's failure arrives wrapped in another. */
    static boolean isFor(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(10)
                .anyMatch(OutOfMemoryError.class::isInstance);
    }

    static String about(CommandLine.ParseResult parsed) {
        long inputBytes = parsed.asCommandLineList().stream()
                .flatMap(command -> command.getCommandSpec().args().stream())
                .mapToLong(argument ->
                        argument.getValue() instanceof Path file ? file.toFile().length() : 0)
                .max()
                .orElse(0);
        long heap = Runtime.getRuntime().maxMemory();
        long wantedGb = (Math.max(2 * heap, BYTES_FOR_A_BYTE_OF_INPUT * inputBytes) + GB - 1) / GB;
        return "cpms ran out of memory at " + heap / MB + " MB; give it " + wantedGb + " GB, with CPMS_JAVA_OPTS=-Xmx"
                + wantedGb + "g or java -Xmx" + wantedGb + "g";
    }
}
