package cpms.server.tls;

import cpms.config.tls.TlsFiles;
import cpms.config.tls.TlsFiles.Port;
import cpms.core.time.Timekeeper;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLEngine;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The certificates in use. When their files change, new connections get the new ones. Thread-safe. */
public final class Keyring implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Keyring.class);

    /** In real time, which is how files change. */
    private static final long LOOK_SECONDS = 2;

    private final TlsFiles files;
    private final Timekeeper time;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final ScheduledExecutorService watcher =
            Executors.newSingleThreadScheduledExecutor(new DefaultThreadFactory("keyring", true));
    private volatile Contexts contexts;
    private List<String> stamps;
    private Optional<String> warned = Optional.empty();

    private Keyring(TlsFiles files, Timekeeper time) {
        this.files = files;
        this.time = time;
        stamps = stamps();
        contexts = new Contexts(files.read());
    }

    /** An expired certificate is only warned of, since chargers that do not check it should still be served. */
    @SuppressWarnings("FutureReturnValueIgnored") // Looking logs its own failures.
    public static Keyring open(TlsFiles files, Timekeeper time) {
        Keyring keyring = new Keyring(files, time);
        if (!files.paths().isEmpty()) {
            keyring.watcher.scheduleWithFixedDelay(keyring::look, 0, LOOK_SECONDS, TimeUnit.SECONDS);
        }
        return keyring;
    }

    /** What makes an engine for each connection to a port, or null if the port does not speak TLS. */
    public @Nullable Supplier<SSLEngine> answering(Port port) {
        return files.ports().contains(port) ? () -> contexts.answering(port) : null;
    }

    /** An engine that accepts only a certificate for this host. It may block, to read Java's trust store. */
    public SSLEngine diallingPeer(String host, int port) {
        return contexts.dialling(host, port);
    }

    /** For a server that makes its own engines. */
    public KeyManagerFactory keys() {
        return contexts.keys();
    }

    /** When the first of the certificates that are served expires. It is empty without TLS. */
    public Optional<Instant> expiry() {
        return contexts.contents().identities().stream()
                .flatMap(identity -> identity.chain().stream())
                .map(certificate -> certificate.getNotAfter().toInstant())
                .min(Comparator.naturalOrder());
    }

    public void onRenewal(Runnable listener) {
        listeners.add(listener);
    }

    @Override
    public void close() {
        watcher.shutdownNow();
    }

    private void look() {
        List<String> latest = stamps();
        if (!latest.equals(stamps)) {
            stamps = latest;
            renew();
        }
        Optional<String> warning = contexts.contents().warning(time.now());
        if (!warning.equals(warned)) {
            warning.ifPresent(LOG::warn);
            warned = warning;
        }
    }

    /** A renewal may be seen half done. Its next step changes a file again. */
    private void renew() {
        try {
            contexts = new Contexts(files.read());
            listeners.forEach(Runnable::run);
            LOG.info("The TLS files have changed, and new connections use them");
        } catch (RuntimeException e) {
            LOG.warn("The TLS files have changed, but the old ones stay in use: {}", e.getMessage());
        }
    }

    private List<String> stamps() {
        return files.paths().stream().map(Keyring::stamp).toList();
    }

    private static String stamp(Path file) {
        try {
            BasicFileAttributes seen = Files.readAttributes(file, BasicFileAttributes.class);
            return seen.fileKey() + " " + seen.lastModifiedTime() + " " + seen.size() + " " + Files.isReadable(file);
        } catch (IOException e) {
            return "missing";
        }
    }
}
