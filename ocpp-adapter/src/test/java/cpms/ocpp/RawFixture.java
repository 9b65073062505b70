package cpms.ocpp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cpms.ocpp.rpc.OcppVersion;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.AfterEach;

/** A charger whose frames a test writes by hand, with single quotes for double ones. */
abstract class RawFixture extends ServerFixture {
    private RawSocket socket;
    private int calls;

    @AfterEach
    void hangUp() throws IOException {
        socket.close();
    }

    void open(OcppVersion version) throws IOException {
        socket = new RawSocket(server.port());
        socket.handshake(
                "/ocpp/" + ID,
                RawSocket.basic(ID, RecordingBackend.PASSWORD.getBytes(UTF_8)),
                "Sec-WebSocket-Protocol: " + version.subprotocol());
    }

    /** Sends a frame that must get a result, and returns that. */
    String say(String frame) throws IOException {
        socket.send(frame);
        String answer = socket.receive();
        while (answer.startsWith("[2,")) {
            // The calls of the set-up, which follows a boot, go unanswered.
            answer = socket.receive();
        }
        assertThat(answer).startsWith("[3,");
        return answer;
    }

    /** In the payload, {@code @9:30} is that time today. */
    String call(String action, String payload) throws IOException {
        String dated = payload.replaceAll("@(\\d):", "@0$1:").replaceAll("@(\\d\\d:\\d\\d)", "'2026-03-10T$1:00Z'");
        return say("[2,'%d','%s',%s]".formatted(++calls, action, dated));
    }

    static Instant minutesAgo(long minutes) {
        return START.minus(Duration.ofMinutes(minutes));
    }
}
