package cpms.server.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import cpms.config.settings.Settings;
import cpms.core.agent.Event;
import cpms.core.effects.Alert;
import cpms.core.effects.Fact;
import cpms.core.limits.LimitProfile;
import cpms.db.DiskSpace;
import cpms.db.embedded.EmbeddedServer;
import cpms.server.console.Depot;
import cpms.server.web.Sites;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SiteHostTest {
    @RegisterExtension
    static final Depot DEPOT =
            new Depot("database: { embedded: data }\nsites: { yard: { limitKw: 22 }, barn: { limitKw: 11 } }");

    private static final Event WRITE = new Event.SiteProfileSet(LimitProfile.NONE);

    /** Not the first site, which the node tells of the real disk. */
    private final SiteHost site = DEPOT.node().sites().get(1);

    @Test
    void readerThatFailsLeavesTheSiteRunning() {
        Consumer<Fact> watcher = fact -> {
            throw new IllegalStateException("a watcher's fault");
        };
        site.watchers().add(watcher);

        assertThatThrownBy(() -> site.committedView(view -> {
                            throw new IllegalStateException("a reader's fault");
                        })
                        .join())
                .hasRootCauseMessage("a reader's fault");
        Sites.submit(site, WRITE);

        assertThat(site.isServing()).isTrue();
        site.watchers().remove(watcher);
    }

    @Test
    void fullDiskIsNamedAndRestartsAreSpacedOut() throws Exception {
        sql("""
            create function no_room() returns trigger language plpgsql
                as $$ begin raise 'No space left on device' using errcode = 'disk_full'; end $$;
            create trigger no_room before insert on limit_profile for each row execute function no_room()
            """);
        int failures = 0;
        for (int second = 0; second < 40; second++) {
            if (site.isServing()) {
                assertThatThrownBy(() -> Sites.submit(site, WRITE)).hasCauseInstanceOf(SiteDownException.class);
                await().until(() -> !site.isServing() && DEPOT.node().isDatabaseUp());
                failures++;
            }
            DEPOT.pass(Duration.ofSeconds(1));
        }

        assertThat(failures).isEqualTo(6);
        assertThat(site.outage()).isEqualTo(Outage.DISK_FULL);
        assertThat(DEPOT.attempt("GET", "/sites", "").body()).contains("the disk of its database is full");

        sql("drop trigger no_room on limit_profile");
        DEPOT.pass(Duration.ofSeconds(30));
        assertThat(site.isServing()).isTrue();
    }

    @Test
    void diskThatRunsLowOpensAnAlertUntilItHasAmpleRoomAgain() {
        long total = 64L << 30;
        assertThat(warnsAt(new DiskSpace(1100L << 20, total))).isFalse();
        assertThat(warnsAt(new DiskSpace(900L << 20, total))).isTrue();
        assertThat(warnsAt(new DiskSpace(1100L << 20, total))).isTrue();
        assertThat(warnsAt(new DiskSpace(2L << 30, total))).isFalse();
    }

    private boolean warnsAt(DiskSpace space) {
        site.noteDisk(space);
        DEPOT.pass(Duration.ofSeconds(1));
        return Sites.view(site).alerts().stream().anyMatch(alert -> alert.kind() == Alert.Kind.DISK_LOW);
    }

    private static void sql(String sql) throws IOException, SQLException {
        Path folder = ((Settings.Storage.Embedded) DEPOT.node().settings().database()).folder();
        try (Connection connection = DriverManager.getConnection(
                        EmbeddedServer.urlIn(folder), EmbeddedServer.USER, EmbeddedServer.passwordIn(folder));
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
