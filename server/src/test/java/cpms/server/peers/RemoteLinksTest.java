package cpms.server.peers;

import static cpms.server.peers.Bench.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import cpms.core.peers.PeerMessage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RemoteLinksTest {
    @RegisterExtension
    final Bench bench = new Bench();

    private Member north;
    private Member south;

    @BeforeEach
    void prepareMembers() throws IOException {
        north = bench.member("north");
        south = bench.member("south");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void carryEveryTypeBothWaysInOrderWhicheverEndDials(boolean northDials) throws IOException {
        startOneWay(northDials);
        awaitBothUp();
        List<PeerMessage> messages = new ArrayList<>(Samples.EVERY_TYPE);
        IntStream.range(0, 500).forEach(step -> messages.add(Samples.estimate(step, step / 3.0)));

        for (PeerMessage message : messages) {
            north.links.send("north", "south", message);
            south.links.send("south", "north", message);
        }

        await(() -> north.messages.equals(messages) && south.messages.equals(messages));
        assertThat(north.links.links()).containsExactly(new PeerLinks.Link("north", "south", true, null));
    }

    @Test
    void carryTheLongestLimitProfileAndDropWhatIsLonger() throws IOException {
        startOneWay(true);
        awaitBothUp();
        PeerMessage longest = Samples.longestLimit();

        north.links.send("north", "south", Samples.padded(Seal.MAX_MESSAGE_BYTES));
        north.links.send("north", "south", longest);

        await(() -> south.messages.contains(longest));
        assertThat(south.messages.size()).isOne();
    }

    @Test
    void urlsAreTriedInTurnUntilOneLeadsToTheProcessThatRunsTheMember() throws IOException {
        Member silent = bench.member("south");
        Member runsAnother = bench.member("west").start();
        south.start();
        north.dials("south", silent.port)
                .dials("south", runsAnother.port)
                .dials("south", south.port)
                .start();

        bench.runTimeUntil(() -> north.isUp() && south.isUp());
        assertThat(runsAnother.changes).isEmpty();
    }

    @Test
    void processThatMayNoLongerSendHangsUpInstead() throws IOException {
        startOneWay(true);
        awaitBothUp();

        north.maySend = false;
        north.links.send("north", "south", Samples.estimate(1));

        await(() -> !south.isUp());
        assertThat(south.messages).isEmpty();
    }

    @Test
    void membersMayShareOneUrl() throws IOException {
        Member ends = bench.member("north", "west").start();
        south.dials("north", ends.port).dials("west", ends.port).start();

        await(() -> ends.changes.size() == 2);
        assertThat(ends.changes).containsOnly("north-south up", "west-south up");
    }

    @Test
    void twoConnectionsMadeAtOnceLeaveOneLinkThatNeverFlaps() throws IOException {
        CountDownLatch bothListen = new CountDownLatch(1);
        Relay toSouth = bench.keep(new Relay(south.port, bothListen));
        Relay toNorth = bench.keep(new Relay(north.port, bothListen));
        north.dials("south", toSouth.port()).start();
        south.dials("north", toNorth.port()).start();

        bothListen.countDown();

        await(() -> toSouth.count("another connection") + toNorth.count("another connection") == 1);
        awaitBothUp();
        north.links.send("north", "south", Samples.estimate(1));
        await(() -> !south.messages.isEmpty());
        assertThat(north.changes).containsExactly("north-south up");
        assertThat(south.changes).containsExactly("south-north up");
    }

    @Test
    void dialUntilTheNeighbourStartsAndAgainWhenItHasStopped() throws IOException {
        north.dials("south", south.port).start();
        await(() -> north.problem().contains("cannot reach ws://127.0.0.1:" + south.port));
        north.links.send("north", "south", Samples.estimate(1));

        south.start();
        bench.runTimeUntil(north::isUp);
        south.close();
        await(() -> !north.isUp());
        south.start();
        bench.runTimeUntil(north::isUp);

        north.links.send("north", "south", Samples.estimate(2));
        await(() -> !south.messages.isEmpty());
        assertThat(south.messages).containsExactly(Samples.estimate(2));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aRestartedProcessReplacesItsStaleLinkAtOnce(boolean northRestarts) throws IOException {
        Member survivor = northRestarts ? south : north;
        Member restarted = northRestarts ? north : south;
        Relay relay = bench.relayTo(survivor.start());
        restarted.dials(northRestarts ? "south" : "north", relay.port()).start();
        awaitBothUp();

        relay.stall();
        restarted.close();
        restarted.start();

        await(() -> survivor.changes.size() == 3);
        assertThat(survivor.isUp()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aReplacedAgentIsToldAsDownAndUpAtBothEnds(boolean northDials) throws IOException {
        startOneWay(northDials);
        awaitBothUp();

        north.links.restart("north");

        bench.runTimeUntil(() -> north.changes.size() >= 3 && south.changes.size() >= 3);
        assertThat(north.changes).startsWith("north-south up", "north-south down", "north-south up");
        assertThat(south.changes).startsWith("south-north up", "south-north down", "south-north up");
    }

    @Test
    void pingsKeepAnIdleLinkUp() throws IOException {
        Relay relay = linkThroughRelay();
        for (int beat = 1; beat <= 2 * Connection.MAX_QUIET_BEATS; beat++) {
            int pings = 2 * beat;
            bench.skip(Connection.BEAT);
            await(() -> relay.count("\"ping\"") == pings);
        }
        assertThat(north.changes).containsExactly("north-south up");
    }

    @Test
    void silenceEndsALink() throws IOException {
        linkThroughRelay().towardsListener = frame -> List.of();

        bench.runTimeUntil(() -> south.problem().contains("nothing was heard for 5 s"));
        await(() -> !south.isUp());
        assertThat(south.changes).containsExactly("south-north up", "south-north down");
    }

    @Test
    void aSlowReaderIsCutOff() throws IOException {
        linkThroughRelay().stall();
        PeerMessage large = Samples.padded(1 << 20);

        await(() -> {
            north.links.send("north", "south", large);
            return !north.isUp();
        });

        assertThat(north.problem()).contains("reads too slowly");
    }

    @Test
    void differentSettingsKeepTheLinkDown() throws IOException {
        south.limitW++;
        startOneWay(true);

        awaitProblemAtBothEnds("settings differ");
        assertThat(north.changes).isEmpty();
        assertThat(south.changes).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {-5001, 5001})
    void aClockOffByMoreThanAThirdOfSettleKeepsTheLinkDown(int errorMs) throws IOException {
        south.clockError = Duration.ofMillis(errorMs);
        startOneWay(true);

        awaitProblemAtBothEnds("the clock of " + (errorMs > 0 ? "south" : "north") + " is at least 5001 ms ahead");
        assertThat(north.changes).isEmpty();
        assertThat(south.changes).isEmpty();
    }

    @Test
    void aClockThatJumpsTakesTheLinkDownUntilItIsMended() throws IOException {
        south.clockError = Duration.ofSeconds(5);
        startOneWay(true);
        awaitBothUp();

        south.clockError = Duration.ofHours(1);
        bench.runTimeUntil(() -> north.problem().contains("the clock of south"));
        south.clockError = Duration.ZERO;
        bench.runTimeUntil(north::isUp);

        assertThat(north.changes).startsWith("north-south up", "north-south down", "north-south up");
    }

    @Test
    void aUrlThatLeadsToTheWrongMemberIsExplained() throws IOException {
        Member west = bench.member("west").start();
        north.dials("south", west.port).start();

        await(() -> north.problem().contains("check the url and the links"));
        assertThat(west.changes).isEmpty();
    }

    @Test
    void aPortInUseIsExplained() throws IOException {
        bench.keep(new ServerSocket(north.port, 1, InetAddress.getLoopbackAddress()));

        assertThatIOException().isThrownBy(north::start).withMessageContaining("listen.peers");
    }

    private void startOneWay(boolean northDials) throws IOException {
        if (northDials) {
            north.dials("south", south.start().port).start();
        } else {
            south.dials("north", north.start().port).start();
        }
    }

    private Relay linkThroughRelay() throws IOException {
        Relay relay = bench.relayTo(south.start());
        north.dials("south", relay.port()).start();
        awaitBothUp();
        return relay;
    }

    private void awaitBothUp() {
        await(() -> north.isUp() && south.isUp());
    }

    private void awaitProblemAtBothEnds(String words) {
        await(() -> north.problem().contains(words) && south.problem().contains(words));
    }
}
