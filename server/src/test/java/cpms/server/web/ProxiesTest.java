package cpms.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.config.settings.Network;
import io.netty.util.NetUtil;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProxiesTest {
    private final Proxies proxies =
            new Proxies(List.of(new Network(NetUtil.createInetAddressFromIpAddressString("192.0.2.0"), 24)));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            198.51.100.1 | 203.0.113.7                | 198.51.100.1
            192.0.2.1    | ''                         | 192.0.2.1
            192.0.2.1    | 203.0.113.7                | 203.0.113.7
            192.0.2.1    | 198.51.100.9, 203.0.113.7  | 203.0.113.7
            192.0.2.1    | 203.0.113.7, 192.0.2.2     | 203.0.113.7
            192.0.2.1    | 203.0.113.7:4711           | 203.0.113.7
            192.0.2.1    | [2001:db8::1]:4711         | 2001:db8:0:0:0:0:0:1
            192.0.2.1    | 203.0.113.7, unknown       | 192.0.2.1
            """)
    void theClientIsTheLastAddressThatATrustedProxyVouchesFor(String peer, String forwardedFor, String client) {
        assertThat(proxies.clientOf(peer, forwardedFor)).isEqualTo(client);
    }
}
