package cpms.server.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.server.console.frame.Markup;
import cpms.server.web.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;

/** A charger that says what a test tells it to, and accepts every call for which it has no answer. */
final class ScriptedCharger implements WebSocket.Listener, AutoCloseable {
    private final Depot depot;
    private final Map<String, String> answers;
    private final List<String> calls = new CopyOnWriteArrayList<>();
    private final StringBuilder frame = new StringBuilder();
    private final WebSocket socket;
    private int sent;

    /** The answers are by action. Apostrophes stand for quotes, here and in {@link #say}. */
    ScriptedCharger(Depot depot, String id, String protocol, Map<String, String> answers) {
        this.depot = depot;
        this.answers = answers;
        String login = Base64.getEncoder().encodeToString((id + ":" + Depot.PASSWORD).getBytes(UTF_8));
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .subprotocols(protocol)
                .header("Authorization", "Basic " + login)
                .buildAsync(URI.create("ws://127.0.0.1:" + depot.node().ocppPort() + "/ocpp/" + Markup.url(id)), this)
                .join();
    }

    synchronized void say(String action, String payload) {
        send("[2,'%d','%s',%s]".formatted(++sent, action, payload));
    }

    /** Returns once cpms has sent it the zero default. */
    void boot(String payload) {
        say("BootNotification", payload);
        Browser.soon().until(() -> {
            depot.pass(Duration.ofSeconds(1));
            return calls.toString().contains("SetChargingProfile");
        });
    }

    /** Each as its action, a space and its payload. */
    List<String> calls() {
        return calls;
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean isLast) {
        frame.append(part);
        if (isLast) {
            answer(frame.toString());
            frame.setLength(0);
        }
        from.request(1);
        return null;
    }

    @Override
    public void close() {
        socket.abort();
    }

    private void answer(String text) {
        try {
            JsonNode call = Json.read(text.getBytes(UTF_8));
            if (call.get(0).asInt() == 2) {
                String action = call.get(2).asText();
                calls.add(action + " " + call.get(3));
                send("[3,%s,%s]".formatted(call.get(1), answers.getOrDefault(action, "{'status':'Accepted'}")));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private synchronized void send(String text) {
        socket.sendText(text.replace('\'', '"'), true).join();
    }
}
