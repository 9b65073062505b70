package cpms.config.settings;

import cpms.config.tls.TlsFiles;
import cpms.config.tls.TlsFiles.Port;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads {@code tls}. */
final class TlsSection {
    private TlsSection() {}

    static TlsFiles read(Fields top, Path file) {
        Fields tls = top.fields("tls", "certificate", "key", "ports", "chargerCa", "peerCa");
        Path peerCa = tls.optional("peerCa").map(entry -> path(entry, file)).orElse(null);
        if (Set.of("peerCa").containsAll(tls.entries().keySet())) {
            return new TlsFiles(List.of(), Set.of(), null, peerCa);
        }
        return new TlsFiles(
                pairs(tls, file),
                tls.optional("ports").map(TlsSection::ports).orElse(Set.of(Port.values())),
                tls.optional("chargerCa").map(entry -> path(entry, file)).orElse(null),
                peerCa);
    }

    private static List<TlsFiles.Pair> pairs(Fields tls, Path file) {
        Entry certificate = tls.required("certificate", "fullchain.pem");
        Entry key = tls.optional("key").orElse(certificate);
        List<Entry> certificates = certificate.oneOrMore();
        List<Entry> keys = key.oneOrMore();
        if (certificates.isEmpty() || certificates.size() > 2) {
            throw certificate.error(
                    "certificate lists " + certificates.size() + " files; give one, or one for RSA and one for EC");
        }
        if (keys.size() != certificates.size()) {
            throw key.error(
                    "key and certificate list different numbers of files; give a key for each, in the same order");
        }
        return IntStream.range(0, keys.size())
                .mapToObj(i -> new TlsFiles.Pair(path(certificates.get(i), file), path(keys.get(i), file)))
                .toList();
    }

    private static Set<Port> ports(Entry entry) {
        if (entry.oneOrMore().isEmpty()) {
            throw entry.error("ports is empty; list some of ocpp, http and peers, or leave it out for all");
        }
        return entry.oneOrMore().stream()
                .map(name ->
                        name.oneOf(List.of(Port.values()), port -> port.name().toLowerCase(Locale.ROOT)))
                .collect(Collectors.toUnmodifiableSet());
    }

    /** A key that was pasted in place of its path must not end up in a message. */
    private static Path path(Entry entry, Path file) {
        String name = entry.text();
        String problem = entry.name() + " is not a path; name a PEM file, like tls/cpms.pem or ${HOME}/cpms.pem";
        if (name.isBlank() || name.startsWith("~") || name.contains("-----") || name.contains("\n")) {
            throw entry.error(problem);
        }
        try {
            return file.resolveSibling(name);
        } catch (InvalidPathException e) {
            throw entry.error(problem);
        }
    }
}
