package cpms.server.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import cpms.db.embedded.EmbeddedServer;
import cpms.server.endtoend.Ports;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A site with no group, on a database that one test stops for good. The others do not need it. */
class LoneSiteTest {
    private static EmbeddedServer database;
    private static Rig rig;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        database = EmbeddedServer.start(folder.resolve("data"));

        String settings = """
                database: { url: "%s", user: %s, password: "%s" }
                sites:
                  home: { limitKw: 10 }
                """.formatted(database.url(), EmbeddedServer.USER, database.password());
        rig = new Rig(folder, settings, Ports.free(), 0);
    }

    @AfterAll
    static void stop() {
        rig.close();
        database.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/group", "/group/profile"})
    void thereIsNoGroup(String path) throws Exception {
        assertThat(rig.get(path).problem(404)).contains("add a group");
    }

    @Test
    void takenPortNamesItsSetting() {
        assertThatThrownBy(() -> HttpApi.listen(rig.node, rig.time))
                .isInstanceOf(IOException.class)
                .hasMessageContainingAll("listen.http", ":" + rig.port());
    }

    @Test
    void nothingIsAcknowledgedWithoutTheDatabaseButProbesStillAnswer() throws Exception {
        database.close();

        Rig.Reply refused = rig.put("/sites/home/profile", "text/csv", "2020-01-31T07:00,5");
        assertThat(refused.problem(503)).contains("database");
        assertThat(refused.header("Retry-After")).containsOnlyDigits();
        assertThat(rig.get("/sessions").problem(503)).contains("PostgreSQL");
        await().atMost(Rig.PATIENCE).until(() -> !rig.node.isReady());
        assertThat(rig.send(rig.withoutToken("/readyz")).problem(503)).contains("database");
        assertThat(rig.get("/sites").problem(503)).contains("home");
        assertThat(rig.send(rig.withoutToken("/healthz")).status()).isEqualTo(200);
        assertThat(rig.send(rig.withoutToken("/metrics")).text())
                .contains("cpms_site_up{site=\"home\"} 0.0", "cpms_site_power_watts{site=\"home\"} NaN");
    }
}
