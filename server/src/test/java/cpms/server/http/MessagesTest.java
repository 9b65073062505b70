package cpms.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Path;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MessagesTest {
    private static final String SITE = """
            sites:
              depot:
                limitKw: 10
                chargers:
                  - { id: A, kw: 3.3, password: "${PASSWORD}" }
            """;

    @Test
    void framesAndRepairsAreShownAndOutliveTheProcess(@TempDir Path folder) throws Exception {
        String frame =
                "[2,\"m\",\"StatusNotification\",{\"connectorId\":\"0\",\"status\":\"Faulted\",\"errorCode\":\"E9\",}]";
        try (Rig rig = new Rig(folder, SITE)) {
            WebSocket socket = HttpClient.newHttpClient()
                    .newWebSocketBuilder()
                    .header(
                            "Authorization",
                            "Basic " + Base64.getEncoder().encodeToString(("A:" + Rig.PASSWORD).getBytes(UTF_8)))
                    .buildAsync(
                            URI.create("ws://127.0.0.1:" + rig.node.ocppPort() + "/ocpp/A"),
                            new WebSocket.Listener() {})
                    .join();
            socket.sendText(frame, true).join();
            await().atMost(Rig.PATIENCE)
                    .until(() -> rig.get("/messages?charger=A").text().contains("[3,"));

            assertThat(rig.get("/chargers").json().at("/items/0/fault").asText())
                    .isEqualTo("E9");
            socket.abort();
        }
        try (Rig rig = new Rig(folder, SITE)) {
            JsonNode log = rig.get("/messages?charger=A").json().get("items");

            assertThat(log)
                    .map(item -> item.get("direction").asText() + " "
                            + item.get("frame").asText() + item.get("repairs"))
                    .contains("in " + frame + "[\"json\",\"type\"]", "out [3,\"m\",{}][]");
            assertThat(rig.get("/chargers").json().at("/items/0/repairs")).hasToString("{\"json\":1,\"type\":1}");
        }
    }
}
