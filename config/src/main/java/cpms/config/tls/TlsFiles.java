package cpms.config.tls;

import cpms.config.InputException;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The {@code tls} section. The files are read only by those who serve or check, and again when they are renewed.
 *
 * @param ports those that speak TLS, which is none without a certificate
 */
public record TlsFiles(
        List<Pair> pairs,
        Set<Port> ports,
        @Nullable Path chargerCa,
        @Nullable Path peerCa) {
    public static final TlsFiles NONE = new TlsFiles(List.of(), Set.of(), null, null);

    /** The ports of {@code listen}. */
    public enum Port {
        OCPP,
        HTTP,
        PEERS
    }

    /** The two may be one file. */
    public record Pair(Path certificate, Path key) {}

    /** What the files held at one time. A list of CAs is empty if it has no file. */
    public record Contents(List<Identity> identities, List<X509Certificate> chargerCas, List<X509Certificate> peerCas) {
        private static final Duration NOTICE = Duration.ofDays(14);

        /** Why clients refuse us now. */
        public Optional<String> fault(Instant now) {
            return lapse(now, now);
        }

        /** Why they do, or soon will. */
        public Optional<String> warning(Instant now) {
            return fault(now).or(() -> lapse(now, now.plus(NOTICE)));
        }

        private Optional<String> lapse(Instant from, Instant until) {
            return identities.stream()
                    .flatMap(identity -> identity.lapse(from, until).stream())
                    .findFirst();
        }
    }

    /** Stops at the first fault, with an {@link cpms.config.InputException}. */
    public Contents read() {
        List<Identity> identities = pairs.stream()
                .map(pair -> Identity.of(PemFile.read(pair.certificate()), PemFile.read(pair.key())))
                .toList();
        if (identities.stream()
                        .map(identity -> identity.key().getAlgorithm())
                        .distinct()
                        .count()
                < identities.size()) {
            throw new InputException(
                    identities.get(1).source()
                            + ": its key is of the same kind as the first certificate's; give one for RSA and one for EC, or one alone");
        }
        return new Contents(identities, authorities(chargerCa), authorities(peerCa));
    }

    public List<Path> paths() {
        return Stream.concat(
                        pairs.stream().flatMap(pair -> Stream.of(pair.certificate(), pair.key())),
                        Stream.concat(Stream.ofNullable(chargerCa), Stream.ofNullable(peerCa)))
                .toList();
    }

    private static List<X509Certificate> authorities(@Nullable Path file) {
        return file == null ? List.of() : PemFile.read(file).certificates();
    }
}
