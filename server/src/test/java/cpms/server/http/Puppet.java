package cpms.server.http;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import cpms.ocpp.rpc.Answer;
import cpms.ocpp.rpc.OcppVersion;
import cpms.ocpp.rpc.RpcClient;
import cpms.ocpp.rpc.RpcHandler;
import cpms.ocpp.rpc.RpcSession;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** A 1.6 charger that accepts every call unless it is told otherwise. JSON is written with single quotes. */
final class Puppet implements RpcHandler, AutoCloseable {

    final List<String> received = new CopyOnWriteArrayList<>();
    final Map<String, Supplier<CompletableFuture<JsonObject>>> script = new ConcurrentHashMap<>();

    private final Rig rig;
    private final String id;
    private final RpcClient client;
    private volatile RpcSession session;

    Puppet(Rig rig, String id) {
        this.rig = rig;
        this.id = id;
        client = new RpcClient(rig.time);
    }

    static JsonObject json(String text) {
        return JsonParser.parseString(text.replace('\'', '"')).getAsJsonObject();
    }

    /** Returns once the charger's zero default has been answered. */
    Puppet connect() {
        URI backend = URI.create("ws://127.0.0.1:" + rig.node.ocppPort() + "/ocpp");
        session =
                client.connect(backend, id, Rig.PASSWORD, OcppVersion.V16, this).join();
        call("BootNotification", "{'chargePointVendor':'Acme','chargePointModel':'AC-7'}");
        await().atMost(Rig.PATIENCE).until(() -> received.stream().anyMatch(call -> call.contains("MeterValues'}")));
        return this;
    }

    void answers(String action, String payload) {
        script.put(action, () -> completedFuture(json(payload)));
    }

    JsonObject call(String action, String payload) {
        return ((Answer.Result) session.call(action, json(payload)).join()).payload();
    }

    /** Gives the transaction's id. */
    long start(String tag, String moreFields) {
        String start = "{'connectorId':1,'idTag':'%s','meterStart':0,'timestamp':'%s'%s}";
        return call("StartTransaction", start.formatted(tag, rig.time.now(), moreFields))
                .get("transactionId")
                .getAsLong();
    }

    void stop(long transaction, long energyWh) {
        call(
                "StopTransaction",
                "{'transactionId':%d,'meterStop':%d,'timestamp':'%s'}"
                        .formatted(transaction, energyWh, rig.time.now()));
    }

    /** From now on it answers each trigger with a reading. */
    void reads(long transaction, LongSupplier powerW) {
        String reading = """
                {'connectorId':1,'transactionId':%d,'meterValue':[{'timestamp':'%s',
                 'sampledValue':[{'measurand':'Power.Active.Import','value':'%d'}]}]}""";
        script.put("TriggerMessage", () -> {
            var unused = session.call(
                    "MeterValues", json(reading.formatted(transaction, rig.time.now(), powerW.getAsLong())));
            return completedFuture(json("{'status':'Accepted'}"));
        });
    }

    Rig.Reply post(String path, String body) throws Exception {
        return rig.post("/chargers/" + id + path, body.replace('\'', '"'));
    }

    void hangUp() {
        session.close();
    }

    @Override
    public CompletableFuture<JsonObject> handle(String action, JsonObject payload) {
        received.add(action + " " + payload.toString().replace('"', '\''));
        return script.getOrDefault(action, () -> completedFuture(json("{'status':'Accepted'}")))
                .get();
    }

    @Override
    public void close() {
        client.close();
    }
}
