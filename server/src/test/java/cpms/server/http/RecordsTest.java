package cpms.server.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.server.database.TestDatabase;
import cpms.server.node.Pruner;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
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

    private static Jdbi sql;
    private static Rig rig;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        sql = TestDatabase.of(folder).jdbi();
        rig = new Rig(folder, """
                retention: { readings: 10d, logs: 2d }
                sites:
                  north: { timezone: Europe/Oslo, limitKw: 10 }
                  west:
                    timezone: America/New_York
                    limitKw: 10
                    chargers: [{ id: WEST-1, kw: 7, password: "${PASSWORD}" }]
                """);
        sql.useHandle(handle -> handle.execute("""
                insert into session (site, charger, outlet, start_key, tag, started_at, stopped_at, energy_wh)
                select 'north', 'BAY-' || number % 2, 1, number, '=Bjørn, "B"', start, start + '30 minutes', 10000
                from generate_series(0, 2399) as number,
                     lateral (select timestamptz '2025-01-01T00:00+01:00' + number * interval '1 hour') as made (start);
                insert into session (site, charger, outlet, start_key, tag, started_at, stopped_at)
                select 'west', 'WEST-1', 1, number, 'Van-' || number % 24, start, case when number < 47 then start end
                from generate_series(0, 47) as number,
                     lateral (select timestamptz '2025-11-02T00:00Z' + number * interval '1 hour') as made (start)
                """));
    }

    @AfterAll
    static void stop() {
        rig.close();
    }

    @Test
    void exportHasEverySessionOnceOldestFirst() throws Exception {
        Rig.Reply reply = rig.get("/sessions.csv");

        assertThat(reply.header("Content-Type")).isEqualTo("text/csv; charset=utf-8");
        assertThat(reply.text()).startsWith("""
                \uFEFFid,site,charger,outlet,transactionId,tag,startedAt,stoppedAt,energyKwh\r
                1,north,BAY-0,1,1,"'=Bjørn, ""B\""",2025-01-01T00:00:00+01:00,2025-01-01T00:30:00+01:00,10\r
                """);
        assertThat(ids("")).isEqualTo(LongStream.rangeClosed(1, 2448).boxed().toList());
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
    void aDayOnWhichTheClocksChangeHasItsTrueLengthInTheZoneOfTheSiteOrCharger() throws Exception {
        assertThat(ids("?site=north&from=2025-03-30&to=2025-03-31")).hasSize(23);
        assertThat(ids("?site=west&from=2025-11-02&to=2025-11-03")).hasSize(25).startsWith(2405L);
        assertThat(ids("?charger=WEST-1&from=2025-11-02&to=2025-11-03"))
                .hasSize(25)
                .startsWith(2405L);
        assertThat(ids("?from=2025-11-02&to=2025-11-03"))
                .as("in the first site's zone")
                .hasSize(23)
                .startsWith(2401L);
    }

    @Test
    void filtersHoldAloneAndTogether() throws Exception {
        assertThat(ids("?site=west")).hasSize(48);
        assertThat(ids("?tag=vAN-3")).containsExactly(2404L, 2428L);
        assertThat(ids("?state=open")).containsExactly(2448L);
        assertThat(ids("?tag=van-23&state=ended")).containsExactly(2424L);
        assertThat(ids("?site=west&charger=WEST-1&tag=van-3&from=2025-11-02&to=2025-11-03&state=ended"))
                .containsExactly(2428L);
        assertThat(ids("?site=north&tag=van-3")).isEmpty();
        assertThat(ids("?tag=van-%25")).isEmpty();
        assertThat(ids("?tag=%00'&site=gone&from=0001-01-01&to=9999-12-31")).isEmpty();
        assertThat(rig.get("/sessions?state=closed").problem(400)).contains("give open or ended");
    }

    @Test
    void readingsArePagedNewestFirstWithThoseOfOneInstantJoined() throws Exception {
        sql.useHandle(handle -> handle.execute("""
                insert into reading (session_id, taken_at, register_wh, power_w, received_at, outlet, site, charger)
                select id, at::timestamptz, wh, w, now(), 1, 'north', 'BAY-0'
                from (values (1, '2024-12-31T22:59Z', 0, null), (1, '2024-12-31T23:01Z', 100, null),
                             (1, '2024-12-31T23:01Z', null, 6000), (1, '2024-12-31T23:02Z', 200, 0),
                             (3, '2025-01-01T01:01Z', 300, 1)) as made (id, at, wh, w)
                """));

        assertThat(items("/sessions/1/readings?limit=2"))
                .extracting(JsonNode::toString)
                .containsExactly(
                        "{\"at\":\"2025-01-01T00:02:00+01:00\",\"powerW\":0,\"registerWh\":200}",
                        "{\"at\":\"2025-01-01T00:01:00+01:00\",\"powerW\":6000,\"registerWh\":100}",
                        "{\"at\":\"2024-12-31T23:59:00+01:00\",\"powerW\":null,\"registerWh\":0}");
        assertThat(rig.get("/sessions/1/readings?cursor=999999999999999999")
                        .json()
                        .get("items"))
                .hasSize(3);
        assertThat(rig.get("/sessions/9999/readings").problem(404)).contains("no session");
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
                    .until(() -> column("select distinct outlet from reading where charger = 'A'")
                            .equals(List.of("9")));
        }

        assertThat(column("select action from command")).containsExactly("Young");
        assertThat(column("select count(*) from session")).containsExactly("2448");
    }

    /** The sessions of an export, which must be those of the list under the same filters. */
    private static List<Long> ids(String query) throws Exception {
        List<CSVRecord> rows = CSVFormat.RFC4180
                .parse(new StringReader(rig.get("/sessions.csv" + query).text()))
                .getRecords();
        List<Long> exported =
                rows.stream().skip(1).map(row -> Long.valueOf(row.get(0))).toList();
        assertThat(items("/sessions?limit=1000" + query.replace('?', '&')))
                .extracting(item -> item.get("id").asLong())
                .isEqualTo(exported.stream().sorted(Comparator.reverseOrder()).toList());
        return exported;
    }

    /** Of all pages. */
    private static List<JsonNode> items(String path) throws Exception {
        List<JsonNode> items = new ArrayList<>();
        String cursor = "";
        while (cursor != null) {
            JsonNode page = rig.get(path + "&cursor=" + cursor).json();
            page.get("items").forEach(items::add);
            cursor = page.get("next").textValue();
        }
        return items;
    }

    private static List<String> column(String query) {
        return sql.withHandle(
                handle -> handle.createQuery(query).mapTo(String.class).list());
    }
}
