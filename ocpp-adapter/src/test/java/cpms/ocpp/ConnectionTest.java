package cpms.ocpp;

import static cpms.ocpp.rpc.OcppVersion.V16;
import static cpms.ocpp.rpc.OcppVersion.V201;
import static java.util.concurrent.CompletableFuture.failedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import cpms.core.chargers.Command;
import cpms.core.chargers.Outcome;
import cpms.core.chargers.Quirk;
import cpms.core.chargers.Report;
import cpms.ocpp.rpc.OcppVersion;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ConnectionTest extends ServerFixture {
    private static final Report READY = new Report.Ready();
    private static final Report READY_201 = new Report.Ready(null, Set.of(Quirk.PLAN_OUTLIVES_TRANSACTION));
    private static final Report OFFLINE = new Report.Offline();
    private static final Command START_CAR = new Command.StartRemotely(1);
    private static final String REMOTE_START = "RemoteStartTransaction";
    private static final String START_OF_CAR =
            "{'connectorId':1,'idTag':'VAN07','meterStart':0,'timestamp':'2026-03-10T10:00:00Z'}";

    @ParameterizedTest
    @EnumSource
    void chargerIsReadyAfterEveryBoot(OcppVersion version) {
        connect(charger, version);
        assertThat(charger.boot())
                .isEqualTo("{'currentTime':'2026-03-10T10:00:00Z','interval':300,'status':'Accepted'}");
        advance(Duration.ofSeconds(5));
        assertThat(backend.boots).containsExactly(new Backend.Boot(version.label(), "Acme", "AC-7", null, null));
        Report ready = version == V16 ? READY : READY_201;
        assertThat(backend.reports).containsExactly(ready);
        charger.boot();
        settle();
        assertThat(backend.reports).containsExactly(ready, ready);
    }

    @Test
    void chargerThatSendsNoBootIsLeftAloneForTwoSeconds() {
        connect(charger, V16);
        advance(Duration.ofMillis(1999));
        assertThat(send(START_CAR)).isEqualTo(Outcome.REFUSED);
        assertThat(charger.received).isEmpty();
        advance(Duration.ofMillis(1));
        assertThat(backend.reports).containsExactly(READY);
    }

    @Test
    void chargerThatDoesNotTellItsAbilitiesIsReadyAllTheSame() {
        CompletableFuture<JsonObject> answer = charger.stalls("GetConfiguration");
        connect(charger, V16);
        charger.boot();
        await().until(() -> !charger.received.isEmpty());
        time.skip(Duration.ofSeconds(3));
        await().untilAsserted(() -> assertThat(backend.reports).containsExactly(READY));
        answer.complete(new JsonObject());
    }

    @Test
    void abilitiesAreRememberedAcrossConnections() {
        charger.settings.putAll(
                Map.of("ChargingScheduleAllowedChargingRateUnit", "power", "ChargingScheduleMaxPeriods", "6"));
        ready(V16);
        connect(new ScriptedCharger(), V16);
        advance(Duration.ofSeconds(2));
        assertThat(server.connection(ID)).contains(new Connection("1.6", START, "W", 6, null, null));
    }

    @ParameterizedTest
    @CsvSource({"BAY-01, wrong", "BAY-01, ''", "STRANGER, 00ff10a7", "STRANGER, none"})
    void impostorIsRefusedAndDisturbsNobody(String id, String password) {
        ready(V16);
        assertThatThrownBy(() -> dial(id, password, V16, new ScriptedCharger()).join())
                .hasMessageContaining("401");
        assertThat(send(START_CAR)).isEqualTo(Outcome.ACCEPTED);
        assertThat(backend.reports).isEmpty();
    }

    @Test
    void newestSocketWinsAndInheritsNoCommand() {
        ready(V16);
        CompletableFuture<JsonObject> answer = charger.stalls(REMOTE_START);
        CompletableFuture<Outcome> written = server.send(ID, START_CAR);
        CompletableFuture<Outcome> queued = server.send(ID, START_CAR);
        await().until(() -> !charger.received.isEmpty());

        ScriptedCharger newer = new ScriptedCharger();
        newer.session = dial(ID, RecordingBackend.PASSWORD, V201, newer).join();
        newer.boot();
        answer.complete(new JsonObject());
        settle();

        assertThat(written).isCompletedWithValue(Outcome.UNKNOWN);
        assertThat(queued).isCompletedWithValue(Outcome.REFUSED);
        assertThat(backend.reports).containsExactly(OFFLINE, READY_201);
        assertThat(charger.session.isOpen()).isFalse();
        assertThat(newer.received("RequestStartTransaction")).isEmpty();
        assertThat(send(START_CAR)).isEqualTo(Outcome.ACCEPTED);
    }

    @Test
    void disconnectedChargerIsOfflineAndRefusesCommands() {
        ready(V201);
        server.disconnect(ID);
        settle();
        assertThat(backend.reports).containsExactly(OFFLINE);
        assertThat(server.connection(ID)).isEmpty();
        assertThat(server.send(ID, START_CAR)).isCompletedWithValue(Outcome.REFUSED);
    }

    @Test
    void threeSilentHeartbeatsEndTheConnection() {
        ready(V16);
        advance(Duration.ofMinutes(14));
        charger.call("Heartbeat", "{}");
        advance(Duration.ofMinutes(14));
        assertThat(backend.reports).isEmpty();
        advance(Duration.ofMinutes(1));
        assertThat(backend.reports).containsExactly(OFFLINE);
    }

    @Test
    void startIsAnsweredAfterItsCommitAndBeforeItsProfile() {
        ready(V16);
        backend.commit = new CompletableFuture<>();
        CompletableFuture<Boolean> answered = charger.session
                .call("StartTransaction", ScriptedCharger.json(START_OF_CAR))
                .thenApply(answer -> charger.received.add("the answer"));
        await().until(() -> !backend.starts.isEmpty());
        CompletableFuture<Outcome> plan = server.send(ID, new Command.SetPlan(1, "1", List.of()));
        await().until(() -> !backend.calls.isEmpty());
        assertThat(answered).isNotDone();

        backend.commit.complete(null);
        assertThat(plan.join()).isEqualTo(Outcome.ACCEPTED);
        assertThat(charger.received).hasSize(2).startsWith("the answer");
    }

    @Test
    void failedCommitClosesTheSocketWithNoAnswer() {
        ready(V16);
        backend.commit = failedFuture(new IOException("the database is down"));
        assertThat(charger.call("StartTransaction", START_OF_CAR)).isEqualTo("DISCONNECTED");
    }

    @Test
    void callThatCannotBeStoredIsNotSent() {
        ready(V16);
        backend.callCommit = failedFuture(new IOException("the database is down"));
        assertThat(send(new Command.Adopt())).isEqualTo(Outcome.REFUSED);
        assertThat(charger.received).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void everyCallIsRecordedWithItsOutcome(OcppVersion version) {
        connect(charger, version);
        charger.boot();
        settle();
        send(new Command.Adopt());
        assertThat(backend.calls.stream().map(call -> call.replace('"', '\''))).isEqualTo(charger.received);
        assertThat(backend.outcomes).hasSameSizeAs(backend.calls).containsOnly("Answered", "Accepted", "Unknown");
    }

    @Test
    void chargerThatHangsUpWhenCalledBeforeItsBootIsGivenLonger() {
        ScriptedCharger slow = hungUpBeforeItsBoot();

        advance(Duration.ofSeconds(20));
        assertThat(slow.received).isEmpty();
        slow.boot();
        settle();

        assertThat(send(START_CAR)).isEqualTo(Outcome.ACCEPTED);
    }

    @Test
    void longerWaitForABootEndsWhenTheChargerSendsSomethingElse() {
        hungUpBeforeItsBoot().call("Heartbeat", "{}");

        advance(Duration.ofSeconds(2));

        assertThat(send(START_CAR)).isEqualTo(Outcome.ACCEPTED);
    }

    @Test
    void startsInALoopAreHeldBackAndReportedButNotLost() {
        ready(V16);
        for (int starts = 0; starts < 22; starts++) {
            charger.call("StartTransaction", START_OF_CAR.replace(":0,", ":" + starts + ","));
        }
        assertThat(backend.reports).isEmpty();

        CompletableFuture<?> answer = charger.session.call("StartTransaction", ScriptedCharger.json(START_OF_CAR));

        await().until(() -> backend.reports.contains(new Report.Looping()));
        assertThat(backend.starts).hasSize(22);
        answer.join();
        assertThat(backend.starts).hasSize(23);
    }

    @Test
    void queueOfALongOutageIsNoLoop() {
        ready(V16);

        for (int minute = 10; minute < 60; minute++) {
            charger.call("StartTransaction", START_OF_CAR.replace("T10:00", "T08:" + minute));
        }

        assertThat(backend.starts).hasSize(50);
        assertThat(backend.reports).isEmpty();
    }

    @Test
    void chargerThatReconnectsInALoopIsReportedAndStillLetIn() {
        for (int connections = 0; connections < 15; connections++) {
            ready(V16);
        }

        connect(charger, V16);
        advance(Duration.ofSeconds(2));

        assertThat(backend.reports).containsExactly(OFFLINE, new Report.Looping(), READY);
    }

    /** Gives the charger on its second connection. */
    private ScriptedCharger hungUpBeforeItsBoot() {
        charger.answers("GetConfiguration", call -> {
            throw new IllegalStateException("it has not booted");
        });
        connect(charger, V16);
        advance(Duration.ofSeconds(2));
        ScriptedCharger again = new ScriptedCharger();
        connect(again, V16);
        return again;
    }
}
