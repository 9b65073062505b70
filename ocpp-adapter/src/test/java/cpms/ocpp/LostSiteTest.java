package cpms.ocpp;

import static cpms.ocpp.rpc.OcppVersion.V16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import cpms.core.chargers.Command;
import cpms.core.chargers.Outcome;
import cpms.ocpp.rpc.Answer;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** The backend loses the charger's site between a commit and the frame that follows from it. */
class LostSiteTest extends ServerFixture {

    @Test
    void committedCommandIsNotSent() {
        ready(V16);
        backend.callCommit = new CompletableFuture<>();
        CompletableFuture<Outcome> outcome = server.send(ID, new Command.HoldAtZero());
        await().until(() -> !backend.calls.isEmpty());

        backend.serving = false;
        backend.callCommit.complete(null);
        settle();

        assertThat(outcome).isCompletedWithValue(Outcome.REFUSED);
        assertThat(charger.received).isEmpty();
        assertThat(charger.session.isOpen()).isFalse();
    }

    @Test
    void committedReportIsNotAnswered() {
        ready(V16);
        backend.commit = new CompletableFuture<>();
        CompletableFuture<Answer> answer = charger.session.call(
                "StatusNotification", ScriptedCharger.json("{'connectorId':1,'status':'Available'}"));
        await().until(() -> !backend.reports.isEmpty());

        backend.serving = false;
        backend.commit.complete(null);
        settle();

        assertThat(answer).isCompletedWithValue(Answer.Missing.DISCONNECTED);
    }
}
