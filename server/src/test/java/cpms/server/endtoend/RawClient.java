package cpms.server.endtoend;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.Socket;
import java.net.SocketException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** HTTP and WebSocket by hand, on any socket, for what a well-behaved client hides or would not send. */
final class RawClient implements AutoCloseable {
    static final int TEXT = 0x81;
    static final int COMPRESSED_TEXT = 0xc1;
    static final int FIRST_FRAGMENT = 0x01;
    static final int FRAGMENT = 0x00;
    static final int PING = 0x89;
    private static final int CLOSE = 0x88;

    private final Socket socket;
    private final DataInputStream in;

    RawClient(Socket socket) throws IOException {
        this.socket = socket;
        socket.setSoTimeout((int) Stage.PATIENCE.toMillis());
        in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
    }

    static RawClient to(URI url) throws IOException {
        return new RawClient(new Socket(url.getHost(), url.getPort()));
    }

    /** Gives the status of a 1.6 handshake. An empty password sends no credentials. */
    int knock(String id, String password, String... more) throws IOException {
        List<String> headers = new ArrayList<>(List.of(
                "Upgrade: websocket",
                "Connection: Upgrade",
                "Sec-WebSocket-Version: 13",
                "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA=="));
        if (!password.isEmpty()) {
            headers.add("Authorization: Basic "
                    + Base64.getEncoder().encodeToString((id + ":" + password).getBytes(UTF_8)));
        }
        headers.addAll(List.of(more));
        return get("/ocpp/" + id, headers.toArray(String[]::new));
    }

    int get(String path, String... headers) throws IOException {
        write(request(path, headers));
        StringBuilder head = new StringBuilder();
        while (head.indexOf("\r\n\r\n") < 0) {
            head.append((char) in.readUnsignedByte());
        }
        return Integer.parseInt(head.substring(9, 12));
    }

    static byte[] request(String path, String... headers) {
        return Stream.concat(Stream.of("GET " + path + " HTTP/1.1", "Host: 127.0.0.1"), Stream.of(headers))
                .collect(Collectors.joining("\r\n", "", "\r\n\r\n"))
                .getBytes(UTF_8);
    }

    /** Sends a text, and gives its answer. Calls that come meanwhile are accepted. */
    String call(String text) throws IOException {
        write(frame(TEXT, text.getBytes(UTF_8)));
        String answer = receive();
        while (answer.startsWith("[2")) {
            write(frame(TEXT, ("[3," + Api.parse(answer).get(1) + ",{\"status\":\"Accepted\"}]").getBytes(UTF_8)));
            answer = receive();
        }
        return answer;
    }

    /** Reads to the end, and gives the last word: "close" with a status, or "end" if the goodbye was lost. */
    String awaitClose() throws IOException {
        String last = receive();
        while (!last.startsWith("close") && !last.equals("end")) {
            last = receive();
        }
        return last;
    }

    void write(byte[] bytes) throws IOException {
        socket.getOutputStream().write(bytes);
    }

    /** Returns false if the other end hung up before it had taken them all. */
    boolean repeat(byte[] bytes, int times) {
        try {
            for (int i = 0; i < times; i++) {
                write(bytes);
            }
            return true;
        } catch (IOException hungUp) {
            return false;
        }
    }

    /** The mask is 0, which leaves the payload as it is. */
    static byte[] frame(int head, byte[] payload) {
        ByteBuffer frame = ByteBuffer.allocate(14 + payload.length).put((byte) head);
        if (payload.length < 126) {
            frame.put((byte) (0x80 | payload.length));
        } else if (payload.length < 1 << 16) {
            frame.put((byte) 0xfe).putShort((short) payload.length);
        } else {
            frame.put((byte) 0xff).putLong(payload.length);
        }
        frame.putInt(0).put(payload);
        return Arrays.copyOf(frame.array(), frame.position());
    }

    static byte[] deflatedSpaces(int kib) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
        try (DeflaterOutputStream stream = new DeflaterOutputStream(bytes, deflater, true)) {
            byte[] spaces = " ".repeat(1024).getBytes(UTF_8);
            for (int i = 0; i < kib; i++) {
                stream.write(spaces);
            }
            stream.flush();
            return frame(COMPRESSED_TEXT, Arrays.copyOf(bytes.toByteArray(), bytes.size() - 4));
        } finally {
            deflater.end();
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private String receive() throws IOException {
        try {
            int head = in.readUnsignedByte();
            int length = in.readUnsignedByte();
            byte[] payload = in.readNBytes(length < 126 ? length : in.readUnsignedShort());
            return head == CLOSE ? "close " + ByteBuffer.wrap(payload).getShort() : new String(payload, UTF_8);
        } catch (EOFException | SocketException hungUp) {
            return "end";
        }
    }
}
