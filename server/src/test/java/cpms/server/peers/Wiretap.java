package cpms.server.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;

/** Stands between two members, and writes down each frame of their conversation as a line of JSON. */
public final class Wiretap implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int TAG_BYTES = 32;

    private final Relay relay;
    private final List<String> lines = new CopyOnWriteArrayList<>();

    public Wiretap(URI listenerUrl, String dialler, String listener) throws IOException {
        relay = new Relay(listenerUrl.getPort(), new CountDownLatch(0));
        relay.towardsListener = frame -> note(dialler, frame);
        relay.towardsDialler = frame -> note(listener, frame);
    }

    public URI url() {
        return URI.create("ws://127.0.0.1:" + relay.port());
    }

    public List<String> lines() {
        return List.copyOf(lines);
    }

    @Override
    public void close() throws IOException {
        relay.close();
    }

    private List<byte[]> note(String sender, byte[] frame) {
        ObjectNode line =
                JSON.createObjectNode().put("at", Instant.now().toString()).put("from", sender);
        boolean isSealed = frame[0] != '{';
        int end = isSealed ? frame.length - TAG_BYTES : frame.length;
        line.put("text", new String(Arrays.copyOfRange(frame, isSealed ? 1 : 0, end), UTF_8));
        if (isSealed) {
            line.put("tag", HexFormat.of().formatHex(frame, end, frame.length));
        }
        lines.add(line.toString());
        return List.of(frame);
    }
}
