package cpms.server.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import cpms.db.embedded.EmbeddedServer;
import cpms.server.node.Pruner;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is exported, and what is kept, of a database that has been in use for years. */
class RecordsTest {

    private static EmbeddedServer database;
    private static Jdbi sql;
    private static Rig rig;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        database = EmbeddedServer.start(folder.resolve("data"));
        sql = Jdbi.create(database.url(), EmbeddedServer.USER, database.password());
        rig = new Rig(folder, """
                database: { url: "%s", user: %s, password: "%s" }
                retention: { readings: 10d, logs: 2d }
                sites: { north: { timezone: Europe/Oslo, limitKw: 10 } }
                """.formatted(database.url(), EmbeddedServer.USER, database.password()));
        sql.useHandle(handle -> handle.execute("""
                insert into session (site, charger, outlet, start_key, tag, started_at, stopped_at, energy_wh)
                select 'north', 'BAY-' || number % 2, 1, number, '=Bjørn, "B"', start, start + '30 minutes', 10000
                from generate_series(0, 2399) as number,
                     lateral (select timestamptz '2025-01-01T00:00+01:00' + number * interval '1 hour') as made (start)
                """));
    }

    @AfterAll
    static void stop() {
        rig.close();
        database.close();
    }

    @Test
    void exportHasEverySessionOnceOldestFirst() throws Exception {
        Rig.Reply reply = rig.get("/sessions.csv");

        assertThat(reply.header("Content-Type")).isEqualTo("text/csv; charset=utf-8");
        assertThat(reply.text()).startsWith("""
                \uFEFFid,site,charger,outlet,transactionId,tag,startedAt,stoppedAt,energyKwh\r
                1,north,BAY-0,1,1,"'=Bjørn, ""B\""",2025-01-01T00:00:00+01:00,2025-01-01T00:30:00+01:00,10\r
                """);
        assertThat(ids("")).isEqualTo(LongStream.rangeClosed(1, 2400).boxed().toList());
    }

    @Test
    void exportIsFilteredByChargerAndByStartInTheSitesZone() throws Exception {
        assertThat(ids("?from=2025-01-02&to=2025-01-02T04:00")).containsExactly(25L, 26L, 27L, 28L);
        assertThat(ids("?charger=BAY-1&to=2025-01-01T04:00%2B01:00")).containsExactly(2L, 4L);
        assertThat(ids("?charger=NONE")).isEmpty();
        assertThat(rig.get("/sessions.csv?from=yesterday").problem(400)).contains("give a date");
        assertThat(rig.get("/sessions.csv?from=2025-02-01&to=2025-01-01").problem(400))
                .contains("before from");
        assertThat(rig.send(rig.withoutToken("/api/v1/sessions.csv")).status()).isEqualTo(401);
    }

    @Test
    void readingsAndLogsEachLastAsLongAsIsSetAndSessionsStay() {
        sql.useHandle(handle -> handle.execute("""
                insert into reading (taken_at, received_at, register_wh, outlet, site, charger)
                select now(), now() - days * interval '1 day', number, days, 'north', 'A'
                from generate_series(1, 1500) as number, (values (9), (11)) as age (days);
                insert into command (charger, action, payload, sent_at)
                values ('A', 'Young', '{}', now() - interval '1 day'), ('A', 'Old', '{}', now() - interval '3 days')
                """));

        try (Pruner pruner = Pruner.start(rig.node, rig.time)) {
            await().atMost(Rig.PATIENCE)
                    .until(() -> column("select distinct outlet from reading").equals(List.of("9")));
        }

        assertThat(column("select action from command")).containsExactly("Young");
        assertThat(column("select count(*) from session")).containsExactly("2400");
    }

    private static List<Long> ids(String query) throws Exception {
        List<CSVRecord> rows = CSVFormat.RFC4180
                .parse(new StringReader(rig.get("/sessions.csv" + query).text()))
                .getRecords();
        return rows.stream().skip(1).map(row -> Long.valueOf(row.get(0))).toList();
    }

    private static List<String> column(String query) {
        return sql.withHandle(
                handle -> handle.createQuery(query).mapTo(String.class).list());
    }
}
