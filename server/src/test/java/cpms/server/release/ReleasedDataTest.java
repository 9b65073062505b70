package cpms.server.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.db.archive.Archive;
import cpms.db.archive.Manifest;
import cpms.db.sql.Schema;
import cpms.ocpp.rpc.OcppVersion;
import cpms.server.database.TestDatabase;
import cpms.server.endtoend.Api;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/** Today's code opens what a release had stored when it was killed, with a car charging on each version of OCPP. */
@ParameterizedClass
@MethodSource("cpms.server.release.Release#all")
class ReleasedDataTest {
    private final Release release;
    private final Archive backup;
    private final TestDatabase database = TestDatabase.empty();

    @TempDir
    Path folder;

    ReleasedDataTest(Release release) {
        this.release = release;
        backup = Archive.open(release.file("backup.zip"));
    }

    @AfterEach
    void close() throws IOException {
        backup.close();
    }

    @Test
    void upgradeKeepsEveryRowAndCarriesOnWithTheCars() throws Exception {
        loadAsTheReleaseLeftIt();
        new Schema().migrate(database.source());
        assertRowsKept(backup.tables());

        try (Successor north = start()) {
            assertThat(north.figure("ledgerW"))
                    .as("the power that the cars' plans still allow")
                    .isBetween(Wallbox.RATED_W, 2 * Wallbox.RATED_W);
            assertAnswersKept(north);
            assertThat(Names.ofMetrics(north.api.metrics())).containsAll(release.lines("metrics.txt"));
            assertThat(new Api(north.httpUrl(), release.lines("token.txt").get(0)).list("/sessions"))
                    .isNotEmpty();
            assertThat(Examples.logIn(north.httpUrl())).isBetween(200, 299);
            north.connect("ADDED", OcppVersion.V16).call("Heartbeat", "{}");
            finishCharging(north);
        }
    }

    @Test
    void restoreBringsBackEveryRowAndCarriesOnWithTheCars() throws Exception {
        assertThat(database.backups()
                        .restore(release.file("backup.zip"), false, false)
                        .leftOut())
                .isEmpty();
        // No process owns a site that has just been restored.
        assertRowsKept(backup.tables().stream()
                .filter(table -> !table.equals("site_owner"))
                .toList());

        try (Successor north = start()) {
            assertThat(north.figure("ledgerW")).isGreaterThanOrEqualTo(2 * Wallbox.RATED_W);
            finishCharging(north);
        }
    }

    private Successor start() throws IOException {
        return new Successor(release, "north", database, backup.manifest().taken(), folder);
    }

    /** Makes the release's tables, and fills them. A restore would do so too, but would then distrust the ledger. */
    private void loadAsTheReleaseLeftIt() throws IOException, SQLException {
        Manifest manifest = backup.manifest();
        Flyway.configure()
                .dataSource(database.source())
                .locations("classpath:cpms/db/migrations")
                .target(manifest.migrations().keySet().stream()
                        .max(Comparator.comparing(Integer::valueOf))
                        .orElseThrow())
                .load()
                .migrate();
        try (Handle handle = database.jdbi().open()) {
            assertThat(handle.createQuery("select version, checksum from flyway_schema_history")
                            .map((row, context) -> Map.entry(row.getString(1), row.getLong(2))))
                    .as("released migrations, which must never be edited")
                    .containsExactlyInAnyOrderElementsOf(manifest.migrations().entrySet());
            for (String table : backup.tables()) {
                handle.execute("delete from " + table);
                try (InputStream rows = backup.rows(table)) {
                    copier(handle).copyIn("copy " + table + " from stdin (header match)", rows);
                }
            }
            manifest.sequences()
                    .forEach((name, last) -> handle.execute("select setval(?, ?)", name, Math.max(1, last)));
        }
    }

    private void assertRowsKept(List<String> tables) throws IOException, SQLException {
        try (Handle handle = database.jdbi().open()) {
            for (String table : tables) {
                List<String> saved;
                try (InputStream rows = backup.rows(table)) {
                    saved = new String(rows.readAllBytes(), UTF_8).lines().toList();
                }
                StringWriter kept = new StringWriter();
                String columns = saved.get(0).replace('\t', ',');
                copier(handle).copyOut("copy (select %s from %s) to stdout (header)".formatted(columns, table), kept);
                assertThat(saved).as("the backup's %s", table).hasSizeGreaterThan(1);
                assertThat(kept.toString().lines()).as(table).containsAll(saved);
            }
        }
    }

    private void assertAnswersKept(Successor north) throws IOException {
        release.json("answers.json.gz")
                .forEachEntry((route, answer) -> Examples.assertKept(route, answer, Examples.read(north.api, route)));
    }

    /** The chargers come back without booting, and go on with the transactions that they began under the release. */
    private void finishCharging(Successor north) throws Exception {
        List<JsonNode> open = north.api.list("/sessions?state=open");
        assertThat(open)
                .extracting(session -> session.get("energyWh").asLong())
                .containsExactly(Scene.SAVED_WH - Scene.START_WH, Scene.SAVED_WH - Scene.START_WH);
        int sessions = north.api.list("/sessions").size();
        for (JsonNode session : open) {
            String charger = session.get("charger").asText();
            String transaction = session.get("transactionId").asText();
            Wallbox box = north.connect(charger, charger.equals("N-16") ? OcppVersion.V16 : OcppVersion.V201);
            north.pass(Duration.ofSeconds(20));
            box.charge(transaction, Scene.START_WH + 60);
            north.pass(Duration.ofSeconds(20));
            box.stop(transaction, Scene.START_WH + 100);

            JsonNode ended = north.api.get("/sessions/" + session.get("id"));
            assertThat(ended.hasNonNull("stoppedAt")).as("%s has ended", ended).isTrue();
            assertThat(ended.get("energyWh").asLong()).isEqualTo(100);
            assertThat(ended.get("need")).isEqualTo(session.get("need"));
        }
        assertThat(north.api.list("/sessions")).hasSize(sessions);
    }

    private static CopyManager copier(Handle handle) throws SQLException {
        return handle.getConnection().unwrap(PGConnection.class).getCopyAPI();
    }
}
