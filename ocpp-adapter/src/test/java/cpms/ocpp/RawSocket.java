package cpms.ocpp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** A WebSocket by hand, for what no well-behaved client would send. */
final class RawSocket implements AutoCloseable {
    private static final int TEXT = 0x81;
    private static final int COMPRESSED = 0x40;

    private static final byte[] MASK = {1, 2, 3, 4};

    boolean sendsConnectionHeader = true;

    private final Socket socket;
    private final DataInputStream in;
    private final DataOutputStream out;

    RawSocket(int port) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setSoTimeout(30_000);
        in = new DataInputStream(socket.getInputStream());
        out = new DataOutputStream(socket.getOutputStream());
    }

    static String basic(String id, byte[] password) {
        ByteArrayOutputStream credentials = new ByteArrayOutputStream();
        credentials.writeBytes((id + ":").getBytes(UTF_8));
        credentials.writeBytes(password);
        return "Authorization: Basic " + Base64.getEncoder().encodeToString(credentials.toByteArray());
    }

    /** Returns the head of the response. */
    String handshake(String path, String... headers) throws IOException {
        List<String> lines = new ArrayList<>(List.of(
                "GET " + path + " HTTP/1.1",
                "Host: localhost",
                "Upgrade: websocket",
                "Connection: Upgrade",
                "Sec-WebSocket-Version: 13",
                "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA=="));
        lines.removeIf(line -> !sendsConnectionHeader && line.startsWith("Connection"));
        lines.addAll(List.of(headers));
        out.write((String.join("\r\n", lines) + "\r\n\r\n").getBytes(UTF_8));
        StringBuilder head = new StringBuilder();
        while (head.indexOf("\r\n\r\n") < 0) {
            head.append((char) in.readUnsignedByte());
        }
        return head.toString();
    }

    void send(String text) throws IOException {
        write(TEXT, text.replace('\'', '"').getBytes(UTF_8));
    }

    void sendCompressed(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_COMPRESSION, true);
        try (DeflaterOutputStream stream = new DeflaterOutputStream(bytes, deflater, true)) {
            stream.write(text.replace('\'', '"').getBytes(UTF_8));
            stream.flush();
            write(TEXT | COMPRESSED, Arrays.copyOf(bytes.toByteArray(), bytes.size() - 4));
        } finally {
            deflater.end();
        }
    }

    /** The next frame's text, or "compressed", or "closed". */
    String receive() throws IOException {
        int head = in.read();
        if (head < 0 || (head & ~COMPRESSED) != TEXT) {
            return "closed";
        }
        int length = in.readUnsignedByte();
        byte[] payload = in.readNBytes(length < 126 ? length : in.readUnsignedShort());
        return head == TEXT ? new String(payload, UTF_8).replace('"', '\'') : "compressed";
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private void write(int head, byte[] payload) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream frame = new DataOutputStream(bytes);
        frame.write(head);
        if (payload.length < 126) {
            frame.write(0x80 | payload.length);
        } else if (payload.length < 1 << 16) {
            frame.write(0x80 | 126);
            frame.writeShort(payload.length);
        } else {
            frame.write(0x80 | 127);
            frame.writeLong(payload.length);
        }
        frame.write(MASK);
        for (int i = 0; i < payload.length; i++) {
            payload[i] ^= MASK[i % MASK.length];
        }
        frame.write(payload);
        bytes.writeTo(out);
    }
}
