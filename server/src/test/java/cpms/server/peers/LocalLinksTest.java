package cpms.server.peers;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.peers.PeerMessage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LocalLinksTest {
    @RegisterExtension
    final Bench bench = new Bench();

    private Member all;

    @BeforeEach
    void runTheWholeGroupInOneProcess() throws IOException {
        all = bench.member("north", "south", "west");
        all.secret = "";
    }

    @Test
    void areUpAtOnceAndNeedNoPort() throws IOException {
        bench.keep(new ServerSocket(all.port, 1, InetAddress.getLoopbackAddress()));
        all.start();

        assertThat(all.changes).containsExactly("north-south up", "south-north up", "south-west up", "west-south up");
        assertThat(all.links.links()).hasSize(4).allMatch(link -> link.up() && link.problem() == null);
    }

    @Test
    void carryTheSameObjectToNeighboursOnly() throws IOException {
        PeerMessage message = Samples.estimate(1);
        all.start().links.send("north", "west", Samples.estimate(0));
        all.links.send("north", "south", message);

        assertThat(all.messages).singleElement().isSameAs(message);
    }

    @Test
    void restartIsToldAtBothEndsBeforeAnyAnswerToIt() throws IOException {
        all.start().changes.clear();
        List<Integer> receivedAtChange = new ArrayList<>();
        all.onChange = () -> {
            all.links.send("north", "south", Samples.estimate(1));
            receivedAtChange.add(all.messages.size());
        };

        all.links.restart("north");

        assertThat(all.changes)
                .containsExactly("north-south down", "south-north down", "north-south up", "south-north up");
        assertThat(receivedAtChange).containsOnly(0);
        assertThat(all.messages).isNotEmpty();
    }

    @Test
    void outliveAFailingListener() throws IOException {
        all.onChange = () -> {
            throw new IllegalStateException("a listener's bug, on purpose");
        };
        all.start().links.send("north", "south", Samples.estimate(1));

        assertThat(all.messages).hasSize(1);
    }
}
