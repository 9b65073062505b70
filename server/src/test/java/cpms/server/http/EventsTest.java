package cpms.server.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import cpms.core.agent.Event;
import cpms.core.effects.Alert;
import cpms.core.limits.LimitProfile;
import cpms.server.database.TestDatabase;
import cpms.server.node.SiteHost;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EventsTest {
    @TempDir
    static Path folder;

    private static Rig rig;

    @BeforeAll
    static void start() throws IOException {
        rig = new Rig(folder, """
                sites:
                  north:
                    timezone: Europe/Oslo
                    limitKw: 20
                    chargers: [{ id: A, kw: 11, phases: 3, password: "${PASSWORD}" }]
                  south: { timezone: UTC, limitKw: 30 }
                  west: { timezone: UTC, limitKw: 40 }
                  doomed: { timezone: UTC, limitKw: 50 }
                """);
    }

    /** An open stream must not keep the server from stopping, and ends with it. */
    @AfterAll
    static void stop() throws Exception {
        try (EventStream stream = new EventStream(rig, "?site=west")) {
            stream.next("site");
            rig.close();
            stream.drain();
        }
    }

    @Test
    void itBeginsWithTheStateOfEverySite() throws Exception {
        try (EventStream first = new EventStream(rig, "");
                EventStream second = new EventStream(rig, "")) {
            assertThat(first.head()).contains("content-type: text/event-stream");
            assertThat(first.block()).containsExactly(": heartbeat");
            for (EventStream stream : List.of(first, second)) {
                assertThat(List.of(stream.next("site"), stream.next("site"), stream.next("site"), stream.next("site")))
                        .map(site -> site.get("id").asText())
                        .containsExactlyInAnyOrder("north", "south", "west", "doomed");
            }
        }
    }

    @Test
    void aCarsStayIsToldInOrder() throws Exception {
        try (EventStream stream = new EventStream(rig, "?site=north");
                Puppet charger = new Puppet(rig, "A")) {
            stream.next("site");
            charger.connect();
            assertThat(stream.next("charger-online").get("charger").asText()).isEqualTo("A");

            long id = charger.start("TAG", "");
            assertThat(stream.next("session-started").get("tag").asText()).isEqualTo("TAG");

            rig.put("/sessions/" + id + "/need", Rig.JSON, "{\"energyKwh\": 9, \"departure\": \"2099-01-31T18:00\"}")
                    .json();
            assertThat(stream.next("need-changed").at("/need/energyKwh").asInt())
                    .isEqualTo(9);

            charger.stop(id, 1);
            assertThat(stream.next("session-stopped"))
                    .isEqualTo(rig.get("/sessions").json().at("/items/0"));

            charger.hangUp();
            stream.next("charger-offline");
        }
    }

    @Test
    void aSitesStreamTellsOfItsOwnLimitsAndChargersAlone() throws Exception {
        try (EventStream stream = new EventStream(rig, "?site=south")) {
            assertThat(stream.next("site").get("limitW").asInt()).isEqualTo(30_000);

            rig.put("/sites/west/profile", "text/csv", "time,kw\n2020-01-01T00:00,5")
                    .json();
            rig.put("/sites/south/profile", "text/csv", "time,kw\n2020-01-01T00:00,7")
                    .json();
            assertThat(stream.next("limits-changed").get("site").asText()).isEqualTo("south");
            assertThat(stream.next("site").get("limitW").asInt()).isEqualTo(7_000);

            rig.put("/chargers/B", Rig.JSON, "{\"site\": \"south\", \"kw\": 4}").json();
            stream.next("charger-added");
            rig.delete("/chargers/B");
            assertThat(stream.next("charger-removed").get("charger").asText()).isEqualTo("B");
        }
    }

    @Test
    void aChangeThatFailsToCommitIsNeverTold() throws Exception {
        SiteHost site = rig.node.site("doomed").orElseThrow();
        try (Connection database = TestDatabase.of(folder).source().getConnection();
                Statement sql = database.createStatement()) {
            // The write waits for this transaction, and is then refused.
            database.setAutoCommit(false);
            sql.execute("alter table limit_profile add check (site <> 'doomed')");
            LimitProfile lower = new LimitProfile(List.of(new LimitProfile.Point(Instant.EPOCH, 5000)));
            CompletableFuture<Void> change = site.submit(new Event.SiteProfileSet(lower));
            assertThat(site.view().join().limitW()).isEqualTo(5_000);

            try (EventStream stream = new EventStream(rig, "?site=doomed")) {
                assertThat(stream.block()).containsExactly(": heartbeat");
                database.commit();

                assertThat(stream.next().name()).isEqualTo("site-unavailable");
                assertThat(stream.next("site").get("limitW").asInt()).isEqualTo(50_000);
                assertThat(change).isCompletedExceptionally();
            }
        }
    }

    @Test
    void aStreamEndsWhenItsTokenIsRevoked() throws Exception {
        String token = rig.post("/tokens", "{\"name\": \"screen\", \"role\": \"viewer\"}")
                .json()
                .get("token")
                .asText();
        try (EventStream stream = new EventStream(rig, "?site=west", token)) {
            stream.next("site");
            assertThat(rig.delete("/tokens/screen").status()).isEqualTo(204);

            assertThatCode(stream::drain).doesNotThrowAnyException();
        }
    }

    @Test
    void anAlertsTextCannotPassForAnEvent() throws Exception {
        SiteHost west = rig.node.site("west").orElseThrow();
        Alert alert = alert("one\n\nevent: site\r\ndata: two");
        try (EventStream stream = new EventStream(rig, "?site=west")) {
            stream.next("site");
            west.store(alert).join();
            west.store(alert.closed(rig.time.now())).join();

            assertThat(stream.next("alert-opened").get("message").asText()).isEqualTo(alert.message());
            stream.next("alert-closed");
        }
    }

    @Test
    void aReaderThatFallsBehindIsDroppedWhileOthersGoOn() throws Exception {
        SiteHost west = rig.node.site("west").orElseThrow();
        String message = "x".repeat(200_000);
        int alerts = 50;
        try (EventStream stalled = new EventStream(rig, "?site=west");
                EventStream keen = new EventStream(rig, "?site=west")) {
            keen.next("site");
            for (int sent = 0; sent < alerts; sent++) {
                west.store(alert(message).closed(rig.time.now())).join();
                keen.next("alert-closed");
            }

            assertThat(stalled.drain()).isLessThan((long) alerts * message.length());
        }
    }

    @Test
    void streamsAreLimitedAndAClosedOneMakesRoom() throws Exception {
        List<EventStream> streams = new ArrayList<>();
        try {
            while (streams.size() < 64) {
                Rig.until(() -> opens(streams));
            }
            assertThat(rig.get("/events").problem(429)).contains("64 event streams are open");

            streams.remove(0).close();
            Rig.until(() -> opens(streams));
        } finally {
            for (EventStream stream : streams) {
                stream.close();
            }
        }
        Rig.until(() -> opens(streams));
        streams.get(streams.size() - 1).close();
    }

    @Test
    void anUnknownSiteOrAMissingTokenIsRefused() throws Exception {
        assertThat(rig.get("/events?site=east").problem(404)).contains("no site named 'east'");
        assertThat(rig.send(rig.withoutToken("/api/v1/events")).status()).isEqualTo(401);
    }

    private static boolean opens(List<EventStream> streams) throws IOException {
        EventStream stream = new EventStream(rig, "?site=west");
        if (stream.head().get(0).contains("200")) {
            return streams.add(stream);
        }
        stream.close();
        return false;
    }

    private static Alert alert(String message) {
        return new Alert(Alert.Kind.SITE_DOWN, "west", message, rig.time.now(), null);
    }
}
