package cpms.server.peers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** The network between two members. It sees each WebSocket frame unmasked, and can spoil or stall the traffic. */
final class Relay implements AutoCloseable {
    private static final int MASKED = 0x80;
    private static final int LONG_LENGTH = 126;

    final List<String> seen = new CopyOnWriteArrayList<>();

    /** What the listener gets in place of each frame of the dialler's. */
    volatile Function<byte[], List<byte[]>> towardsListener = List::of;

    volatile Function<byte[], List<byte[]>> towardsDialler = List::of;

    private final ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final List<Socket> stalled = new CopyOnWriteArrayList<>();

    Relay(int targetPort, CountDownLatch opening) throws IOException {
        inBackground(() -> {
            opening.await();
            while (true) {
                Socket dialler = server.accept();
                Socket listener = new Socket(InetAddress.getLoopbackAddress(), targetPort);
                sockets.addAll(List.of(dialler, listener));
                inBackground(() -> pump(dialler, listener, frame -> towardsListener.apply(frame)));
                inBackground(() -> pump(listener, dialler, frame -> towardsDialler.apply(frame)));
            }
        });
    }

    int port() {
        return server.getLocalPort();
    }

    long count(String words) {
        return seen.stream().filter(frame -> frame.contains(words)).count();
    }

    /** The connections made so far pass on nothing more, not even their closing. */
    void stall() {
        stalled.addAll(sockets);
    }

    @Override
    public void close() throws IOException {
        server.close();
        threads.shutdownNow();
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    private void pump(Socket from, Socket to, Function<byte[], List<byte[]>> change)
            throws IOException, InterruptedException {
        DataInputStream in = new DataInputStream(new BufferedInputStream(from.getInputStream()));
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(to.getOutputStream()));
        try {
            StringBuilder http = new StringBuilder();
            while (http.indexOf("\r\n\r\n") < 0) {
                http.append((char) in.readUnsignedByte());
            }
            seen.add(http.toString());
            out.writeBytes(http.toString());
            while (true) {
                out.flush();
                int opcode = in.readUnsignedByte();
                if (stalled.contains(from)) {
                    new CountDownLatch(1).await();
                }
                pumpFrame(opcode, in, out, change);
            }
        } finally {
            if (!stalled.contains(from)) {
                to.close();
            }
        }
    }

    private void pumpFrame(int opcode, DataInputStream in, DataOutputStream out, Function<byte[], List<byte[]>> change)
            throws IOException {
        int head = in.readUnsignedByte();
        int length = (head & ~MASKED) == LONG_LENGTH ? in.readUnsignedShort() : head & ~MASKED;
        byte[] mask = in.readNBytes((head & MASKED) == 0 ? 0 : 4);
        byte[] payload = in.readNBytes(length);
        for (int i = 0; mask.length > 0 && i < payload.length; i++) {
            payload[i] ^= mask[i % mask.length];
        }
        seen.add(new String(payload, ISO_8859_1));
        for (byte[] frame : change.apply(payload)) {
            out.write(opcode);
            out.write((head & MASKED) | Math.min(frame.length, LONG_LENGTH));
            if (frame.length >= LONG_LENGTH) {
                out.writeShort(frame.length);
            }
            out.write(new byte[mask.length]);
            out.write(frame);
        }
    }

    private void inBackground(Job job) {
        threads.execute(() -> {
            try {
                job.run();
            } catch (IOException | InterruptedException closed) {
                // Every job ends by its socket or the relay being closed.
            }
        });
    }

    private interface Job {
        void run() throws IOException, InterruptedException;
    }
}
