package cpms.db;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.commons.io.IOUtils;

/** Stands between the pool and the test's PostgreSQL, and can play dead. */
public final class Relay implements AutoCloseable {
    public enum Mode {
        PASSING,
        REFUSING,
        SILENT
    }

    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final String target;
    private final int targetPort;
    private volatile Mode mode = Mode.PASSING;

    public Relay(String target) throws IOException {
        this.target = target;
        targetPort = URI.create(target.substring("jdbc:".length())).getPort();
        threads.execute(this::accept);
    }

    public String url() {
        return target.replace(":" + targetPort, ":" + listener.getLocalPort());
    }

    public void turn(Mode next) {
        mode = next;
        if (next != Mode.SILENT) {
            sockets.forEach(IOUtils::closeQuietly);
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
        turn(Mode.REFUSING);
        threads.shutdown();
    }

    private void accept() {
        try {
            while (true) {
                Socket client = listener.accept();
                Socket server = new Socket(InetAddress.getLoopbackAddress(), targetPort);
                sockets.addAll(List.of(client, server));
                threads.execute(() -> pass(client, server));
                threads.execute(() -> pass(server, client));
            }
        } catch (IOException closed) {
            turn(Mode.REFUSING);
        }
    }

    /** When silent, it stops reading too, so that the sender's buffers fill. */
    private void pass(Socket from, Socket to) {
        byte[] buffer = new byte[8192];
        try {
            for (int n = from.getInputStream().read(buffer);
                    n >= 0 && mode == Mode.PASSING;
                    n = from.getInputStream().read(buffer)) {
                to.getOutputStream().write(buffer, 0, n);
            }
            if (mode != Mode.SILENT) {
                from.close();
            }
        } catch (IOException cut) {
            IOUtils.closeQuietly(to);
        }
    }
}
