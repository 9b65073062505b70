package cpms.ocpp;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.chargers.Command;
import cpms.core.chargers.Outcome;
import cpms.core.time.SteppedTime;
import cpms.ocpp.rpc.Listener;
import cpms.ocpp.rpc.OcppVersion;
import cpms.ocpp.rpc.RpcClient;
import cpms.ocpp.rpc.RpcSession;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A server on loopback in stepped time. Every test also shows that it leaves no hold on time. */
abstract class ServerFixture {
    static final Instant START = Instant.parse("2026-03-10T10:00:00Z");
    static final String ID = "BAY-01";

    final SteppedTime time = new SteppedTime(START);
    final RecordingBackend backend = new RecordingBackend();
    final ScriptedCharger charger = new ScriptedCharger();
    final RpcClient client = new RpcClient(time);
    OcppServer server;

    @BeforeEach
    void listen() throws IOException {
        server = OcppServer.listen(
                Listener.plain(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0)), backend, time);
    }

    @AfterEach
    void closeAndFindNoHold() {
        client.close();
        server.close();
        settle();
    }

    CompletableFuture<RpcSession> dial(String id, String password, OcppVersion version, ScriptedCharger handler) {
        return client.connect(URI.create("ws://127.0.0.1:" + server.port() + "/ocpp"), id, password, version, handler);
    }

    void connect(ScriptedCharger which, OcppVersion version) {
        which.session = dial(ID, RecordingBackend.PASSWORD, version, which).join();
        settle();
    }

    /** Connects and boots the charger, and forgets all that was said meanwhile. */
    void ready(OcppVersion version) {
        connect(charger, version);
        charger.boot();
        settle();
        List.of(charger.received, backend.reports, backend.calls, backend.outcomes)
                .forEach(List::clear);
    }

    Outcome send(Command command) {
        CompletableFuture<Outcome> outcome = server.send(ID, command);
        settle();
        assertThat(outcome).isDone();
        return outcome.join();
    }

    void settle() {
        advance(Duration.ZERO);
    }

    void advance(Duration duration) {
        try {
            time.advanceTo(time.now().plus(duration));
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
