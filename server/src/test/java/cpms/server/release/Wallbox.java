package cpms.server.release;

import static cpms.server.endtoend.Stage.await;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import cpms.core.time.Timekeeper;
import cpms.ocpp.rpc.Answer;
import cpms.ocpp.rpc.OcppVersion;
import cpms.ocpp.rpc.RpcClient;
import cpms.ocpp.rpc.RpcHandler;
import cpms.ocpp.rpc.RpcSession;
import cpms.server.endtoend.Stage;
import java.net.URI;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;

/**
 * A charger of 11 kW that reports what it is told to, and accepts every call. Unlike a simulated one, it can take up a
 * transaction that began in a recording. Apostrophes in its JSON stand for quotes.
 */
final class Wallbox implements RpcHandler, AutoCloseable {
    static final long RATED_W = 11_000;

    private static final Pattern SOME_POWER = Pattern.compile("\"limit\":[1-9]");

    private final Timekeeper time;
    private final boolean is16;
    private final RpcClient client;
    private final RpcSession session;
    private volatile boolean hasTurn;

    Wallbox(URI ocppUrl, String id, OcppVersion version, Timekeeper time) {
        this.time = time;
        is16 = version == OcppVersion.V16;
        client = new RpcClient(time);
        session = client.connect(ocppUrl, id, Stage.PASSWORD, version, this).join();
    }

    void boot() {
        call(
                "BootNotification",
                is16
                        ? "{'chargePointVendor':'Example','chargePointModel':'AC-11','firmwareVersion':'1.2'}"
                        : "{'reason':'PowerUp','chargingStation':{'vendorName':'Example','model':'AC-11'}}");
        call(
                "StatusNotification",
                is16
                        ? "{'connectorId':1,'status':'Available','errorCode':'NoError'}"
                        : "{'evseId':1,'connectorId':1,'connectorStatus':'Available','timestamp':'NOW'}");
    }

    /** Gives the transaction's id. */
    String start(String tag, long registerWh) {
        hasTurn = false;
        if (is16) {
            String start = "{'connectorId':1,'idTag':'%s','meterStart':%d,'timestamp':'NOW'}";
            return call("StartTransaction", start.formatted(tag, registerWh))
                    .get("transactionId")
                    .getAsString();
        }
        String transaction = "from-" + registerWh;
        event("Started", transaction, registerWh, 0, ",'idToken':{'idToken':'%s','type':'ISO14443'}".formatted(tag));
        return transaction;
    }

    /** Whether a profile has allowed some power since the last start. */
    boolean hasTurn() {
        return hasTurn;
    }

    void awaitTurn() {
        await("the car is given a turn").until(this::hasTurn);
    }

    void charge(String transaction, long registerWh) {
        if (is16) {
            call("StatusNotification", "{'connectorId':1,'status':'Charging','errorCode':'NoError'}");
            call(
                    "MeterValues",
                    "{'connectorId':1,'transactionId':%s,%s}".formatted(transaction, sample(registerWh, RATED_W)));
        } else {
            event("Updated", transaction, registerWh, RATED_W, "");
        }
    }

    void stop(String transaction, long registerWh) {
        if (is16) {
            String stop = "{'transactionId':%s,'meterStop':%d,'timestamp':'NOW'}";
            call("StopTransaction", stop.formatted(transaction, registerWh));
        } else {
            event("Ended", transaction, registerWh, 0, "");
        }
    }

    JsonObject call(String action, String payload) {
        Answer answer = session.call(
                        action, json(payload.replace("NOW", time.now().toString())))
                .join();
        assertThat(answer).as("the answer to %s", action).isInstanceOf(Answer.Result.class);
        return ((Answer.Result) answer).payload();
    }

    @Override
    public CompletableFuture<JsonObject> handle(String action, JsonObject payload) {
        if (action.equals("SetChargingProfile")
                && SOME_POWER.matcher(payload.toString()).find()) {
            hasTurn = true;
        }
        return completedFuture(json(
                switch (action) {
                    case "GetLocalListVersion" -> is16 ? "{'listVersion':0}" : "{'versionNumber':0}";
                    case "GetConfiguration", "GetVariables" -> "{}";
                    default -> "{'status':'Accepted'}";
                }));
    }

    @Override
    public void close() {
        client.close();
    }

    /** The register only rises, so it serves as the sequence number. */
    private void event(String type, String transaction, long registerWh, long powerW, String more) {
        String state = powerW > 0 ? "Charging" : "SuspendedEVSE";
        call("TransactionEvent", """
                {'eventType':'%s','timestamp':'NOW','triggerReason':'ChargingStateChanged','seqNo':%d,
                 'evse':{'id':1,'connectorId':1},'transactionInfo':{'transactionId':'%s','chargingState':'%s'},%s%s}
                """.formatted(type, registerWh, transaction, state, sample(registerWh, powerW), more));
    }

    private String sample(long registerWh, long powerW) {
        return """
                'meterValue':[{'timestamp':'NOW','sampledValue':[
                  {'measurand':'Energy.Active.Import.Register','value':%1$s%2$d%1$s},
                  {'measurand':'Power.Active.Import','value':%1$s%3$d%1$s}]}]
                """.formatted(is16 ? "'" : "", registerWh, powerW);
    }

    private static JsonObject json(String text) {
        return JsonParser.parseString(text.replace('\'', '"')).getAsJsonObject();
    }
}
