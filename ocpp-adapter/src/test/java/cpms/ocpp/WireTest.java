package cpms.ocpp;

import static cpms.ocpp.rpc.OcppVersion.V16;
import static cpms.ocpp.rpc.OcppVersion.V201;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import cpms.core.chargers.Command;
import cpms.core.chargers.Outcome;
import cpms.core.chargers.Report;
import cpms.core.chargers.Sample;
import cpms.ocpp.rpc.Listener;
import cpms.ocpp.rpc.OcppVersion;
import cpms.ocpp.rpc.RpcServer;
import cpms.ocpp.rpc.RpcSession;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WireTest extends ServerFixture {
    private static final byte[] PASSWORD = RecordingBackend.PASSWORD.getBytes(UTF_8);
    private static final String DEFLATE = "Sec-WebSocket-Extensions: permessage-deflate; client_max_window_bits";
    private static final int MIB = 1 << 20;

    private RawSocket socket;

    @BeforeEach
    void dial() throws IOException {
        socket = new RawSocket(server.port());
    }

    @AfterEach
    void hangUp() throws IOException {
        socket.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            V16  | not json                          | -1 | FormationViolation
            V201 | not json                          | -1 | RpcFrameworkError
            V201 | [2,'a','Heartbeat'                | a  | RpcFrameworkError
            V201 | [2,'a']                           | a  | RpcFrameworkError
            V201 | [7,'a','Heartbeat',{}]            | a  | MessageTypeNotSupported
            V16  | [2,'a','Heartbeat',7]             | a  | FormationViolation
            V201 | [2,'a','Heartbeat',7]            | a  | FormatViolation
            V16  | [2,'a','MakeCoffee',{}]           | a  | NotImplemented
            V201 | [2,'a','StartTransaction',{}]     | a  | NotImplemented
            V16  | [2,'a','Reset',{}]                | a  | NotSupported
            V201 | [2,'a','GetCertificateStatus',{}] | a  | NotSupported
            V16  | [2,'a','Authorize',{}]            | a  | OccurenceConstraintViolation
            V201 | [2,'a','Authorize',{}]            | a  | OccurrenceConstraintViolation
            V16  | [2,'a','StartTransaction',{}]     | a  | OccurenceConstraintViolation
            V201 | [2,'a','MeterValues',{'evseId':65}] | a | PropertyConstraintViolation
            """)
    void badFrameGetsItsErrorAndTheConnectionGoesOn(OcppVersion version, String frame, String id, String code)
            throws IOException {
        open(version);
        socket.send(frame);
        assertThat(socket.receive()).startsWith("[4,'" + id + "','" + code + "',");
        assertHeartbeatIsAnswered();
    }

    @Test
    void deepNestingIsAnError() throws IOException {
        open(V16);
        socket.send("[2,'a','DataTransfer',{'data':" + "[".repeat(100_000) + "]".repeat(100_000) + "}]");
        assertThat(socket.receive()).startsWith("[4,'a','FormationViolation'");
    }

    @Test
    void valuesWithoutCommasAreLimitedToo() throws IOException {
        open(V16);
        socket.send("[2,'a','Heartbeat',{'a':[" + "0 ".repeat(200_000) + "]}]");
        assertThat(socket.receive()).startsWith("[4,'a','FormationViolation'");
    }

    @Test
    void strayRepliesAndUnknownTypesAreNotAnsweredIn16() throws IOException {
        open(V16);
        for (String frame : List.of("[3,'x',{}]", "[4,'x','GenericError','',{}]", "[3,'x',{", "[9,'x']")) {
            socket.send(frame);
        }
        assertHeartbeatIsAnswered();
    }

    @Test
    void unreadableAnswerLeavesTheOutcomeUnknown() throws IOException {
        open(V16);
        advanceToReady();
        CompletableFuture<Outcome> outcome = server.send(ID, new Command.StartRemotely(1));
        socket.send("[3," + awaitRemoteStart() + ",{'status':'Rejected'");
        assertThat(outcome.join()).isEqualTo(Outcome.UNKNOWN);
    }

    @Test
    void threeUnansweredCommandsEndTheConnection() throws IOException {
        open(V16);
        advanceToReady();
        for (int i = 0; i < 3; i++) {
            CompletableFuture<Outcome> outcome = server.send(ID, new Command.StartRemotely(1));
            assertThat(awaitRemoteStart()).isNotEmpty();
            time.skip(Duration.ofSeconds(15));
            assertThat(outcome.join()).isEqualTo(Outcome.UNKNOWN);
        }
        await().until(() -> backend.reports.contains(new Report.Offline()));
        assertThat(backend.outcomes).filteredOn("TimedOut"::equals).hasSize(3);
    }

    @Test
    void compressedFrameIsLimitedByItsInflatedSize() throws IOException {
        assertThat(open(V201, DEFLATE)).contains("permessage-deflate");
        socket.sendCompressed(heartbeatOf(MIB));
        assertThat(socket.receive()).isEqualTo("compressed");
        socket.sendCompressed(heartbeatOf(MIB + 1));
        assertThat(socket.receive()).isEqualTo("closed");
    }

    @Test
    void frameThatInflatesFarPastTheLimitClosesOnlyItsOwnSocket() throws IOException {
        charger.session =
                dial("BAY-02", RecordingBackend.PASSWORD, V16, charger).join();
        open(V201, DEFLATE);
        socket.sendCompressed(heartbeatOf(16 * MIB));
        assertThat(socket.receive()).isEqualTo("closed");
        assertThat(charger.call("Heartbeat", "{}")).contains("currentTime");
    }

    @Test
    void backlogIsAnsweredInOrder() throws IOException {
        open(V16);
        for (int i = 0; i < 200; i++) {
            socket.send("[2,'" + i + "','StatusNotification',{'connectorId':1,'status':'Charging'}]");
        }
        for (int i = 0; i < 200; i++) {
            assertThat(socket.receive()).isEqualTo("[3,'" + i + "',{}]");
        }
    }

    @Test
    void queueLongerThanTheAllowanceIsSlowedButAllAnsweredThoughTimeStandsStill() throws IOException {
        open(V16);
        String frame = heartbeatOf(100 << 10);
        // Fifty of these spend the allowance.
        for (int i = 0; i < 53; i++) {
            socket.send(frame);
            assertThat(socket.receive()).startsWith("[3,'h',");
        }
        assertHeartbeatIsAnswered();
    }

    @Test
    void spedUpTimeEarnsAllowanceAsItPasses() throws IOException {
        open(V16);
        String noise = "[3,'x',{}]" + " ".repeat(MIB / 2);
        for (int i = 0; i < 5; i++) {
            for (int j = 0; j < 8; j++) {
                socket.send(noise);
            }
            socket.send("[2,'h','Heartbeat',{}]");
            while (!socket.receive().startsWith("[3,'h',")) {
                assertThat(server.connection(ID)).isPresent();
            }
            time.skip(Duration.ofSeconds(25));
        }
        assertThat(server.connection(ID)).isPresent();
    }

    @Test
    void chargerThatStopsReadingIsCutOff() throws IOException {
        CompletableFuture<RpcSession> opened = new CompletableFuture<>();
        RpcServer.Gate anyone = knock -> CompletableFuture.completedFuture(session -> {
            opened.complete(session);
            return (action, payload) ->
                    CompletableFuture.completedFuture(ScriptedCharger.json("{'a':'" + "x".repeat(MIB) + "'}"));
        });
        try (RpcServer wordy = RpcServer.listen(
                        Listener.plain(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0)), anyone, time);
                RawSocket deaf = new RawSocket(wordy.port())) {
            deaf.handshake("/ocpp/" + ID);
            for (int i = 0; i < 64; i++) {
                deaf.send("[2,'h','Heartbeat',{}]");
            }
            await().until(() -> !opened.join().isOpen());
        }
    }

    @Test
    void backlogWithoutEndClosesTheSocket() throws IOException {
        open(V16);
        backend.commit = new CompletableFuture<>();
        for (int i = 0; i < 5002; i++) {
            socket.send("[2,'" + i + "','StatusNotification',{'connectorId':1,'status':'Charging'}]");
        }
        assertThat(socket.receive()).isEqualTo("closed");
        backend.commit.complete(null);
    }

    @Test
    void idIsTheDecodedLastSegmentAndNoSubprotocolMeans16() throws IOException {
        assertThat(socket.handshake("/ocpp/7/BAY%2002+?x=1", RawSocket.basic("BAY 02+", PASSWORD)))
                .startsWith("HTTP/1.1 101")
                .doesNotContainIgnoringCase("Sec-WebSocket-Protocol");
        settle();
        assertThat(server.connection("BAY 02+")).contains(new Connection("1.6", START, null, null, null, null));
    }

    @ParameterizedTest
    @CsvSource({"ocpp1.6, 101", "ocpp2.0.1, 101", "ocpp1.5, 400", "'ocpp1.5, ocpp1.6, ocpp2.0.1', 101"})
    void chargerMustOfferAVersionThatWeSpeak(String offered, int status) throws IOException {
        String credentials = RawSocket.basic(ID, PASSWORD);
        assertThat(socket.handshake("/ocpp/" + ID, credentials, "Sec-WebSocket-Protocol: " + offered))
                .startsWith("HTTP/1.1 " + status);
    }

    @Test
    void credentialsOfAnotherChargerAreRefused() throws IOException {
        assertThat(socket.handshake("/ocpp/" + ID, RawSocket.basic("BAY-02", PASSWORD)))
                .startsWith("HTTP/1.1 401");
    }

    @Test
    void refusalIsLoggedWithThePathInPlainCharactersAndNoQuery() throws IOException {
        PrintStream stderr = System.err;
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        System.setErr(new PrintStream(log, true, UTF_8));
        try {
            socket.handshake("/ocpp/BAY%0A9ø?key=secret");
        } finally {
            System.setErr(stderr);
        }
        assertThat(log.toString(UTF_8)).contains("Refused /ocpp/BAY%0A9?? from").doesNotContain("secret");
    }

    @Test
    void chargerIsToldToComeBackWhileNothingCanBeStored() throws IOException {
        backend.serving = false;
        assertThat(open(V16)).startsWith("HTTP/1.1 503").containsIgnoringCase("Retry-After: 5");
    }

    @Test
    void handshakeThatNeverComesIsCutOff() {
        CompletableFuture<String> end = CompletableFuture.supplyAsync(() -> {
            try {
                return socket.receive();
            } catch (IOException e) {
                return e.toString();
            }
        });
        await().until(() -> {
            advance(Duration.ofSeconds(10));
            return end.isDone();
        });
        assertThat(end).isCompletedWithValue("closed");
    }

    @ParameterizedTest
    @CsvSource({"V201, false", "V201, true", "V16, false"})
    void endThatRepeatsEverySampleOfThreeDaysIsThinnedAndTaken(OcppVersion version, boolean compressed)
            throws IOException {
        open(version, compressed ? new String[] {DEFLATE} : new String[0]);
        int minutes = 3 * 24 * 60;
        String others =
                ",{'value':'230.1','measurand':'Voltage','phase':'L1-N','context':'a ] and a \\' and a ['}".repeat(27);
        String samples = IntStream.rangeClosed(0, minutes)
                .mapToObj(minute -> "{'timestamp':'%s','sampledValue':[{'value':%d}%s]}"
                        .formatted(START.minusSeconds(60L * (minutes - minute)), 10 * minute, others))
                .collect(Collectors.joining(",", "[", "]"));
        String frame = version == V16
                ? "[2,'e','StopTransaction',{'transactionData':%s,'transactionId':7,'meterStop':43200}]"
                : "[2,'e','TransactionEvent',{'eventType':'Ended','meterValue':%s,'transactionInfo':{'transactionId':'7'}}]";
        assertThat(samples.length()).isGreaterThan(9 * MIB);

        if (compressed) {
            socket.sendCompressed(frame.formatted(samples));
        } else {
            socket.send(frame.formatted(samples));
        }

        assertThat(socket.receive()).isIn("[3,'e',{}]", "compressed");
        assertThat(backend.reports).endsWith(new Report.Stopped("7", START, 43_200L));
        assertThat(((Report.Metered) backend.reports.get(0)).samples())
                .extracting(Sample::registerWh)
                .hasSizeBetween(50, 200)
                .startsWith(0L)
                .endsWith(43_190L, 43_200L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'data':'%s'}", "{'meterValue':['%s']}"})
    void endThatCannotBeThinnedIsTooBig(String payload) throws IOException {
        open(V201);

        socket.send("[2,'e','TransactionEvent'," + payload.formatted("x".repeat(MIB)) + "]");

        assertThat(socket.receive()).isEqualTo("closed");
    }

    @ParameterizedTest
    @CsvSource({"/ocpp/, false", "/steve/websocket/CentralSystemService/, true"})
    void chargerMayLeaveOutTheConnectionHeaderOrUseThePathOfSteve(String path, boolean sendsHeader) throws IOException {
        socket.sendsConnectionHeader = sendsHeader;

        assertThat(socket.handshake(path + ID, RawSocket.basic(ID, PASSWORD))).startsWith("HTTP/1.1 101");

        assertHeartbeatIsAnswered();
    }

    private String open(OcppVersion version, String... more) throws IOException {
        String[] headers = Stream.concat(
                        Stream.of(RawSocket.basic(ID, PASSWORD), "Sec-WebSocket-Protocol: " + version.subprotocol()),
                        Stream.of(more))
                .toArray(String[]::new);
        return socket.handshake("/ocpp/" + ID, headers);
    }

    private void advanceToReady() throws IOException {
        settle();
        time.skip(Duration.ofSeconds(2));
        for (int questions = 0; questions < 2; questions++) {
            socket.send("[3," + idOf(socket.receive()) + ",{}]");
        }
        await().until(() -> backend.reports.contains(new Report.Ready()));
    }

    /** Answers the calls of the set-up on the way, and returns the call's id. */
    private String awaitRemoteStart() throws IOException {
        String call = socket.receive();
        while (!call.contains("RemoteStartTransaction")) {
            socket.send("[3," + idOf(call) + ",{}]");
            call = socket.receive();
        }
        return idOf(call);
    }

    private void assertHeartbeatIsAnswered() throws IOException {
        socket.send("[2,'h','Heartbeat',null]");
        assertThat(socket.receive()).isEqualTo("[3,'h',{'currentTime':'2026-03-10T10:00:00Z'}]");
    }

    private static String idOf(String call) {
        return call.substring(3, call.indexOf(',', 3));
    }

    private static String heartbeatOf(int bytes) {
        String frame = "[2,'h','Heartbeat',{}]";
        return frame + " ".repeat(bytes - frame.length());
    }
}
