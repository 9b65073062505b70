package cpms.ocpp.rpc;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import cpms.core.time.SteppedTime;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RpcSessionTest {
    private static final Instant START = Instant.parse("2026-03-10T10:00:00Z");

    private final SteppedTime time = new SteppedTime(START);
    private final RpcClient client = new RpcClient(time);
    private final List<String> seen = new CopyOnWriteArrayList<>();
    private final CompletableFuture<JsonObject> slowAnswer = new CompletableFuture<>();
    private final CompletableFuture<RpcSession> serverSide = new CompletableFuture<>();
    private RpcServer server;

    @BeforeEach
    void listen() throws IOException {
        RpcServer.Gate gate = knock -> {
            if (!knock.id().equals("Bay 1+2")) {
                return CompletableFuture.failedFuture(new RefusedException(401, "unknown"));
            }
            return CompletableFuture.supplyAsync(() -> session -> {
                serverSide.complete(session);
                return recording("server");
            });
        };
        server = RpcServer.listen(
                Listener.plain(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0)), gate, time);
    }

    @AfterEach
    void leavesNoHold() throws InterruptedException {
        slowAnswer.complete(new JsonObject());
        client.close();
        server.close();
        time.advanceTo(time.now());
    }

    @Test
    void timeStandsStillThroughAChainOfCalls() throws InterruptedException {
        CompletableFuture<Instant> done = connect("Bay 1+2").thenCompose(session -> chain(session, 200));
        time.advanceTo(START.plusSeconds(3600));
        assertThat(done).isCompletedWithValue(START);
    }

    @Test
    void callThatTimesOutMakesWayForTheNext() throws InterruptedException {
        RpcSession session = connect("Bay 1+2").join();
        CompletableFuture<Answer> first = session.call("Slow", new JsonObject(), Duration.ofSeconds(5));
        CompletableFuture<Answer> second = session.call("Unknown", new JsonObject());
        await().until(() -> seen.contains("server Slow"));

        time.skip(Duration.ofSeconds(5));
        assertThat(first.join()).isEqualTo(Answer.Missing.TIMED_OUT);
        slowAnswer.complete(new JsonObject());
        time.advanceTo(time.now());
        assertThat(second).isCompletedWithValue(new Answer.Failure("NotImplemented", "no such action"));
    }

    @Test
    void noCallLeavesWhileAnAnswerIsOwed() throws InterruptedException {
        CompletableFuture<Boolean> answered =
                connect("Bay 1+2").join().call("Slow", new JsonObject()).thenApply(answer -> seen.add("answer"));
        await().until(() -> seen.contains("server Slow"));
        CompletableFuture<Answer> call = serverSide.join().call("Echo", new JsonObject());
        serverSide.join().lane().execute(() -> slowAnswer.complete(new JsonObject()));

        time.advanceTo(time.now());
        assertThat(List.of(answered, call)).allMatch(CompletableFuture::isDone);
        assertThat(seen).containsExactly("server Slow", "answer", "client Echo");
    }

    @Test
    void closingTellsWrittenCallsFromUnwrittenOnes() {
        RpcSession session = connect("Bay 1+2").join();
        CompletableFuture<Answer> written = session.call("Slow", new JsonObject());
        CompletableFuture<Answer> queued = session.call("Echo", new JsonObject());
        session.close();

        assertThat(written.join()).isEqualTo(Answer.Missing.DISCONNECTED);
        assertThat(queued.join()).isEqualTo(Answer.Missing.NOT_SENT);
        assertThat(session.call("Echo", new JsonObject()).join()).isEqualTo(Answer.Missing.NOT_SENT);
    }

    @Test
    void timeWaitsUntilBothEndsHaveSeenTheClose() throws InterruptedException {
        connect("Bay 1+2").join().close();
        time.advanceTo(time.now());
        assertThat(seen).containsExactly("client closed", "server closed");
    }

    @Test
    void refusalCarriesItsStatus() {
        assertThat(connect("stranger")
                        .handle((session, failure) -> ((RefusedException) failure).status())
                        .join())
                .isEqualTo(401);
    }

    @Test
    void connectingFailsWhenNobodyListens() {
        server.close();
        assertThatThrownBy(() -> connect("Bay 1+2").join()).hasCauseInstanceOf(IOException.class);
    }

    private CompletableFuture<RpcSession> connect(String id) {
        URI backend = URI.create("ws://127.0.0.1:" + server.port() + "/ocpp");
        return client.connect(backend, id, "secret", OcppVersion.V201, recording("client"));
    }

    private CompletableFuture<Instant> chain(RpcSession session, int calls) {
        return calls == 0
                ? completedFuture(time.now())
                : session.call("Echo", new JsonObject()).thenCompose(answer -> chain(session, calls - 1));
    }

    private RpcHandler recording(String end) {
        return new RpcHandler() {
            @Override
            public CompletableFuture<JsonObject> handle(String action, JsonObject payload) {
                seen.add(end + " " + action);
                return switch (action) {
                    case "Echo" -> completedFuture(payload);
                    case "Slow" -> slowAnswer;
                    default -> throw new RpcException(ErrorCode.NOT_IMPLEMENTED, "no such action");
                };
            }

            @Override
            public void closed() {
                seen.add(end + " closed");
            }
        };
    }
}
