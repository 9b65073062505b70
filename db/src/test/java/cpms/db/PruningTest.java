package cpms.db;

import static cpms.db.Examples.NOON;
import static org.assertj.core.api.Assertions.assertThat;

import cpms.db.access.AuditLog;
import cpms.db.chargers.OperationLog;
import cpms.db.chargers.Reservation;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.Test;

class PruningTest extends OpenDatabase {

    @Test
    void oldReadingsGoInSmallRuns() {
        addReadings(2500, "2025-01-01");
        addReadings(3, "2025-02-20");
        Instant month = NOON.minus(Duration.ofDays(30));

        assertThat(database.pruning().run(month, NOON)).isTrue();
        assertThat(count("reading")).isEqualTo(1503);
        assertThat(database.pruning().run(month, NOON)).isTrue();
        assertThat(database.pruning().run(month, NOON)).isFalse();
        assertThat(count("reading")).isEqualTo(3);
    }

    @Test
    void oldLogsGoAndSessionsAndOpenAlertsStay() {
        north.open(Examples.start("A", "first")).join();
        database.calls(lease("north")).calling("A", "Reset", "{}").join();
        OperationLog log = database.operations(lease("north"));
        log.notice("A", Reservation.State.USED, "Tamper", null, null, NOON).join();
        log.reserve("A", 1, "ENDED", NOON).join();
        log.reserve("A", 1, "OPEN", NOON.plusSeconds(60)).join();
        server.execute("""
                insert into decision (session_id, made_at, slot_start, slot_end, score, reason)
                values (1, '2025-01-01', '2025-01-01', '2025-01-02', 1, 'RANKED');
                insert into alert (site, kind, subject, message, opened_at, closed_at)
                values ('north', 'CLOCK_OFF', 'closed', '', '2020-01-01', '2020-01-02'),
                       ('north', 'CLOCK_OFF', 'open', '', '2020-01-01', null)
                """);

        database.pruning().run(NOON, NOON);
        assertThat(Stream.of("command", "notice").map(this::count)).containsOnly(1);
        database.pruning().run(NOON, NOON.plusSeconds(1));

        assertThat(Stream.of("command", "notice", "decision").map(this::count)).containsOnly(0);
        assertThat(server.column("select subject from alert")).containsExactly("open");
        assertThat(server.column("select tag from reservation")).containsExactly("OPEN");
        assertThat(count("session")).isOne();
    }

    @Test
    void loansAndAgreementsAgeFromTheEndOfTheirSlot() {
        server.execute("""
                insert into loan values ('north', '2025-01-01', '2025-01-02', 'north', 1, 'south', 1000, 9000),
                                        ('north', '2025-01-01', '2025-04-01', 'north', 2, 'south', 2000, 9000);
                insert into agreement select site, slot_start, slot_end, 9000, 9000, amount_w, 2 from loan
                """);

        database.pruning().run(NOON, NOON);

        assertThat(database.recall("north", List.of()).loans()).hasSize(1);
        assertThat(server.column("select amount_w from loan")).containsExactly("2000");
        assertThat(server.column("select part_w from agreement")).containsExactly("2000");
    }

    @Test
    void anUnmatchedStopLastsAsLongAsReadings() {
        server.execute("insert into unmatched_stop values ('A', 'old', '2025-01-01'), ('A', 'young', '2025-02-20')");

        database.pruning().run(NOON.minus(Duration.ofDays(30)), NOON);

        assertThat(server.column("select transaction_id from unmatched_stop")).containsExactly("young");
    }

    @Test
    void theAuditTrailOutlastsTheLogsByAYear() {
        for (int days : List.of(364, 366)) {
            Instant at = NOON.minus(Duration.ofDays(days));
            database.audit().add(new AuditLog.Deed(at, "ann", "::1", days + " days ago", "/", null, null, 200, null));
        }

        database.pruning().run(NOON, NOON);

        assertThat(server.column("select action from audit")).containsExactly("364 days ago");
    }

    @Test
    void rowThatAWriterHoldsIsPassedOver() {
        addReadings(2, "2025-01-01");
        try (Handle writer = server.jdbi().open()) {
            writer.begin().execute("update reading set power_w = 1 where register_wh = 1");

            database.pruning().run(NOON, NOON);
            writer.commit();
        }

        assertThat(server.column("select register_wh from reading")).containsExactly("1");
    }

    private void addReadings(int count, String day) {
        server.execute("""
                insert into reading (taken_at, received_at, register_wh, outlet, site, charger)
                select '%1$s', '%1$s', number, 1, 'north', 'A' from generate_series(1, %2$d) as number
                """.formatted(day, count));
    }

    private int count(String table) {
        return Integer.parseInt(server.column("select count(*) from " + table).get(0));
    }
}
