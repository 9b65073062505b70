package cpms.server.http;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import cpms.ocpp.rpc.Answer;
import cpms.ocpp.rpc.OcppVersion;
import cpms.ocpp.rpc.RefusedException;
import cpms.ocpp.rpc.RpcClient;
import cpms.ocpp.rpc.RpcHandler;
import cpms.ocpp.rpc.RpcSession;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** A charger on a real socket that holds a password and a local list. JSON is written with single quotes. */
final class Box implements RpcHandler, AutoCloseable {
    static final int ROOM = 5;
    static final int PER_MESSAGE = 2;

    final Map<String, String> list = new ConcurrentSkipListMap<>();
    final List<JsonObject> updates = new CopyOnWriteArrayList<>();
    final List<String> received = new CopyOnWriteArrayList<>();
    volatile int listVersion;
    volatile String password;
    volatile String passwordStatus = "Accepted";
    volatile boolean losesAnswer;
    volatile boolean statesLimits = true;
    volatile RpcSession session;

    private final String id;
    private final OcppVersion version;
    private final boolean is16;
    private final RpcClient client;

    Box(String id, String password, OcppVersion version, Rig rig) {
        this.id = id;
        this.password = password;
        this.version = version;
        is16 = version == OcppVersion.V16;
        client = new RpcClient(rig.time);
    }

    /** The status of the handshake. */
    int knock(Rig rig, String offered) {
        URI url = URI.create("ws://127.0.0.1:" + rig.node.ocppPort() + "/ocpp");
        return client.connect(url, id, offered, version, this)
                .handle((opened, failure) -> {
                    if (failure != null) {
                        return ((RefusedException) failure).status();
                    }
                    session = opened;
                    return 101;
                })
                .join();
    }

    /** Returns once the backend takes it to be ready, and asks for its status. */
    void boot(Rig rig) {
        received.clear();
        assertThat(knock(rig, password)).isEqualTo(101);
        call(
                "BootNotification",
                is16
                        ? "{'chargePointVendor':'Acme','chargePointModel':'AC-7'}"
                        : "{'reason':'PowerUp','chargingStation':{'vendorName':'Acme','model':'AC-7'}}");
        Rig.until(() -> received.contains("TriggerMessage"));
    }

    JsonElement authorize(String tag) {
        return is16
                ? call("Authorize", "{'idTag':'" + tag + "'}").get("idTagInfo")
                : call("Authorize", "{'idToken':{'idToken':'" + tag + "','type':'ISO14443'}}")
                        .get("idTokenInfo");
    }

    static JsonObject json(String text) {
        return JsonParser.parseString(text.replace('\'', '"')).getAsJsonObject();
    }

    @Override
    public CompletableFuture<JsonObject> handle(String action, JsonObject payload) {
        received.add(action);
        String text = payload.toString();
        if (text.contains(is16 ? "AuthorizationKey" : "BasicAuthPassword")) {
            return takePassword(payload);
        }
        return completedFuture(json(
                switch (action) {
                    case "GetLocalListVersion" -> "{'%s':%d}".formatted(versionField(), listVersion);
                    case "SendLocalList" -> "{'status':'%s'}".formatted(takeList(payload));
                    case "GetConfiguration", "GetVariables" -> statesLimits ? limit(text) : "{}";
                    default -> "{'status':'Accepted'}";
                }));
    }

    @Override
    public void close() {
        client.close();
    }

    JsonObject call(String action, String payload) {
        return ((Answer.Result) session.call(action, json(payload)).join()).payload();
    }

    private CompletableFuture<JsonObject> takePassword(JsonObject payload) {
        JsonElement value = is16
                ? payload.get("value")
                : payload.getAsJsonArray("setVariableData")
                        .get(0)
                        .getAsJsonObject()
                        .get("attributeValue");
        if (passwordStatus.equals("Accepted")) {
            password = value.getAsString();
        }
        String answer = is16 ? "{'status':'%s'}" : "{'setVariableResult':[{'attributeStatus':'%s'}]}";
        return losesAnswer
                ? CompletableFuture.failedFuture(new IOException("the power has gone"))
                : completedFuture(json(answer.formatted(passwordStatus)));
    }

    private String limit(String question) {
        for (String key : List.of("LocalAuthListMaxLength", "SendLocalListMaxLength", "Entries", "ItemsPerMessage")) {
            if (question.contains(key)) {
                int value = key.startsWith("Local") || key.equals("Entries") ? ROOM : PER_MESSAGE;
                return (is16
                                ? "{'configurationKey':[{'key':'%s','value':'%d'}]}"
                                : "{'getVariableResult':[{'variable':{'name':'%s'},'attributeValue':'%d'}]}")
                        .formatted(key, value);
            }
        }
        return "{}";
    }

    private String takeList(JsonObject update) {
        updates.add(update);
        boolean full = update.get("updateType").getAsString().equals("Full");
        List<JsonElement> entries = update.has("localAuthorizationList")
                ? update.getAsJsonArray("localAuthorizationList").asList()
                : List.of();
        Map<String, String> changed = new TreeMap<>(full ? Map.of() : list);
        for (JsonElement each : entries) {
            JsonObject entry = each.getAsJsonObject();
            String tag = (is16
                            ? entry.get("idTag")
                            : entry.getAsJsonObject("idToken").get("idToken"))
                    .getAsString();
            JsonObject info = entry.getAsJsonObject(is16 ? "idTagInfo" : "idTokenInfo");
            changed.compute(
                    tag, (key, old) -> info == null ? null : info.get("status").getAsString());
        }
        if (entries.size() > PER_MESSAGE || changed.size() > ROOM) {
            assertThat(statesLimits).as("a stated limit was passed").isFalse();
            return "Failed";
        }
        if (!full && update.get(versionField()).getAsInt() <= listVersion) {
            return "VersionMismatch";
        }
        list.keySet().retainAll(changed.keySet());
        list.putAll(changed);
        listVersion = update.get(versionField()).getAsInt();
        return "Accepted";
    }

    private String versionField() {
        return is16 ? "listVersion" : "versionNumber";
    }
}
