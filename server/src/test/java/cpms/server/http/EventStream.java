package cpms.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.server.web.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;

/** Reads the event stream from a socket of its own, and holds each event against its description. */
final class EventStream implements AutoCloseable {
    record Event(String name, JsonNode data) {}

    private final Socket socket = new Socket();
    private final BufferedReader lines;
    private final List<String> head = new ArrayList<>();

    /** It speaks HTTP/1.0, to which the answer comes with no chunks. */
    EventStream(Rig rig, String query, String token) throws IOException {
        socket.setReceiveBufferSize(4096);
        socket.setSoTimeout((int) Rig.PATIENCE.toMillis());
        socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), rig.port()));
        String request = "GET /api/v1/events%s HTTP/1.0\r\nHost: cpms\r\nAuthorization: Bearer %s\r\n\r\n";
        socket.getOutputStream().write(request.formatted(query, token).getBytes(UTF_8));
        lines = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
        head.addAll(block());
    }

    EventStream(Rig rig, String query) throws IOException {
        this(rig, query, Rig.TOKEN);
    }

    List<String> head() {
        return head;
    }

    /** The lines up to the next empty one. */
    List<String> block() throws IOException {
        List<String> block = new ArrayList<>();
        for (String line = lines.readLine(); line != null && !line.isEmpty(); line = lines.readLine()) {
            block.add(line);
        }
        return block;
    }

    Event next() throws IOException {
        List<String> block = block();
        if (block.equals(List.of(": heartbeat"))) {
            return next();
        }
        assertThat(block).hasSize(2);
        String name = block.get(0).replaceFirst("^event: ", "");
        String data = block.get(1).replaceFirst("^data: ", "");
        JsonNode schema = Contract.DOCUMENT.requiredAt("/components/schemas/Events/properties/" + name);
        assertThat(Contract.faults(schema, data)).isEmpty();
        return new Event(name, Json.read(data.getBytes(UTF_8)));
    }

    /** The data of the next event that is not a site's state, which must have this name. */
    JsonNode next(String name) throws IOException {
        Event event = next();
        while (event.name().equals("site") && !name.equals("site")) {
            event = next();
        }
        assertThat(event.name()).as("%s", event).isEqualTo(name);
        return event.data();
    }

    /** Reads until the server hangs up, and gives the number of characters. */
    long drain() {
        return assertTimeoutPreemptively(Rig.PATIENCE, () -> lines.transferTo(Writer.nullWriter()));
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
