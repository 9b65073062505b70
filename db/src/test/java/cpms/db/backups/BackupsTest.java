package cpms.db.backups;

import static cpms.db.Examples.NOON;
import static cpms.db.Examples.adopted;
import static cpms.db.Examples.reading;
import static cpms.db.Examples.start;
import static cpms.db.Examples.take;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import cpms.core.chargers.OutletId;
import cpms.core.chargers.Sample;
import cpms.core.effects.Fact;
import cpms.core.effects.Reason;
import cpms.core.limits.LimitProfile;
import cpms.core.sessions.SessionStart;
import cpms.db.Database;
import cpms.db.Examples;
import cpms.db.SharedServer;
import cpms.db.archive.RefusalException;
import cpms.db.ownership.Lease;
import cpms.db.sites.SiteJournal;
import cpms.db.sql.StorageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.io.output.BrokenOutputStream;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class BackupsTest {
    @RegisterExtension
    final SharedServer server = new SharedServer();

    private Path file;

    @BeforeEach
    void nameFile(@TempDir Path folder) {
        file = folder.resolve("cpms.zip");
    }

    @Test
    void everyRowComesBackAndTheRestoreIsNoted() throws IOException {
        try (Database database = server.open()) {
            Lease lease = take(database, "north");
            String text = "a\0b\t\r\n\\.\n\\N 🔌 \uD800";
            database.journal(lease)
                    .open(new SessionStart(new OutletId("A", 1), text, text, text, NOON, 1L))
                    .join();
            database.journal(lease)
                    .append(List.of(
                            reading("A", new Sample(Instant.MIN, null, 5L)),
                            new Fact.Decision(Examples.SLOT, NOON, 1, 0.1 + 0.2, Reason.WAITING),
                            new Fact.GroupRestricted(Examples.RESTRICTIONS),
                            new Fact.SiteLimit(new LimitProfile(List.of(new LimitProfile.Point(NOON, 7))))))
                    .join();
            database.calls(lease).calling("A", "Reset", "{\"a\":\"\\n\"}").join();
            assertThat(server.backups().save(file).rows()).isEqualTo(9);
        }
        List<String> before = contents();
        server.wipe();

        server.backups().restore(file, false, false);

        assertThat(contents()).hasSize(8).isEqualTo(before);
        assertThat(server.column("select restored_at > now() - interval '1 hour' from restore"))
                .containsExactly("t");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        assertThat(file.getParent().toFile().list()).containsExactly("cpms.zip");
    }

    @Test
    void tokensLoginsAndDriversKeysComeBackUnlessTheyAreRevoked() throws IOException {
        server.open().close();
        server.column("insert into api_token values (1, 'billing', 'VIEWER', 'a', now(), 'admin') returning name");
        server.column("insert into login values ('b', null, now(), now()) returning digest");
        server.column("insert into driver_link values ('A', 1, 'c') returning key");
        server.backups().save(file);
        String secrets =
                "select digest from api_token union select digest from login union select key from driver_link";

        server.backups().restore(file, true, false);
        assertThat(server.column(secrets)).containsExactlyInAnyOrder("a", "b", "c");

        server.backups().restore(file, true, true);
        assertThat(server.column(secrets)).isEmpty();
    }

    @Test
    void snapshotOfARunningSystemHoldsEachCommitWholeOrNotAtAll() throws IOException {
        try (Database database = server.open()) {
            SiteJournal journal = database.journal(take(database, "north"));
            AtomicBoolean done = new AtomicBoolean();
            AtomicLong commits = new AtomicLong();
            CompletableFuture<Void> writing = CompletableFuture.runAsync(() -> {
                while (!done.get()) {
                    String id = "C" + commits.get();
                    journal.append(List.of(new Fact.ChargerState(id, true), reading(id, new Sample(NOON, 1L, 1L))))
                            .join();
                    commits.incrementAndGet();
                }
            });
            await().atMost(Duration.ofMinutes(1)).until(() -> commits.get() > 20);
            server.backups().save(file);
            done.set(true);
            writing.join();
        }

        server.backups().restore(file, true, false);

        assertThat(server.column("select id from charger order by 1"))
                .hasSizeGreaterThan(20)
                .isEqualTo(server.column("select charger from reading order by 1"));
    }

    @Test
    void transactionIdsGivenOutAfterTheBackupAreNotGivenAgain() throws IOException {
        saveOneCharger();
        long lost = openSession("lost");
        server.wipe();

        server.backups().restore(file, false, false);
        long afterRestore = openSession("first");
        server.backups().restore(file, true, false);

        assertThat(afterRestore).isGreaterThanOrEqualTo(lost + Restoration.ID_GAP);
        assertThat(openSession("second")).isGreaterThan(afterRestore);
    }

    @Test
    void backupOfAnOlderSchemaIsMigrated() throws IOException {
        Flyway.configure()
                .dataSource(server.source())
                .locations("cpms/db/migrations")
                .target("1")
                .load()
                .migrate();
        server.execute("insert into charger (id, adopted) values ('A', true)");
        server.backups().save(file);
        server.wipe();

        server.backups().restore(file, false, false);

        assertThat(server.column("select count(*) from restore")).containsExactly("1");
        assertThat(openSession("1")).isGreaterThan(Restoration.ID_GAP);
        assertThat(server.column("select id from charger")).containsExactly("A");
    }

    @Test
    void backupOfANewerSchemaIsRefusedButAnOlderOneCanReplaceSuchADatabase() throws IOException {
        saveOneCharger();
        server.execute(
                "insert into flyway_schema_history values (99, '99', 'x', 'SQL', 'V99__x.sql', 1, 'x', now(), 1, true)");
        server.execute("create table novelty as select 1 as n");
        Path newer = file.resolveSibling("newer.zip");
        server.backups().save(newer);

        assertRefused(newer, true, "newer or different version");
        server.backups().restore(file, true, false);

        assertThat(server.column("select tablename from pg_tables where schemaname = current_schema()"))
                .doesNotContain("novelty");
        server.open().close();
    }

    @Test
    void tableThatCpmsDoesNotMakeIsSavedAndNamedAsLeftOut() throws IOException {
        server.open().close();
        server.execute("create table \"my \"\"notes\"\"\" (id serial)");
        server.backups().save(file);

        assertThat(server.backups().restore(file, false, false).leftOut()).containsExactly("my \"notes\"");
    }

    @Test
    void runningSystemAndItsStandbyAreRefusedAndDataAreKeptUnlessTold() throws IOException {
        saveOneCharger();
        server.execute("insert into charger (id, adopted) values ('LATER', true)");
        try (Database standby = server.open()) {
            standby.own(List.of(), () -> 0);
            assertRefused(file, true, "stop it and its standbys");
        }
        assertRefused(file, false, "--replace");

        server.backups().restore(file, true, false);

        assertThat(server.column("select id from charger")).containsExactly("A");
    }

    @Test
    void failureHalfWayLeavesTheDatabaseAsItWas() throws IOException {
        saveOneCharger();
        server.execute("alter table command add surprise text");
        server.backups().save(file);
        server.execute("insert into charger (id, adopted) values ('LATER', true)");
        List<String> before = contents();

        assertThatThrownBy(() -> server.backups().restore(file, true, false)).isInstanceOf(StorageException.class);

        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void schemaOfAnotherProgramIsNeitherSavedNorReplaced() throws IOException {
        saveOneCharger();
        byte[] earlier = Files.readAllBytes(file);
        server.wipe();
        server.execute("create table invoice as select 1 as id");

        assertThatThrownBy(() -> server.backups().save(file)).hasMessageContaining("no data of cpms");
        assertThatThrownBy(() -> server.backups().restore(file, true, false)).hasMessageContaining("empty database");

        assertThat(file).hasBinaryContent(earlier);
        assertThat(file.getParent().toFile().list()).containsExactly("cpms.zip");
        assertThat(server.column("select id from invoice")).containsExactly("1");
    }

    @Test
    void fullDiskIsNotBlamedOnTheDatabase() {
        server.execute("create table long as select generate_series(1, 100000)");

        assertThatThrownBy(() -> server.jdbi()
                        .useHandle(handle -> new Catalog(handle).copyOut("long", new BrokenOutputStream())))
                .isInstanceOf(IOException.class);
    }

    private void saveOneCharger() throws IOException {
        try (Database database = server.open()) {
            database.journal(take(database, "north")).append(adopted("A")).join();
        }
        server.backups().save(file);
    }

    private long openSession(String key) {
        try (Database database = server.open()) {
            return database.journal(take(database, "north"))
                    .open(start("A", key))
                    .join()
                    .id();
        }
    }

    private void assertRefused(Path backup, boolean replace, String words) {
        List<String> before = contents();
        assertThatThrownBy(() -> server.backups().restore(backup, replace, false))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining(words);
        assertThat(contents()).isEqualTo(before);
    }

    /** Every row as text, but for those that a restore is meant to change. */
    private List<String> contents() {
        return server.column("""
                        select tablename from pg_tables where schemaname = current_schema()
                        and tablename not in ('flyway_schema_history', 'site_owner', 'restore') order by 1
                        """).stream()
                .flatMap(table -> server.column("select t::text from " + table + " t order by 1").stream())
                .toList();
    }
}
