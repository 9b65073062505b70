package cpms.simulator.chargers;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import cpms.core.time.SteppedTime;
import cpms.ocpp.rpc.Answer;
import cpms.ocpp.rpc.Knock;
import cpms.ocpp.rpc.Listener;
import cpms.ocpp.rpc.RefusedException;
import cpms.ocpp.rpc.RpcHandler;
import cpms.ocpp.rpc.RpcServer;
import cpms.ocpp.rpc.RpcSession;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;

/** A backend on a real socket that admits everything unless told otherwise, and keeps what it hears. */
final class ScriptedBackend implements AutoCloseable {
    static final String PASSWORD = "secret";

    record Heard(Instant at, String action, JsonObject payload) {
        /** The text at a path such as {@code meterValue.0.timestamp}, or "" if there is none. */
        String text(String path) {
            JsonElement element = payload;
            for (String step : path.split("\\.", -1)) {
                element = element instanceof JsonArray array
                        ? array.get(Integer.parseInt(step))
                        : element.getAsJsonObject().get(step);
                if (element == null) {
                    return "";
                }
            }
            return element.getAsString();
        }
    }

    private final SteppedTime time;
    private final RpcServer server;
    private final List<Heard> heard = new CopyOnWriteArrayList<>();
    private final Map<String, Supplier<String>> script = new ConcurrentHashMap<>();
    private volatile RpcSession session;
    private volatile boolean down;

    ScriptedBackend(SteppedTime time) throws IOException {
        this.time = time;
        server = RpcServer.listen(
                Listener.plain(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0)), this::admit, time);
    }

    URI address() {
        return URI.create("ws://127.0.0.1:" + server.port() + "/ocpp");
    }

    /** Answers an action from now on with what the supplier gives or throws. */
    void on(String action, Supplier<String> answer) {
        script.put(action, answer);
    }

    void onAsUsual(String action) {
        script.remove(action);
    }

    void goDown() throws InterruptedException {
        down = true;
        session.close();
        time.advanceTo(time.now());
    }

    void comeUp() {
        down = false;
    }

    /** Makes a call, and returns when all that follows from it is done. */
    Answer call(String action, String payload) throws InterruptedException {
        CompletableFuture<Answer> answer = session.call(action, json(payload));
        time.advanceTo(time.now());
        return answer.join();
    }

    JsonObject result(String action, String payload) throws InterruptedException {
        return ((Answer.Result) call(action, payload)).payload();
    }

    String status(String action, String payload) throws InterruptedException {
        return result(action, payload).get("status").getAsString();
    }

    List<Heard> heard(String... actions) {
        return heard.stream()
                .filter(call -> actions.length == 0 || List.of(actions).contains(call.action()))
                .toList();
    }

    /** Reads JSON with bare names and single quotes, which keeps the examples short. */
    static JsonObject json(String text) {
        return JsonParser.parseString(text).getAsJsonObject();
    }

    @Override
    public void close() {
        server.close();
    }

    private CompletableFuture<Function<RpcSession, RpcHandler>> admit(Knock knock) {
        if (down || !PASSWORD.equals(new String(knock.password(), StandardCharsets.UTF_8))) {
            return CompletableFuture.failedFuture(new RefusedException(down ? 503 : 401, "refused"));
        }
        return CompletableFuture.completedFuture(opened -> {
            session = opened;
            return (action, payload) -> {
                heard.add(new Heard(time.now(), action, payload));
                String answer =
                        script.getOrDefault(action, () -> usualAnswer(action)).get();
                return CompletableFuture.completedFuture(json(answer));
            };
        });
    }

    private static String usualAnswer(String action) {
        return switch (action) {
            case "BootNotification" -> "{status: Accepted, interval: 600}";
            case "Authorize" -> "{idTagInfo: {status: Accepted}, idTokenInfo: {status: Accepted}}";
            case "StartTransaction" -> "{idTagInfo: {status: Accepted}, transactionId: 41}";
            default -> "{}";
        };
    }
}
