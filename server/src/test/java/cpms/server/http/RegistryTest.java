package cpms.server.http;

import static cpms.ocpp.rpc.OcppVersion.V16;
import static cpms.ocpp.rpc.OcppVersion.V201;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.config.InputException;
import cpms.ocpp.rpc.Knock;
import cpms.ocpp.rpc.OcppVersion;
import cpms.ocpp.rpc.RpcClient;
import cpms.server.registry.Directory;
import cpms.server.registry.Porter;
import java.net.InetAddress;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Chargers, passwords and tags through the API. */
class RegistryTest extends RegistryFixture {
    @Test
    void strangerIsListedApprovedChangedAndRemoved() throws Exception {
        try (Box box = new Box("NEW 1", "", V201, rig)) {
            assertThat(box.knock(rig, "")).isEqualTo(401);
            assertThat(box.knock(rig, "its-own")).isEqualTo(401);
            assertThat(rig.get("/unknown-chargers").json().at("/items/0").toString())
                    .contains("\"NEW 1\"", "\"127.0.0.1\"", "\"2.0.1\"", "\"attempts\":2");

            box.password =
                    put("/chargers/NEW%201", PLAIN).json().get("password").asText();
            box.boot(rig);
            assertThat(rig.get("/unknown-chargers").text()).doesNotContain("NEW 1");

            String changed = "{'site':'north','kw':7.4,'circuit':'wall','care':{'minOn':'5m'}}";
            assertThat(put("/chargers/NEW%201", changed).json().get("password").isNull())
                    .isTrue();
            JsonNode item = rig.get("/chargers/NEW%201").json();
            assertThat(item.get("ratedW").asInt()).isEqualTo(7400);
            assertThat(item.get("online").asBoolean()).isTrue();
            assertThat(item.get("settings")).hasToString(changed.replace('\'', '"'));
            assertThat(rig.node.sites().get(0).settings().circuits().get(0).chargers())
                    .containsExactly("NEW 1");

            Rig.until(() -> rig.get("/chargers/NEW%201").json().get("adopted").asBoolean());
            put("/chargers/NEW%201/trust", "{'trust':'uncontrolled'}").json();
            assertThat(rig.delete("/chargers/NEW%201").problem(409)).contains("out of service");
            box.session.close();
            put("/chargers/NEW%201/trust", "{'trust':'out-of-service'}").json();
            Rig.until(() -> rig.delete("/chargers/NEW%201").status() == 204);
            assertThat(rig.delete("/chargers/NEW%201").status()).isEqualTo(204);
            assertThat(rig.get("/chargers/NEW%201").problem(404)).contains("no charger");
            assertThat(box.knock(rig, box.password)).isEqualTo(401);
        }
    }

    @Test
    void loginThatIsGivenUpIsNotCalledAWrongPassword() {
        Porter porter = new Porter(new Directory(), rig.node.strangers(), rig.time, (listing, password) -> {});
        Knock.Origin origin = new Knock.Origin(InetAddress.getLoopbackAddress(), false, null);

        assertThatThrownBy(porter.proves(new Knock("no/id", V16, new byte[] {1}, origin, () -> false))::join)
                .hasMessageContaining("socket closed");
    }

    @Test
    void floodOfStrangersLeavesOnlyTheLatestListed() throws Exception {
        try (RpcClient client = new RpcClient(rig.time)) {
            URI url = URI.create("ws://127.0.0.1:" + rig.node.ocppPort() + "/ocpp");
            for (int i = 0; i < 110; i++) {
                client.connect(url, "X" + i, "x", V16, (action, payload) -> null)
                        .exceptionally(refusal -> null)
                        .join();
                if (i == 50) {
                    rig.get("/unknown-chargers").json();
                }
            }
        }
        // Knocks within one millisecond have no order.
        assertThat(rig.get("/unknown-chargers?limit=1000").json().findValuesAsText("id"))
                .hasSize(100)
                .contains("X109", "X50", "X20")
                .doesNotContain("X0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            FILE  | {'site':'north','kw':11}                   | 409 | is in the settings file
            A     | {'kw':11}                                  | 400 | site is missing
            A     | {'site':'west','kw':11}                    | 404 | no site named 'west'
            A     | {'site':'north'}                           | 400 | this charger has no kw
            A     | {'site':'north','kw':4,'phases':3}         | 400 | under 6 A a phase
            A     | {'site':'north','kw':11,'outlet':2}        | 400 | did you mean 'outlets'
            A     | {'site':'north','kw':11,'circuit':'wal'}   | 400 | did you mean 'wall'
            A     | {'site':'north','kw':11,'password':''}     | 400 | password is empty
            A     | {'site':'north','kw':'${PASSWORD}'}        | 400 | kw is '${PASSWORD}'
            A     | {'site':'north','<<':{'password':'x'}}     | 400 | unknown key '<<'
            A%3AB | {'site':'north','kw':11}                   | 400 | cannot be a charger's id
            """)
    void chargerIsCheckedAsInTheFile(String id, String body, int status, String detail) throws Exception {
        assertThat(put("/chargers/" + id, body).problem(status)).contains(detail);
    }

    @ParameterizedTest
    @EnumSource(OcppVersion.class)
    void noFailureOfARotationLocksTheChargerOut(OcppVersion version) throws Exception {
        String path = "/chargers/R-" + version;
        String first = "chosen-${by}-hand";
        put(path, "{'site':'north','kw':11,'password':'" + first + "'}").json();
        try (Box box = new Box("R-" + version, first, version, rig)) {
            assertThat(rotate(path).problem(409)).contains("is offline");
            box.boot(rig);
            box.passwordStatus = "Rejected";
            assertThat(rotate(path).problem(409)).contains("keeps its password", "Rejected");
            assertThat(isPending(path)).isFalse();

            box.passwordStatus = "Accepted";
            box.losesAnswer = true;
            JsonNode lost = rotate(path).json();
            assertThat(lost.get("outcome").asText()).isEqualTo("Disconnected");
            assertThat(lost.get("password").asText()).isEqualTo(box.password);
            restart();
            assertThat(box.knock(rig, first)).isEqualTo(101);
            assertThat(isPending(path)).isTrue();
            box.boot(rig);
            Rig.until(() -> !isPending(path));
            assertThat(box.knock(rig, first)).isEqualTo(401);

            box.losesAnswer = false;
            assertThat(rotate(path).json().get("outcome").asText()).isEqualTo("Accepted");
            Rig.until(() -> !box.session.isOpen());
            String raw = new String(HexFormat.of().parseHex(box.password), UTF_8);
            assertThat(box.knock(rig, raw)).isEqualTo(version == V16 ? 101 : 401);
            assertThat(box.knock(rig, box.password)).isEqualTo(101);
            assertThat(everythingStored())
                    .contains("R-" + version, "(hidden)")
                    .doesNotContain(first, box.password, lost.get("password").asText());
        }
    }

    @Test
    void newPasswordStricterProfileOrRemovalEndsTheConnection() throws Exception {
        String settings = "{'site':'south','kw':11,'securityProfile':%d,'password':'%s'}";
        put("/chargers/P", settings.formatted(1, "one")).json();
        try (Box box = new Box("P", "one", V16, rig)) {
            box.boot(rig);
            put("/chargers/P", settings.formatted(1, "one")).json();
            assertThat(box.authorize("A").toString()).contains("Accepted");
            assertThat(put("/chargers/P", PLAIN).problem(409)).contains("belongs to site south");

            put("/chargers/P", settings.formatted(1, "two")).json();
            Rig.until(() -> !box.session.isOpen());
            assertThat(box.knock(rig, "one")).isEqualTo(401);
            assertThat(box.knock(rig, "two")).isEqualTo(101);

            put("/chargers/P", settings.formatted(2, "two")).json();
            Rig.until(() -> !box.session.isOpen());
            assertThat(box.knock(rig, "two")).isEqualTo(403);

            put("/chargers/P", settings.formatted(1, "two")).json();
            box.password = "two";
            box.boot(rig);
            Rig.until(() -> rig.delete("/chargers/P").status() == 204);
            Rig.until(() -> !box.session.isOpen());
        }
    }

    @Test
    void chargerThatLeavesTheFileInMidChargeCountsUntilAnAdminSaysThatItIsOff() throws Exception {
        rig.close();
        rig = node(SITES.replace(
                "south: { limitKw: 10 }", "south: { limitKw: 10, chargers: [{ id: OLD, kw: 7, password: old }] }"));
        try (Box box = new Box("OLD", "old", V16, rig)) {
            box.boot(rig);
            box.call(
                    "StartTransaction",
                    "{'connectorId':1,'idTag':'A','meterStart':0,'timestamp':'%s'}".formatted(rig.time.now()));
            Rig.until(
                    () -> rig.get("/chargers/OLD").json().at("/outlets/0/plan").size() > 0);
            restart();

            assertThat(box.knock(rig, "old")).isEqualTo(401);
            assertThat(rig.get("/sites").json().at("/items/1/ledgerW").asLong()).isEqualTo(7000);
            Rig.until(() -> rig.get("/alerts").json().toString().contains("charger-unlisted"));
            assertThat(rig.delete("/chargers/OLD").problem(409)).contains("could still draw");
            assertThat(put("/chargers/OLD", PLAIN).problem(409)).contains("belongs to site south");

            put("/chargers/OLD/trust", "{'trust':'out-of-service'}").json();
            Rig.until(() -> rig.get("/chargers/OLD").status() == 404);
            assertThat(rig.get("/sites").json().at("/items/1/ledgerW").asLong()).isZero();
        }
    }

    @Test
    void aStepOfTheServersClockIsNamedAndChargersGetTheNewTime() throws Exception {
        try (Box box = new Box("FILE", Rig.PASSWORD, V16, rig)) {
            box.boot(rig);
            rig.clockAhead = Duration.ofHours(1);
            Rig.until(() -> rig.get("/chargers/FILE").status() == 503);
            Rig.until(() -> rig.get("/chargers/FILE").status() == 200);

            assertThat(rig.get("/chargers/FILE").json().get("clockAheadSeconds").asLong())
                    .isBetween(-3605L, -3600L);
            assertThat(rig.get("/alerts").json().toString()).contains("server-clock-off", "forward by 60 minutes");
            box.boot(rig);
            assertThat(Instant.parse(
                            box.call("Heartbeat", "{}").get("currentTime").getAsString()))
                    .isAfter(Instant.now().plusSeconds(3500));
        }
        restart();
    }

    @Test
    void chargerThatIsTooLargeIsWarnedOf() throws Exception {
        assertThat(put("/chargers/BIG", "{'site':'north','kw':22,'circuit':'wall'}")
                        .json()
                        .get("warning")
                        .asText())
                .contains("20 kW of wall", "its profile is held to that");
        assertThat(put("/chargers/BIG", "{'site':'north','kw':50}")
                        .json()
                        .get("warning")
                        .asText())
                .contains("cannot charge");
        rig.delete("/chargers/BIG");
    }

    @Test
    void guessesAreSlowedAndTheRightfulOneStillGetsIn() throws Exception {
        try (Box box = new Box("FILE", Rig.PASSWORD, V16, rig)) {
            for (int i = 0; i < 9; i++) {
                assertThat(box.knock(rig, "guess" + i)).isEqualTo(401);
                assertThat(rig.send(rig.withoutToken("/api/v1/sites").header("Authorization", "Bearer guess" + i))
                                .status())
                        .isEqualTo(401);
            }
            Instant began = rig.time.now();
            assertThat(box.knock(rig, Rig.PASSWORD)).isEqualTo(101);
            assertThat(put("/tags/LATE", "{'priority':2}")
                            .json()
                            .get("priority")
                            .asInt())
                    .isEqualTo(2);
            assertThat(Duration.between(began, rig.time.now())).isGreaterThan(Duration.ofMillis(450));
        }
        rig.delete("/tags/LATE");
        restart();
    }

    @Test
    void standbyTakesOverWhatWasAddedAndAFileThatNoLongerFitsIsRefused() throws Exception {
        try (Rig standby = node(SITES);
                Box box = new Box("T", "", V16, standby)) {
            box.password = put("/chargers/T", "{'site':'north','kw':11,'circuit':'wall'}")
                    .json()
                    .get("password")
                    .asText();
            standby.put("/tags/SEEN", Rig.JSON, "{}").json();
            Rig.until(() -> rig.node.tags().tags().find("seen").isPresent());
            assertThat(box.knock(standby, box.password)).isEqualTo(503);
            assertThat(standby.delete("/chargers/T").problem(503)).contains("stands by");

            rig.close();
            Rig.until(standby.node::isReady);
            box.boot(standby);
            assertThat(box.authorize("seen").toString()).contains("Accepted");
            standby.delete("/tags/SEEN");
            Rig.until(() -> standby.get("/chargers/T").json().get("adopted").asBoolean());
        }
        String rewired = SITES.replace("wall", "roof");
        assertThatThrownBy(() -> node(rewired))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("the charger T", "no circuit 'wall'", "list the charger in the file");
        try (Rig mended = node(rewired.replace("id: FILE", "id: T"))) {
            assertThat(mended.get("/chargers/T").json().get("settings").isNull())
                    .isTrue();
        }
        rig = node(SITES);
        Rig.until(() -> rig.get("/chargers/T").status() == 404);
    }

    @ParameterizedTest
    @CsvSource({"V16, true", "V201, true", "V16, false"})
    void chargerLearnsOfTagsWhenItAsksAndInItsList(OcppVersion version, boolean statesLimits) throws Exception {
        String id = "L-" + version + statesLimits;
        String csv = """
                Name;Tag;Blocked;Valid until;Group;Priority
                Ada;A1;no;31.01.2099;staff;0
                Bo;B2;yes;;;0
                Cy;C3;no;31.01.2020;;0
                Di;D4;no;;;0
                Ed;E5;no;;;0
                Flo;F6;no;;;3
                """;
        assertThat(rig.post("/tags", csv).text()).isEqualTo("{\"tags\":6,\"ignoredColumns\":[\"Name\"]}\n");
        try (Box box =
                new Box(id, put("/chargers/" + id, PLAIN).json().get("password").asText(), version, rig)) {
            box.statesLimits = statesLimits;
            box.boot(rig);
            assertThat(box.authorize("a1"))
                    .isEqualTo(
                            Box.json(
                                    version == V16
                                            ? "{'status':'Accepted','expiryDate':'2099-01-31T23:00:00Z','parentIdTag':'staff'}"
                                            : "{'status':'Accepted','cacheExpiryDateTime':'2099-01-31T23:00:00Z','groupIdToken':{'idToken':'staff','type':'Central'}}"));
            assertThat(Stream.of("B2", "C3", "Z9")
                            .map(tag -> box.authorize(tag)
                                    .getAsJsonObject()
                                    .get("status")
                                    .getAsString()))
                    .containsExactly("Blocked", "Expired", "Invalid");
            awaitList(box, id, "{A1=Accepted, B2=Blocked, D4=Accepted, E5=Accepted, F6=Accepted}");

            box.updates.clear();
            put("/tags/A1", "{'blocked':true}").json();
            awaitList(box, id, "{A1=Blocked, B2=Blocked, D4=Accepted, E5=Accepted, F6=Accepted}");
            rig.delete("/tags/d4");
            awaitList(box, id, "{A1=Blocked, B2=Blocked, C3=Expired, E5=Accepted, F6=Accepted}");
            assertThat(box.updates)
                    .hasSize(2)
                    .allMatch(update -> update.toString().contains("Differential"));

            box.list.clear();
            box.listVersion = 0;
            box.boot(rig);
            awaitList(box, id, "{A1=Blocked, B2=Blocked, C3=Expired, E5=Accepted, F6=Accepted}");
            for (String tag : rig.get("/tags").json().findValuesAsText("id")) {
                rig.delete("/tags/" + tag);
            }
            awaitList(box, id, "{}");
        }
    }

    @Test
    void importSaysWhatItWouldChangeAndIsAuditedWithTheValuesBeforeAndAfter() throws Exception {
        rig.post("/tags", "id,blocked,priority\nm1,yes,0\nm2,yes,0\nm3,no,0").json();
        String csv = "id,blocked,priority\nm1,,2\nm2,no,0\nm3,yes,0\nm4,,1";

        JsonNode preview = rig.post("/tags/import/preview", csv).json();
        assertThat(Stream.of("tags", "added", "changed", "barred", "readmitted")
                        .map(name -> preview.get(name).asInt()))
                .containsExactly(4, 1, 3, 1, 1);
        assertThat(preview.at("/changes/0/fields"))
                .hasToString("[{\"name\":\"blocked\",\"before\":\"true\",\"after\":\"false\"}]");
        assertThat(rig.get("/tags/m2").json().get("blocked").asBoolean()).isTrue();

        String asPreviewed = "/tags?revision=" + preview.get("revision");
        rig.post(asPreviewed, csv).json();
        assertThat(rig.get("/tags/m1").json().get("blocked").asBoolean()).isTrue();
        assertThat(rig.get("/audit?limit=1").text())
                .contains("m2: blocked true → false", "m1: priority 0 → 2", "m4: added, priority 1");
        assertThat(rig.post(asPreviewed, csv).problem(409)).contains("preview the file again");
        for (String id : List.of("m1", "m2", "m3", "m4")) {
            rig.delete("/tags/" + id);
        }
    }

    @Test
    void tagComesBackAsItWentInAndABadOneChangesNothing() throws Exception {
        String tag = "{'id':'k7','blocked':false,'expiresAt':'2030-07-01T12:00:00+02:00','group':'fleet',"
                + "'priority':2,'energyKwh':12.5,'stay':'8h30m'}";
        put("/tags/k7", tag).json();

        assertThat(put("/tags/k7", "{'priority':9}").problem(400)).contains("from 0 to 3");
        assertThat(put("/tags/k7", "{'bloked':true}").problem(400)).contains("no field 'bloked'");
        assertThat(rig.post("/tags", "id,blocked\nk7,yes\nk8,eh").problem(400)).startsWith("tags:3:");

        assertThat(rig.get("/tags/K7").json()).hasToString(tag.replace('\'', '"'));
        assertThat(rig.delete("/tags/K7").status()).isEqualTo(204);
        assertThat(rig.get("/tags/k7").problem(404)).contains("no tag");
    }

    @Test
    void chargerNeedsNoPasswordOnlyWhereAnAdminSaysSoAndFromItsNetwork() throws Exception {
        String settings = "{'site':'south','kw':3.68,'securityProfile':%d,'network':['fd00::/8','%s']}";
        var saved = put("/chargers/BARE", settings.formatted(0, "127.0.0.0/8")).json();
        assertThat(saved.get("password").isNull()).isTrue();
        assertThat(saved.get("warning").asText()).contains("anyone who is in its network");
        try (Box box = new Box("BARE", "", V16, rig)) {
            box.boot(rig);

            put("/chargers/BARE", settings.formatted(0, "127.0.0.2/31")).json();
            Rig.until(() -> !box.session.isOpen());
            assertThat(box.knock(rig, "")).isEqualTo(403);

            put("/chargers/BARE", settings.formatted(1, "127.0.0.1")).json();
            assertThat(box.knock(rig, "")).isEqualTo(401);

            put("/chargers/BARE", settings.formatted(0, "127.0.0.1")).json();
            box.boot(rig);
            Rig.until(() -> rig.delete("/chargers/BARE").status() == 204);
        }
        for (String wrong : List.of("localhost", "10.0.0.0/33", "10.0.0.256", "1:2:3")) {
            assertThat(put("/chargers/BARE", settings.formatted(0, wrong)).problem(400))
                    .contains("is not a network");
        }
    }

    private static void awaitList(Box box, String id, String expected) {
        Rig.until(() -> box.list.toString().equals(expected)
                && rig.get("/chargers/" + id).json().at("/localList/inStep").asBoolean());
    }
}
