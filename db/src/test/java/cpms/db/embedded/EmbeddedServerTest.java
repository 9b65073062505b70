package cpms.db.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.DriverManager;
import java.time.Duration;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledOnOs(OS.LINUX)
class EmbeddedServerTest {
    /** Shared, because making a cluster takes a second or two. */
    @TempDir
    static Path folder;

    /** A process that owns a folder until its input ends. */
    static final class Owner {
        public static void main(String[] args) throws IOException {
            try (EmbeddedServer server = EmbeddedServer.start(Path.of(args[0]))) {
                System.out.println(server.url());
                System.in.readAllBytes();
            }
        }

        private Owner() {}
    }

    @BeforeAll
    static void firstStartClearsAwayOneThatWasCutShort() throws IOException {
        Path draft = Files.createDirectory(folder.resolve("initdb-123"));
        Files.writeString(draft.resolve("PG_VERSION"), "18");
        Files.writeString(folder.resolve("password"), "");
        try (EmbeddedServer server = EmbeddedServer.start(folder)) {
            assertThat(ask(server, "select 1")).isEqualTo("1");
        }
        assertThat(draft).doesNotExist();
    }

    @Test
    void onlyMacOsIsToldToWriteThroughTheDrivesCache() {
        String setting = "wal_sync_method=fsync_writethrough";
        assertThat(Postmaster.settings(Binaries.platform("Mac OS X", "aarch64", false)))
                .contains(setting, "fsync=on");
        assertThat(Postmaster.settings(Binaries.platform("Linux", "amd64", false)))
                .doesNotContain(setting);
    }

    @Test
    void isDurableAndPrivateWhateverItsFilesSay() throws IOException {
        Files.writeString(
                folder.resolve("pgdata/postgresql.auto.conf"),
                "fsync=off\nsynchronous_commit=off\nfull_page_writes=off\n");
        try (EmbeddedServer server = EmbeddedServer.start(folder)) {
            for (String setting : List.of("fsync", "synchronous_commit", "full_page_writes")) {
                assertThat(ask(server, "show " + setting)).isEqualTo("on");
            }
            assertThat(ask(server, "show listen_addresses")).isEqualTo("127.0.0.1");
            assertThat(ask(server, "show unix_socket_directories")).isEmpty();
            assertThat(ask(server, "select string_agg(distinct auth_method, ',') from pg_hba_file_rules"))
                    .isEqualTo("scram-sha-256");
            assertThatThrownBy(() -> DriverManager.getConnection(server.url(), EmbeddedServer.USER, "wrong"))
                    .hasMessageContaining("password authentication failed");
            assertThat(Files.getPosixFilePermissions(folder.resolve("password")))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
            assertThat(terminalSession(postmaster()))
                    .as("Ctrl-C reaches only our own session")
                    .isNotEqualTo(terminalSession(ProcessHandle.current()));
        }
        assertThat(pidFile()).doesNotExist();
    }

    @Test
    void folderIsLockedWhileItsOwnerLivesAndItsOrphanIsStoppedAfterwards() throws Exception {
        Process owner = startOwner();
        try {
            assertThat(owner.inputReader(UTF_8)
                            .lines()
                            .filter(line -> line.startsWith("jdbc:"))
                            .findFirst())
                    .isPresent();
            assertThatThrownBy(() -> EmbeddedServer.start(folder)).hasMessageContaining("another cpms");
        } finally {
            owner.toHandle().destroyForcibly();
            owner.waitFor();
        }
        ProcessHandle orphan = postmaster();

        try (EmbeddedServer server = EmbeddedServer.start(folder)) {
            assertThat(postmaster()).isNotEqualTo(orphan);
            assertThat(orphan.info().commandLine()).isEmpty();
            assertThat(ask(server, "select 1")).isEqualTo("1");
        }
    }

    @Test
    void secondAttemptFromThisProcessDoesNotUnlockTheFolderForOthers() throws IOException {
        try (FolderLock lock = FolderLock.take(folder)) {
            assertThatThrownBy(() -> EmbeddedServer.start(folder)).hasMessageContaining("another cpms");
            Process other = startOwner();
            other.getOutputStream().close();
            assertThat(other.inputReader(UTF_8).lines()).anyMatch(line -> line.contains("another cpms"));
        }
    }

    @Test
    void strangerWithTheOldPidIsNotSignalled() throws IOException {
        Process stranger = new ProcessBuilder("cat").start();
        try {
            Files.writeString(pidFile(), stranger.pid() + "\n" + pidFile().getParent() + "\n");
            try (EmbeddedServer server = EmbeddedServer.start(folder)) {
                assertThat(ask(server, "select 1")).isEqualTo("1");
            }
            assertThat(stranger.isAlive()).isTrue();
        } finally {
            stranger.destroy();
        }
    }

    @Test
    void serverThatIsKilledComesBackWithItsData() throws IOException {
        try (EmbeddedServer server = EmbeddedServer.start(folder)) {
            ask(server, "select lo_from_bytea(4711, 'kept')");
            ProcessHandle killed = postmaster();
            killed.destroyForcibly();
            await().atMost(Duration.ofMinutes(1))
                    .ignoreExceptions()
                    .until(() -> !postmaster().equals(killed)
                            && ask(server, "select encode(lo_get(4711), 'escape')")
                                    .equals("kept"));
        }
    }

    @Test
    void rootWithoutUserNamespacesRunsItAsNobody() throws IOException {
        assumeTrue(Account.isRoot() && Account.NOBODY.works(), "needs root and setpriv");
        List<Account> broken = List.of(new Account(List.of("false"), 0), new Account(List.of("no-such-program"), 0));
        assertThatThrownBy(() -> Account.firstThatWorks(broken)).hasMessageContaining("ordinary user");

        try (EmbeddedServer server =
                EmbeddedServer.start(folder, Account.firstThatWorks(List.of(broken.get(0), Account.NOBODY)))) {
            assertThat(ask(server, "select 1")).isEqualTo("1");
            assertThat(Files.getAttribute(pidFile(), "unix:uid")).isEqualTo(65534);
        }
        assertThat(pidFile()).doesNotExist();
    }

    @Test
    void unusableFolderGetsAClearError(@TempDir Path other) throws IOException {
        Path version =
                Files.writeString(Files.createDirectory(other.resolve("pgdata")).resolve("PG_VERSION"), "17\n");
        assertThatThrownBy(() -> EmbeddedServer.start(other)).hasMessageContainingAll("PostgreSQL 17", "version 18");

        Files.writeString(version, "18\n");
        assertThatThrownBy(() -> EmbeddedServer.start(other)).hasMessageContaining("password is missing");
        assertThatThrownBy(() -> EmbeddedServer.start(version)).hasMessageContaining("choose a folder");
    }

    @ParameterizedTest
    @CsvSource({
        "Linux, amd64, false, linux-x86_64",
        "Linux, aarch64, false, linux-arm_64",
        "Linux, amd64, true, linux-x86_64-alpine_linux",
        "Mac OS X, x86_64, false, darwin-x86_64",
        "Mac OS X, aarch64, false, darwin-x86_64",
        "Windows Server 2022, amd64, false, windows-x86_64",
        "Windows 11, aarch64, false, windows-x86_64",
        "FreeBSD, riscv64, false, freebsd-riscv64"
    })
    void eachPlatformTakesTheArchiveThatRunsOnIt(String os, String arch, boolean isAlpine, String archive) {
        assertThat(Binaries.platform(os, arch, isAlpine)).isEqualTo(archive);
    }

    @Test
    void platformWithoutBinariesGetsAClearError() {
        assertThatThrownBy(() -> Binaries.install("plan9-mips", folder, folder))
                .hasMessageContainingAll("plan9-mips", "-Prelease", "external database");
    }

    private static Process startOwner() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Owner.class.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();
    }

    private static Path pidFile() {
        return folder.resolve("pgdata/postmaster.pid");
    }

    private static ProcessHandle postmaster() throws IOException {
        return ProcessHandle.of(Long.parseLong(Files.readAllLines(pidFile()).get(0)))
                .orElseThrow();
    }

    private static String terminalSession(ProcessHandle process) throws IOException {
        return Files.readString(Path.of("/proc/" + process.pid() + "/stat"))
                .replaceAll("(?s).*\\) \\S+ \\d+ \\d+ (\\d+) .*", "$1");
    }

    private static String ask(EmbeddedServer server, String sql) {
        return Jdbi.create(server.url(), EmbeddedServer.USER, server.password())
                .withHandle(
                        handle -> handle.createQuery(sql).mapTo(String.class).one());
    }
}
