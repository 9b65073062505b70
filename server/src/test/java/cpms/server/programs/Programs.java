package cpms.server.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the outside programs that some tests need. */
public final class Programs {
    private Programs() {}

    /** The first of these that is installed. With none the test is skipped, or fails under {@code -Dcpms.requireAll}. */
    public static File require(String... names) {
        // Debian keeps servers in /usr/sbin, which is not on an ordinary user's PATH.
        String folders = System.getenv("PATH") + File.pathSeparator + "/usr/sbin";
        Optional<File> found = Stream.of(names)
                .flatMap(name -> Stream.of(folders.split(File.pathSeparator)).map(folder -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
        String missing = "this test needs " + String.join(" or ", names) + " on the PATH; .ci/run installs it";
        if (Boolean.getBoolean("cpms.requireAll")) {
            assertThat(found).as(missing).isPresent();
        } else if (found.isEmpty()) {
            System.out.println("Skipped: " + missing);
        }
        assumeTrue(found.isPresent(), missing);
        return found.get();
    }
}
