package cpms.server.console.chargers;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.UnknownHostException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EndpointTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            0.0.0.0,   false, depot.example, ws://depot.example:8887/ocpp,
            0.0.0.0,   true,  depot.example, wss://depot.example:8887/ocpp,
            ::,        false, [2001:db8::1], ws://[2001:db8::1]:8887/ocpp,
            0.0.0.0,   false, 127.0.0.1,     ws://127.0.0.1:8887/ocpp,     only on the machine
            0.0.0.0,   false, [::1],         ws://[::1]:8887/ocpp,         only on the machine
            0.0.0.0,   false, 0.0.0.0,       ws://localhost:8887/ocpp,     only on the machine
            192.0.2.7, false, localhost,     ws://192.0.2.7:8887/ocpp,
            192.0.2.7, true,  depot.example, wss://192.0.2.7:8887/ocpp,    the certificate
            ::1,       false, depot.example, ws://[::1]:8887/ocpp,         listen.ocpp
            """)
    void theUrlIsOneThatAChargerCanDialOrSaysWhyNot(
            String listening, boolean hasTls, String consoleHost, String base, String caveat)
            throws UnknownHostException {
        Endpoint endpoint = Endpoint.of(InetAddress.getByName(listening), 8887, hasTls, consoleHost);

        assertThat(endpoint.url("Bay 1?")).isEqualTo(base + "/Bay%201%3F");
        if (caveat == null) {
            assertThat(endpoint.caveat()).isEmpty();
        } else {
            assertThat(endpoint.caveat()).contains(caveat);
        }
    }
}
