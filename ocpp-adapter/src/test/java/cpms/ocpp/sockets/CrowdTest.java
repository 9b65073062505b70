package cpms.ocpp.sockets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrowdTest {
    private final List<String> lost = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({"OLDEST, a1 a2", "NEWEST, a3 a2"})
    void theBusiestHostLosesItsPlacesFirst(Crowd.Loser loser, String expected) throws IOException {
        Crowd crowd = new Crowd(3, loser);

        join(crowd, "192.0.2.2", "b");
        for (String name : List.of("a1", "a2", "a3")) {
            join(crowd, "192.0.2.1", name);
        }
        join(crowd, "192.0.2.3", "c");

        assertThat(lost).containsExactly(expected.split(" "));
    }

    @Test
    void aWholeIpv6NetworkIsOneHost() throws IOException {
        Crowd crowd = new Crowd(2, Crowd.Loser.OLDEST);

        join(crowd, "2001:db8:0:2::1", "other");
        join(crowd, "2001:db8:0:1::1", "first");
        join(crowd, "2001:db8:0:1::2", "second");

        assertThat(lost).containsExactly("first");
    }

    @Test
    void leavingTwiceFreesOnePlace() throws IOException {
        Crowd crowd = new Crowd(1, Crowd.Loser.OLDEST);
        Runnable leave = join(crowd, "192.0.2.1", "gone");
        leave.run();
        leave.run();

        join(crowd, "192.0.2.1", "first");
        join(crowd, "192.0.2.1", "second");

        assertThat(lost).containsExactly("first");
    }

    private Runnable join(Crowd crowd, String address, String name) throws IOException {
        return crowd.join(InetAddress.getByName(address), () -> lost.add(name));
    }
}
