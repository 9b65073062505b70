package cpms.ocpp;

import static cpms.ocpp.ScriptedCharger.json;
import static cpms.ocpp.rpc.OcppVersion.V16;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import cpms.core.chargers.Command;
import cpms.core.chargers.Outcome;
import cpms.ocpp.commands.Reply;
import cpms.ocpp.commands.Request;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ErrandsTest extends ServerFixture {

    @Test
    void callIsStoredBeforeItIsSentAndGetsTheChargersOwnAnswer() {
        ready(V16);
        charger.answers("Reset", call -> "Scheduled");

        Reply reply = call("Reset", "{'type':'Soft'}").join();

        assertThat(reply.payload()).contains(json("{'status':'Scheduled'}"));
        assertThat(backend.calls).containsExactly("Reset {\"type\":\"Soft\"}");
        assertThat(backend.outcomes).containsExactly("Scheduled");
    }

    @Test
    void callThatCannotBeStoredOrFindsNoChargerIsNotSent() {
        assertThat(call("ClearCache", "{}").join()).isEqualTo(Reply.NOT_SENT);
        ready(V16);
        backend.callCommit = CompletableFuture.failedFuture(new IllegalStateException("the disk is full"));

        assertThat(call("ClearCache", "{}").join()).isEqualTo(Reply.NOT_SENT);
        assertThat(charger.received).isEmpty();
    }

    @Test
    void planWaitsForOneCallAtMost() {
        ready(V16);
        CompletableFuture<Void> allWaiting = new CompletableFuture<>();
        backend.callCommit = allWaiting;
        for (int i = 0; i < 17; i++) {
            var unused = server.call(ID, version -> new Request("ClearCache", new JsonObject()));
        }
        CompletableFuture<Outcome> plan = server.send(ID, new Command.HoldAtZero());
        Reply oneTooMany = server.call(ID, version -> new Request("Reset", new JsonObject()))
                .join();

        allWaiting.complete(null);
        settle();

        assertThat(oneTooMany).isEqualTo(Reply.NOT_SENT);
        assertThat(plan).isCompletedWithValue(Outcome.ACCEPTED);
        assertThat(charger.received).hasSize(18).element(1).asString().startsWith("SetChargingProfile");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'key':'authorizationkey','value':'hunter2'}",
                "{'setVariableData':[{'variable':{'name':'BasicAuthPassword'},'attributeValue':'hunter2'}]}",
                "{'location':'ftp://me:hunter2@example.org/logs'}",
                "{'firmware':{'location':'https://example.org/image?signature=hunter2'}}",
                "{'vpn':{'server':'example.org','password':'hunter2','key':'hunter2'}}"
            })
    void secretReachesTheChargerAndNotTheRecord(String payload) {
        ready(V16);

        call("DataTransfer", payload).join();

        assertThat(charger.received("DataTransfer")).containsExactly(payload);
        assertThat(backend.calls)
                .singleElement()
                .asString()
                .contains("(hidden)")
                .doesNotContain("hunter2");
    }

    private CompletableFuture<Reply> call(String action, String payload) {
        CompletableFuture<Reply> reply = server.call(ID, version -> new Request(action, json(payload)));
        settle();
        return reply;
    }
}
