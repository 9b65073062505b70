package cpms.db.embedded;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who PostgreSQL runs as. It refuses to be root, so root has to appear as somebody else.
 *
 * @param prefix goes before each command
 * @param ownerUid who must own the data, or null where that is whoever we are
 */
record Account(List<String> prefix, @Nullable Integer ownerUid) {
    static final Account OWN = new Account(List.of(), null);

    /** In a user namespace with no mapping, root keeps its files but has another number. */
    static final Account NAMESPACE = new Account(List.of("unshare", "-U"), 0);

    /**
     * For containers, which mostly forbid user namespaces. It keeps the one capability that it takes to reach a data
     * folder and programs that lie below root's private folders.
     */
    static final Account NOBODY = new Account(
            List.of(
                    "setpriv",
                    "--reuid=65534",
                    "--regid=65534",
                    "--clear-groups",
                    "--securebits=+no_setuid_fixup",
                    "--inh-caps=+dac_override",
                    "--ambient-caps=+dac_override"),
            65534);

    static boolean isRoot() {
        return System.getProperty("user.name").equals("root");
    }

    static Account choose() throws IOException {
        return isRoot() ? firstThatWorks(List.of(NAMESPACE, NOBODY)) : OWN;
    }

    static Account firstThatWorks(List<Account> accounts) throws IOException {
        return accounts.stream()
                .filter(Account::works)
                .findFirst()
                .orElseThrow(
                        () -> new IOException(
                                "PostgreSQL does not run as root, and neither unshare nor setpriv works here; run cpms as an ordinary user"));
    }

    ProcessBuilder command(String program, List<String> arguments) {
        List<String> words = new ArrayList<>(prefix);
        words.add(program);
        words.addAll(arguments);
        return new ProcessBuilder(words);
    }

    /** Hands over a folder that was made under another account. */
    void own(Path folder) throws IOException {
        if (ownerUid == null || ownerUid.equals(Files.getAttribute(folder, "unix:uid"))) {
            return;
        }
        try (Stream<Path> tree = Files.walk(folder)) {
            // The folder itself goes last, as the sign that all is done.
            for (Path path : tree.sorted(Collections.reverseOrder()).toList()) {
                Files.setAttribute(path, "unix:uid", ownerUid, LinkOption.NOFOLLOW_LINKS);
            }
        }
    }

    boolean works() {
        try {
            return command("true", List.of()).start().onExit().join().exitValue() == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }
}
