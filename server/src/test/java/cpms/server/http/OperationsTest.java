package cpms.server.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.ocpp.rpc.ErrorCode;
import cpms.ocpp.rpc.RpcException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each test has a charger of its own. The judge sees to the payloads of both versions. */
class OperationsTest {

    private static final int CHARGERS = 12;
    private static final AtomicInteger USED = new AtomicInteger();

    private static Rig rig;

    private final String id = "BAY-" + USED.incrementAndGet();
    private final Puppet charger = new Puppet(rig, id);

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        StringBuilder settings = new StringBuilder("""
                sites:
                  north:
                    timezone: Europe/Oslo
                    limitKw: 100
                    chargers:
                      - { id: SWITCHED, kw: 6.6, password: "${PASSWORD}", control: { strategy: start-stop } }
                """);
        for (int number = 1; number <= CHARGERS; number++) {
            settings.append("      - { id: BAY-" + number + ", kw: 6.6, password: \"${PASSWORD}\" }\n");
        }
        rig = new Rig(folder, settings.toString());
    }

    @AfterEach
    void hangUp() {
        charger.close();
    }

    @AfterAll
    static void stop() {
        rig.close();
    }

    @Test
    void anyCallGetsTheChargersOwnAnswerAndIsRecorded() throws Exception {
        charger.connect().answers("GetLocalListVersion", "{'listVersion':7,'note':1.50}");
        charger.script.put(
                "Reset", () -> CompletableFuture.failedFuture(new RpcException(ErrorCode.NOT_SUPPORTED, "never")));

        assertThat(charger.post("/calls", "{'action':'GetLocalListVersion','payload':{}}")
                        .text())
                .isEqualToIgnoringNewLines("""
                        {"action":"GetLocalListVersion","outcome":"Answered","response":{"listVersion":7,"note":1.50}}""");
        assertThat(charger.post("/operations/reset", "").text())
                .contains("\"outcome\":\"Error\"", "NotSupported", "never");
        assertThat(rig.get("/commands?charger=" + id).text()).contains("GetLocalListVersion", "{\"type\":\"Soft\"}");
    }

    @Test
    void chargerThatIsAwayOrHangsUpIsToldApartFromOneThatAnswers() throws Exception {
        assertThat(rig.post("/chargers/NONE/operations/reset", "").problem(404)).contains("no charger 'NONE'");
        assertThat(charger.post("/operations/reboot", "").problem(404)).contains("reset");
        assertThat(charger.post("/operations/reset", "").problem(409)).contains("nothing was sent");
        charger.connect().script.put("Reset", () -> {
            charger.hangUp();
            return new CompletableFuture<>();
        });

        assertThat(charger.post("/operations/reset", "").problem(504)).contains("may or may not have acted");
    }

    @Test
    void refusedOrBadRequestSendsNothing() throws Exception {
        charger.connect();
        record Bad(String path, String body, int status, String cure) {}
        String deep = "{'a':".repeat(17) + 1 + "}".repeat(17);
        List<Bad> requests = List.of(
                new Bad("/calls", "{'action':'ClearChargingProfile','payload':{}}", 403, "only cpms"),
                new Bad(
                        "/calls",
                        "{'action':'Reset','action':'ClearChargingProfile','payload':{}}",
                        400,
                        "repeats a field"),
                new Bad(
                        "/calls",
                        "{'action':'ChangeConfiguration','payload':{'key':'A','k\\u0065y':'B'}}",
                        400,
                        "repeats a field"),
                new Bad(
                        "/calls",
                        "{'action':'RemoteStartTransaction','payload':{'charging\\u0050rofile':{}}}",
                        403,
                        "leave it out"),
                new Bad("/calls", "{'action':'Reset','payload':[]}", 400, "a JSON object"),
                new Bad("/calls", "{'action':'Reset','payload':" + deep + "}", 400, "16 deep"),
                new Bad(
                        "/operations/set-configuration",
                        "{'key':'MeterValueSampleInterval','value':'0'}",
                        403,
                        "1 to 60"),
                new Bad("/operations/set-configuration", "{'key':'HeartbeatInterval','value':60}", 400, "in quotes"),
                new Bad(
                        "/operations/transfer-data",
                        "{'vendorId':'a','messageId':'SetChargingProfile'}",
                        403,
                        "release"),
                new Bad("/operations/start", "{'tag':'" + "A".repeat(21) + "'}", 400, "1 to 20"),
                new Bad("/operations/stop", "", 409, "no session"),
                new Bad("/operations/unlock", "{'outlet':2}", 400, "from 1 to 1"),
                new Bad("/operations/reset", "{'type':'Hard'}", 400, "no field 'type'"),
                new Bad("/operations/trigger", "{'message':'Status'}", 400, "meter-values"),
                new Bad("/operations/get-log", "{'location':'my logs'}", 400, "not a URL"),
                new Bad(
                        "/operations/update-firmware",
                        "{'location':'ftp://a/b','signature':'AA'}",
                        400,
                        "certificate is missing"),
                new Bad("/operations/install-certificate", "{'certificate':'hello'}", 400, "PEM"),
                new Bad("/operations/reserve", "{'tag':'A','until':'2020-01-31T18:00'}", 400, "next 30 days"));
        awaitAdoption();
        charger.received.clear();

        for (Bad bad : requests) {
            assertThat(charger.post(bad.path(), bad.body()).problem(bad.status()))
                    .contains(bad.cure());
        }

        assertThat(charger.received).isEmpty();
    }

    @Test
    void remoteStartNeedsAZeroDefaultThatIsTrusted() throws Exception {
        charger.connect();
        awaitAdoption();
        assertThat(charger.post("/operations/start", "").text()).contains("Accepted");

        rig.put("/chargers/" + id + "/trust", Rig.JSON, "{\"trust\": \"uncontrolled\"}")
                .text();

        assertThat(charger.post("/operations/start", "").problem(403)).contains("zero default");
    }

    @Test
    void remoteStartWithATagThatWouldGetNoPowerIsRefused() throws Exception {
        charger.connect();
        awaitAdoption();
        rig.put("/tags/LOST", Rig.JSON, "{\"blocked\": true}").text();

        assertThat(charger.post("/operations/start", "{'tag':'lost'}").problem(409))
                .contains("the tag is blocked");
        assertThat(charger.received).noneMatch(call -> call.contains("StartTransaction"));
    }

    @Test
    void remoteStartIsRefusedWhereThereIsNoZeroDefault() throws Exception {
        String start = "{'action':'RemoteStartTransaction','payload':{'idTag':'A'}}";
        charger.answers("SetChargingProfile", "{'status':'Rejected'}");

        assertThat(charger.connect().post("/calls", start).problem(403)).contains("zero default");
        try (Puppet switched = new Puppet(rig, "SWITCHED").connect()) {
            assertThat(switched.post("/calls", start).problem(403)).contains("only cpms");
        }
    }

    @Test
    void stopNamesTheOutletsTransaction() throws Exception {
        long transaction = charger.connect().start("A", "");

        charger.post("/operations/stop", "").text();

        assertThat(charger.received).contains("RemoteStopTransaction {'transactionId':" + transaction + "}");
    }

    @Test
    void reservationEndsByUseExpiryOrCancelling() throws Exception {
        charger.connect();
        charger.stop(charger.start("OF-ITS-GROUP", ",'reservationId':" + reserve("NAMED", 600)), 0);
        reserve("UNNAMED", 600);
        charger.start("unnamed", "");
        long cancelled = reserve("CANCELLED", 600);
        charger.post("/operations/cancel-reservation", "{'reservationId':" + cancelled + "}")
                .text();
        reserve("HELD", 600);
        reserve("BRIEF", 3);
        charger.answers("ReserveNow", "{'status':'Occupied'}");
        reserve("LATE", 600);

        await().atMost(Rig.PATIENCE)
                .untilAsserted(() -> assertThat(
                                rig.get("/reservations?charger=" + id).json().findValuesAsText("state"))
                        .containsExactly("refused", "expired", "active", "cancelled", "used", "used"));
    }

    @Test
    void noticesAreListedByKindAndARepeatedEventIsKeptOnce() throws Exception {
        String event = "{'type':'TamperDetectionActivated','timestamp':'2025-01-31T17:00:00Z','techInfo':'lid'}";
        String request = "-----BEGIN CERTIFICATE REQUEST-----\\n" + "A".repeat(900);
        charger.connect().call("SecurityEventNotification", event);
        charger.call("SecurityEventNotification", event);
        charger.call("SignedFirmwareStatusNotification", "{'status':'Installed','requestId':4}");
        charger.call("DiagnosticsStatusNotification", "{'status':'Uploaded'}");
        charger.call("SignCertificate", "{'csr':'" + request + "'}");

        JsonNode all = rig.get("/notices?charger=" + id).json();

        assertThat(all.findValuesAsText("kind")).containsExactly("certificate-request", "log", "firmware", "security");
        assertThat(all.toString()).contains(request, "\"status\":\"Installed\",\"requestId\":4");
        assertThat(rig.get("/notices?kind=security").json().findValuesAsText("happenedAt"))
                .containsExactly("2025-01-31T18:00:00+01:00");
        assertThat(rig.get("/notices?kind=all").problem(400)).contains("firmware, log, security, certificate-request");
    }

    private long reserve(String tag, int seconds) throws Exception {
        String body = "{'outlet':1,'tag':'%s','until':'%s'}"
                .formatted(tag, rig.time.now().plusSeconds(seconds));
        return charger.post("/operations/reserve", body)
                .json()
                .get("reservationId")
                .asLong();
    }

    private void awaitAdoption() {
        await().atMost(Rig.PATIENCE)
                .until(() -> rig.get("/chargers")
                        .json()
                        .get("items")
                        .valueStream()
                        .anyMatch(item -> item.get("id").asText().equals(id)
                                && item.get("adopted").asBoolean()));
    }
}
