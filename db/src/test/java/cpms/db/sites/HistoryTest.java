package cpms.db.sites;

import static cpms.db.Examples.NOON;
import static cpms.db.Examples.SLOT;
import static cpms.db.Examples.start;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cpms.core.chargers.Sample;
import cpms.core.effects.Fact;
import cpms.core.effects.Reason;
import cpms.core.sessions.Session;
import cpms.db.OpenDatabase;
import cpms.db.sql.StoredPage;
import cpms.db.writes.Transaction;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HistoryTest extends OpenDatabase {
    @Test
    void sessionsArePagedNewestFirst() {
        for (int i = 1; i <= 5; i++) {
            north.open(start(i == 3 ? "B" : "A", "key" + i)).join();
        }
        History history = database.history();

        StoredPage<History.StoredSession> first = history.sessions().page(SessionFilter.ALL.atCharger("A"), null, 2);
        StoredPage<History.StoredSession> last =
                history.sessions().page(SessionFilter.ALL.atCharger("A"), first.next(), 2);
        assertThat(first.items()).extracting(stored -> stored.session().id()).containsExactly(5L, 4L);
        assertThat(last.items()).extracting(stored -> stored.session().id()).containsExactly(2L, 1L);
        assertThat(last.next()).isNull();
        assertThat(history.sessions().page(SessionFilter.ALL, null, 10).items()).hasSize(5);
        assertThat(history.session(3).orElseThrow().site()).isEqualTo("north");
        assertThat(history.session(Long.MAX_VALUE)).isEmpty();
        assertThatThrownBy(() -> history.sessions().page(SessionFilter.ALL, null, 0))
                .hasMessageContaining("between 1 and 1000");
    }

    @Test
    void sessionsThatWereReportedLateArePagedByTheirStart() {
        Stream.of("1", "2", "3", "4").forEach(key -> north.open(start("A", key)).join());
        server.execute("update session set started_at = started_at - interval '1 day' where id in (2, 4)");
        SessionHistory sessions = database.history().sessions();

        StoredPage<History.StoredSession> first = sessions.pageByStart(SessionFilter.ALL, null, 3);

        assertThat(first.items()).extracting(stored -> stored.session().id()).containsExactly(3L, 1L, 4L);
        assertThat(sessions.pageByStart(SessionFilter.ALL, first.next(), 3).items())
                .extracting(stored -> stored.session().id())
                .containsExactly(2L);
    }

    @Test
    void aChargerIsFoundByItsWholeIdInAnyCaseAndOtherwiseByAPart() {
        Stream.of("BAY-1", "BAY-10", "TWIN")
                .forEach(id -> north.open(start(id, id)).join());

        assertThat(chargersAt("bay-1")).containsExactly("BAY-1");
        assertThat(chargersAt("bay")).containsExactly("BAY-10", "BAY-1");
        assertThat(chargersAt("twin/1")).containsExactly("TWIN");
        assertThat(chargersAt("TWIN/2")).isEmpty();
        assertThat(chargersAt("%")).isEmpty();
    }

    private Stream<String> chargersAt(String text) {
        SessionFilter filter = new SessionFilter(null, null, text, null, null, null, null, Map.of());
        return database.history().sessions().page(filter, null, 10).items().stream()
                .map(stored -> stored.session().outlet().charger());
    }

    @Test
    void totalsAreGivenUpToABound() {
        Stream.of(start("A", "1"), start("A", "2"), start("B", "3"))
                .forEach(start -> north.open(start).join());
        server.execute("update session set energy_wh = 1000 * id");
        SessionHistory sessions = database.history().sessions();

        assertThat(sessions.totals(SessionFilter.ALL.atCharger("A"), 2)).contains(new SessionHistory.Totals(2, 3000));
        assertThat(sessions.totals(SessionFilter.ALL, 2)).isEmpty();
    }

    @Test
    void aReadingUpdatesItsSessionWithoutWritingToAnyIndex() {
        Session session = north.open(start("A", "key")).join();
        Session read = session.after(new Sample(NOON.plusSeconds(60), 1100L, 6000L));

        try (Transaction transaction = new Transaction(server.jdbi())) {
            SessionRows.update(transaction, read);
            transaction.flush();

            String statistics = "select * from pg_stat_xact_user_tables where relid = 'session'::regclass";
            assertThat(transaction.query(row -> row.number("n_tup_hot_upd"), statistics))
                    .containsExactly(1L);
        }
    }

    @Test
    void callIsPendingUntilAnswered() {
        long id = database.calls(lease("north")).calling("A", "Reset", "{}").join();
        assertThat(database.history().calls("A", null, 1).items())
                .containsExactly(new History.Call(id, "A", "Reset", "{}", "Pending", null, NOON, null));

        server.time.skip(Duration.ofSeconds(1));
        database.calls(lease("north")).answered(id, "Accepted", "[1]").join();
        assertThat(database.history().calls(null, null, 1).items())
                .containsExactly(
                        new History.Call(id, "A", "Reset", "{}", "Accepted", "[1]", NOON, NOON.plusSeconds(1)));
    }

    @Test
    void anyAnswerIsStoredAsJsonThatMeansTheSame() {
        String padding = "x".repeat(1 << 20);
        long id = database.calls(lease("north"))
                .calling("A", "DataTransfer", "not json")
                .join();
        database.calls(lease("north"))
                .answered(id, "Accepted", "[\"\\u0000 \0 \uD800" + padding + "\"]")
                .join();
        assertThat(database.history().calls("A", null, 1).items().get(0).responseJson())
                .isEqualTo("[\"\\u0000 \\u0000 \\ud800" + padding + "\"]");
    }

    @Test
    void decisionsAddUpAndARepeatCountsOnce() {
        Fact.Decision waiting = new Fact.Decision(SLOT, NOON, 1, 0.1, Reason.WAITING);
        Fact.Decision ranked = new Fact.Decision(SLOT, NOON, 1, 0.1, Reason.RANKED);
        north.append(List.of(waiting, ranked, waiting, new Fact.Decision(SLOT, NOON, 2, 1, Reason.RANKED)))
                .join();
        assertThat(database.history().decisions(1, 10)).containsExactly(ranked, waiting);
    }
}
