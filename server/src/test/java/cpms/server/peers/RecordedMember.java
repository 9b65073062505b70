package cpms.server.peers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;

/** Dials a member, and says to it what a {@link Wiretap} once heard. Only the nonces, and so the tags, are new. */
public final class RecordedMember implements WebSocket.Listener, AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final BlockingQueue<byte[]> frames = new LinkedBlockingQueue<>();
    private final ByteArrayOutputStream frame = new ByteArrayOutputStream();
    private final Semaphore pongs = new Semaphore(0);
    private final List<JsonNode> heard = new ArrayList<>();
    private final WebSocket socket;
    private final Seal seal;

    /** One frame of a recording. The two that open it have no tag. */
    public record Line(Instant at, String from, String text, String tag) {
        public static Line parse(String line) throws IOException {
            JsonNode json = JSON.readTree(line);
            return new Line(
                    Instant.parse(json.get("at").asText()),
                    json.get("from").asText(),
                    json.get("text").asText(),
                    json.path("tag").asText());
        }

        public JsonNode message() throws IOException {
            return JSON.readTree(text);
        }
    }

    public RecordedMember(URI url, String secret, String name, String neighbour) throws Exception {
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(url, this)
                .join();
        String nonce = JSON.readTree(frames.poll(1, MINUTES)).get("nonce").asText();
        Secret shared = new Secret(secret);
        Handshake handshake = new Handshake(shared, name, neighbour, shared.nonce(), nonce);
        send(Json.write(Json.message("hello")
                .put("protocol", 1)
                .put("from", name)
                .put("to", neighbour)
                .put("nonce", handshake.diallerNonce())
                .put("proof", handshake.proof())));
        seal = handshake.diallerSeal();
    }

    /** Checks that today's code would have made the same proof, and the same tag for every frame. */
    public static void verifyAuthentication(List<Line> recording, String secret) throws IOException {
        JsonNode hello = recording.get(1).message();
        String dialler = hello.get("from").asText();
        Handshake handshake = new Handshake(
                new Secret(secret),
                dialler,
                hello.get("to").asText(),
                hello.get("nonce").asText(),
                recording.get(0).message().get("nonce").asText());
        assertThat(handshake.proof()).isEqualTo(hello.get("proof").asText());
        Seal diallers = handshake.diallerSeal();
        Seal listeners = handshake.listenerSeal();
        for (Line line : recording.subList(2, recording.size())) {
            byte[] text = line.text().getBytes(UTF_8);
            assertThat((line.from().equals(dialler) ? diallers : listeners).frames(text))
                    .map(HexFormat.of()::formatHex)
                    .containsExactly("00" + HexFormat.of().formatHex(text) + line.tag());
        }
    }

    /** Returns once the other end has read the line, which its answer to a later ping shows. */
    public void say(Line line) throws InterruptedException, IOException {
        seal.frames(line.text().getBytes(UTF_8)).forEach(this::send);
        socket.sendPing(ByteBuffer.allocate(0)).join();
        assertThat(pongs.tryAcquire(1, MINUTES)).as("%s is read", line).isTrue();
        assertThat(heard()).noneMatch(message -> message.get("type").asText().equals("refusal"));
    }

    /** The other end's sealed messages so far. */
    public List<JsonNode> heard() throws IOException {
        for (byte[] next = frames.poll(); next != null; next = frames.poll()) {
            heard.add(JSON.readTree(seal.open(next).orElseThrow()));
        }
        return List.copyOf(heard);
    }

    @Override
    public CompletionStage<?> onBinary(WebSocket from, ByteBuffer part, boolean isLast) {
        while (part.hasRemaining()) {
            frame.write(part.get());
        }
        if (isLast) {
            frames.add(frame.toByteArray());
            frame.reset();
        }
        from.request(1);
        return null;
    }

    @Override
    public CompletionStage<?> onPong(WebSocket from, ByteBuffer message) {
        pongs.release();
        from.request(1);
        return null;
    }

    @Override
    public void close() {
        socket.abort();
    }

    private void send(byte[] bytes) {
        socket.sendBinary(ByteBuffer.wrap(bytes), true).join();
    }
}
