package cpms.server.endtoend;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.commons.io.IOUtils;

/** A TCP relay. While it is frozen it passes on nothing, not even a close, and what it held back arrives late. */
public final class Cable implements AutoCloseable {
    private final ServerSocket entrance = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private volatile CompletableFuture<Void> thawed = CompletableFuture.completedFuture(null);

    private volatile URI target;

    public Cable(URI first) throws IOException {
        target = first;
        threads.execute(() -> {
            while (!entrance.isClosed()) {
                connectNext();
            }
        });
    }

    public URI url() {
        return URI.create("ws://127.0.0.1:" + entrance.getLocalPort());
    }

    /** Cuts its connections and leads new ones elsewhere, as a proxy does when its backend fails. */
    void leadTo(URI other) {
        target = other;
        sockets.forEach(IOUtils::closeQuietly);
    }

    public void freeze() {
        thawed = new CompletableFuture<>();
    }

    public void thaw() {
        thawed.complete(null);
    }

    @Override
    public void close() throws IOException {
        entrance.close();
        thaw();
        sockets.forEach(IOUtils::closeQuietly);
        threads.shutdown();
    }

    private void connectNext() {
        Socket near = null;
        try {
            near = entrance.accept();
            join(near, new Socket(target.getHost(), target.getPort()));
        } catch (IOException closedOrNotYetListening) {
            IOUtils.closeQuietly(near);
        }
    }

    private void join(Socket near, Socket far) {
        sockets.addAll(List.of(near, far));
        threads.execute(() -> pump(near, far));
        threads.execute(() -> pump(far, near));
    }

    private void pump(Socket from, Socket to) {
        byte[] bytes = new byte[8192];
        try {
            to.setTcpNoDelay(true);
            InputStream in = from.getInputStream();
            for (int count = in.read(bytes); count >= 0; count = in.read(bytes)) {
                thawed.join();
                to.getOutputStream().write(bytes, 0, count);
            }
        } catch (IOException reset) {
            // It is passed on as a close, like the end of the stream.
        }
        thawed.join();
        IOUtils.closeQuietly(to);
    }
}
