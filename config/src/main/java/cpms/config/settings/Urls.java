package cpms.config.settings;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.Optional;

/** Reads URLs. A part of one is often a secret, so no message should show it. */
final class Urls {
    private Urls() {}

    /** Empty unless it has one of the schemes, a host, and no user name. */
    static Optional<URI> read(Entry entry, String... schemes) {
        try {
            return Optional.of(new URI(entry.text().strip()).parseServerAuthority())
                    .filter(url -> Arrays.asList(schemes).contains(url.getScheme())
                            && url.getHost() != null
                            && url.getUserInfo() == null
                            && url.getPort() <= ListenSection.HIGHEST_PORT);
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }
}
