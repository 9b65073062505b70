package cpms.db.sites;

import static cpms.db.Examples.NOON;
import static cpms.db.Examples.start;
import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.chargers.OutletId;
import cpms.core.chargers.Sample;
import cpms.core.effects.Fact;
import cpms.core.sessions.Meter;
import cpms.core.sessions.Session;
import cpms.core.sessions.SessionStart;
import cpms.db.OpenDatabase;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Transactions that are seen running. */
class TakeUpTest extends OpenDatabase {
    private static final Instant LATER = NOON.plusSeconds(600);

    @Test
    void unknownOneGetsOneSessionUnderTheChargersId() {
        Session taken = takeUp("4242", NOON).orElseThrow();

        assertThat(taken.transactionId()).isEqualTo("4242");
        assertThat(taken.meter()).isEqualTo(Meter.startingAt(null));
        assertThat(takeUp("4242", LATER)).contains(taken);
        assertThat(database.recall("north", List.of("A")).sessions()).containsExactly(taken);
    }

    @Test
    void oneThatHasStoppedStaysStopped() {
        Session stopped = north.open(start("A", "1")).join().stopped(NOON.plusSeconds(1), null);
        north.stopping("A", stopped.transactionId()).join();
        north.append(List.of(new Fact.SessionState(stopped))).join();

        assertThat(takeUp(stopped.transactionId(), LATER)).contains(stopped);
        assertThat(server.column("select charger from unmatched_stop")).isEmpty();
    }

    @Test
    void oneWhoseStopCameFirstGetsNoSession() {
        north.stopping("A", "4242").join();
        north.stopping("A", "4242").join();

        assertThat(takeUp("4242", LATER)).isEmpty();
        assertThat(takeUp("4243", LATER)).isPresent();
    }

    @Test
    void oldReadingDoesNotDisplaceTheCarThatIsThereButANewOneDoes() {
        Session open = north.open(start("A", "1")).join().after(new Sample(NOON.plusSeconds(60), 1100L, null));
        north.append(List.of(new Fact.SessionState(open))).join();

        assertThat(takeUp("4242", NOON.minusSeconds(1))).isEmpty();
        assertThat(takeUp("4242", NOON.plusSeconds(30))).isEmpty();
        assertThat(takeUp("4242", LATER)).isPresent();
    }

    @Test
    void idOfAnotherChargersSessionIsUnknownHere() {
        Session other = north.open(start("B", "1")).join();

        assertThat(takeUp(other.transactionId(), LATER).orElseThrow().id()).isGreaterThan(other.id());
    }

    @Test
    void idThatIsUsedAgainBeginsASecondSessionButARepeatedStartDoesNot() {
        Session first = begin("7", NOON).stopped(NOON.plusSeconds(60), null);
        north.append(List.of(new Fact.SessionState(first))).join();

        Session second = begin("7", LATER);

        assertThat(second.id()).isGreaterThan(first.id());
        assertThat(begin("7", NOON)).isEqualTo(first);
        assertThat(begin("7", LATER.plusSeconds(5))).isEqualTo(second);
        assertThat(takeUp("7", LATER.plusSeconds(60))).contains(second);
    }

    @Test
    void lateStartOfOneThatWasSeenRunningFindsItsSession() {
        Session taken = takeUp("7", LATER).orElseThrow().stopped(LATER.plusSeconds(60), null);
        north.append(List.of(new Fact.SessionState(taken))).join();

        assertThat(begin("7", NOON)).isEqualTo(taken);
        assertThat(begin("7", LATER.plusSeconds(120)).id()).isGreaterThan(taken.id());
    }

    private Optional<Session> takeUp(String id, Instant at) {
        return north.takeUp(new SessionStart(new OutletId("A", 1), "A " + id, id, null, at, null))
                .join();
    }

    private Session begin(String id, Instant at) {
        return north.open(new SessionStart(new OutletId("A", 1), "A " + id + " " + at, id, null, at, null))
                .join();
    }
}
