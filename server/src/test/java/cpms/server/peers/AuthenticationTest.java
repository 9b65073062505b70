package cpms.server.peers;

import static cpms.server.peers.Bench.await;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.consensus.Vote;
import cpms.core.peers.PeerMessage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AuthenticationTest {
    @RegisterExtension
    final Bench bench = new Bench();

    private Member north;
    private Member south;
    private Relay relay;

    @BeforeEach
    void putARelayBetweenTwoMembers() throws IOException {
        south = bench.member("south").start();
        relay = bench.relayTo(south);
        north = bench.member("north").dials("south", relay.port());
    }

    @Test
    void theSecretIsNeverOnTheWire() throws IOException {
        link();
        north.links.send("north", "south", Samples.estimate(1));
        await(() -> !south.messages.isEmpty());

        assertThat(String.join("", relay.seen)).contains("hello", "estimate").doesNotContain(Member.SECRET);
    }

    @Test
    void aWrongSecretIsToldOnlyANonceAndDisturbsNoLink() throws IOException {
        link();
        Relay own = bench.relayTo(south);
        Member impostor = bench.member("north").dials("south", own.port());
        impostor.secret = "a guess";
        impostor.start();

        await(() -> impostor.problem().contains("check group.secret"));
        assertThat(own.seen).as("request, response, challenge and hello").hasSize(4);
        assertThat(own.seen.get(2)).matches("\\{\"type\":\"challenge\",\"protocol\":1,\"nonce\":\"\\p{XDigit}{64}\"}");
        assertThat(south.changes).containsExactly("south-north up");
    }

    @Test
    void aRecordedHelloOpensNothing() throws IOException {
        link();
        byte[] recorded = relay.seen.get(3).getBytes(ISO_8859_1);
        relay.towardsListener = frame -> List.of(recorded);
        Member replayer = bench.member("north").dials("south", relay.port()).start();

        await(() -> replayer.problem().contains("check group.secret"));
        assertThat(south.changes).containsExactly("south-north up");
    }

    @Test
    void anAlteredFrameEndsTheLink() throws IOException {
        link();
        UnaryOperator<String> raise = frame -> frame.replace("1.0", "9.0");
        relay.towardsListener =
                frame -> List.of(raise.apply(new String(frame, ISO_8859_1)).getBytes(ISO_8859_1));

        assertThat(deliveredBeforeRejection(Samples.estimate(1, 1.0))).isEmpty();
    }

    @Test
    void aReplayedFrameCountsOnceAndEndsTheLink() throws IOException {
        link();
        relay.towardsListener = frame -> List.of(frame, frame);

        assertThat(deliveredBeforeRejection(Samples.estimate(1))).hasSize(1);
    }

    @Test
    void reorderedFramesEndTheLink() throws IOException {
        link();
        List<byte[]> held = new ArrayList<>();
        relay.towardsListener = frame -> {
            held.add(0, frame);
            return held.size() == 2 ? held : List.of();
        };

        assertThat(deliveredBeforeRejection(Samples.estimate(1), Samples.estimate(2)))
                .isEmpty();
    }

    @Test
    void malformedContentEndsThatLinkOnly() throws IOException {
        link();
        bench.member("west").dials("south", south.port).start();
        await(() -> south.changes.contains("south-west up"));

        north.links.send(
                "north", "south", new PeerMessage.Ballot(Samples.SLOT, new Vote.Estimate(1, List.of(Double.NaN))));

        await(() -> south.problem().contains("meansW must be a list of finite numbers"));
        assertThat(south.links.links()).map(PeerLinks.Link::up).containsExactly(false, true);
    }

    @Test
    void idleStrangersAreBoundedAndLockNobodyOut() throws IOException {
        Socket oldest = stranger();
        for (int i = 0; i < Network.MAX_STRANGERS; i++) {
            stranger();
        }

        await(() -> isHungUp(oldest));
        link();
        assertThat(south.changes).containsExactly("south-north up");
    }

    @Test
    void aStrangerHasLittleTime() throws IOException {
        Socket idle = stranger();
        assertThat(isHungUp(idle)).isFalse();

        bench.runTimeUntil(() -> isHungUp(idle));
    }

    @Test
    void aStrangerMaySendLittle() throws IOException {
        Socket talkative = stranger();
        assertThat(isHungUp(talkative)).isFalse();

        String unfinished = "POST / HTTP/1.1\r\nContent-Length: " + Network.MAX_HANDSHAKE_BYTES + "\r\n\r\n";
        talkative
                .getOutputStream()
                .write((unfinished + "x".repeat(Network.MAX_HANDSHAKE_BYTES - 1)).getBytes(ISO_8859_1));

        await(() -> isHungUp(talkative));
    }

    private void link() throws IOException {
        north.start();
        await(() -> north.isUp() && south.isUp());
    }

    private List<PeerMessage> deliveredBeforeRejection(PeerMessage... messages) {
        for (PeerMessage message : messages) {
            north.links.send("north", "south", message);
        }
        await(() -> south.problem().contains("failed authentication") && !north.isUp());
        return south.messages;
    }

    private Socket stranger() throws IOException {
        Socket socket = bench.keep(new Socket(InetAddress.getLoopbackAddress(), south.port));
        socket.setSoTimeout(1);
        return socket;
    }

    private static boolean isHungUp(Socket socket) throws IOException {
        try {
            return socket.getInputStream().read() < 0;
        } catch (SocketTimeoutException stillOpen) {
            return false;
        } catch (SocketException reset) {
            return true;
        }
    }
}
