package cpms.ocpp;

import static cpms.ocpp.rpc.OcppVersion.V16;
import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import cpms.ocpp.rpc.Answer;
import cpms.ocpp.rpc.ErrorCode;
import cpms.ocpp.rpc.RpcException;
import cpms.ocpp.rpc.RpcHandler;
import cpms.ocpp.rpc.RpcSession;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;

/** A charger that keeps the calls it gets and answers as a test tells it to. JSON is written with single quotes. */
final class ScriptedCharger implements RpcHandler {
    final List<String> received = new CopyOnWriteArrayList<>();
    final Map<String, String> settings = new ConcurrentHashMap<>();
    private final Map<String, Function<String, CompletableFuture<JsonObject>>> script = new ConcurrentHashMap<>();
    volatile int mostQuestions = Integer.MAX_VALUE;
    RpcSession session;

    static JsonObject json(String text) {
        return JsonParser.parseString(text.replace('\'', '"')).getAsJsonObject();
    }

    /** Answers an action with the status that the function gives for its payload. */
    void answers(String action, Function<String, String> status) {
        script.put(action, payload -> completedFuture(json("{'status':'" + status.apply(payload) + "'}")));
    }

    /** Leaves an action unanswered until the returned future is completed. */
    CompletableFuture<JsonObject> stalls(String action) {
        CompletableFuture<JsonObject> answer = new CompletableFuture<>();
        script.put(action, payload -> answer);
        return answer;
    }

    List<String> received(String action) {
        return received.stream()
                .filter(call -> call.startsWith(action + " "))
                .map(call -> call.substring(action.length() + 1))
                .toList();
    }

    /** The result as text, or else the code of the error, or what became of the call. */
    String call(String action, String payload) {
        Answer answer = session.call(action, json(payload)).join();
        if (answer instanceof Answer.Result result) {
            return text(result.payload());
        }
        return answer instanceof Answer.Failure failure ? failure.code() : answer.toString();
    }

    String boot() {
        return call(
                "BootNotification",
                session.version() == V16
                        ? "{'chargePointVendor':'Acme','chargePointModel':'AC-7'}"
                        : "{'reason':'PowerUp','chargingStation':{'vendorName':'Acme','model':'AC-7'}}");
    }

    @Override
    public CompletableFuture<JsonObject> handle(String action, JsonObject payload) {
        received.add(action + " " + text(payload));
        if (script.containsKey(action)) {
            return script.get(action).apply(text(payload));
        }
        if (payload.get(action.equals("GetVariables") ? "getVariableData" : "key") instanceof JsonArray asked
                && asked.size() > mostQuestions) {
            throw new RpcException(ErrorCode.OCCURRENCE_CONSTRAINT, "too many");
        }
        return completedFuture(json(
                switch (action) {
                    case "GetConfiguration" -> listSettings("configurationKey", "{'key':'%2$s','value':'%3$s'}");
                    case "GetVariables" ->
                        listSettings(
                                "getVariableResult",
                                "{'attributeStatus':'Accepted','component':{'name':'%s'},'variable':{'name':'%s'},"
                                        + "'attributeValue':'%s'}");
                    case "SetVariables" -> "{'setVariableResult':[{'attributeStatus':'Accepted'}]}";
                    case "ClearChargingProfile" -> "{'status':'Unknown'}";
                    default -> "{'status':'Accepted'}";
                }));
    }

    /** A setting of 2.0.1 is named as component.variable. */
    private String listSettings(String field, String format) {
        List<String> entries = new ArrayList<>();
        settings.forEach((name, value) ->
                entries.add(format.formatted(name.replaceFirst("\\..*", ""), name.replaceFirst(".*\\.", ""), value)));
        return "{'" + field + "':" + entries + "}";
    }

    private static String text(JsonObject json) {
        return json.toString().replace('"', '\'');
    }
}
