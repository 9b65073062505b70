package cpms.server.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the API takes and refuses, at sites where no charger has connected. */
class RequestsTest {
    private static final String SETTINGS = """
            group:
              limitKw: 20
              secret: a-secret-for-the-tests
              members:
                north: { share: 0.5, links: [south side] }
                south side: { share: 0.5 }
            sites:
              north:
                timezone: Europe/Oslo
                limitKw: 15
                chargers:
                  - { id: A, kw: 6.6, password: "${PASSWORD}" }
              south side:
                chargers:
                  - { id: B, kw: 3.3, password: "${PASSWORD}" }
            """;
    private static final String PROFILE = "/sites/north/profile";
    private static final String AUTHORIZED = "Authorization: Bearer " + Rig.TOKEN;

    private static Rig rig;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        rig = new Rig(folder, SETTINGS);
    }

    @AfterAll
    static void stop() {
        rig.close();
    }

    @AfterEach
    void deleteProfiles() throws Exception {
        assertThat(rig.send(rig.to(PROFILE).DELETE()).status()).isEqualTo(204);
        assertThat(rig.send(rig.to("/group/profile").DELETE()).status()).isEqualTo(204);
    }

    @ParameterizedTest
    @CsvSource({"/healthz, alive", "/readyz, ready", "/metrics, jvm_memory_used_bytes"})
    void probesNeedNoToken(String path, String expected) throws Exception {
        assertThat(rig.send(rig.withoutToken(path)).text()).contains(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/v1", "/api/v1/sites", "/api/v1/nothing", "/x/../api/v1/sites", "//api/%761/sites"})
    void everyPathOfTheApiNeedsTheToken(String path) throws Exception {
        Rig.Reply reply = rig.send(rig.withoutToken(path));
        assertThat(reply.problem(401)).contains("adminToken");
        assertThat(reply.header("WWW-Authenticate")).startsWith("Bearer");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Bearer", "Bearer a-token", "Bearer " + Rig.TOKEN + "x", "Basic " + Rig.TOKEN})
    void wrongTokenIsRefused(String header) throws Exception {
        assertThat(rig.send(rig.withoutToken("/api/v1/sites").header("Authorization", header))
                        .problem(401))
                .doesNotContain(Rig.TOKEN);
    }

    @ParameterizedTest
    @CsvSource({
        "/nothing, 404, /api/v1/sites",
        "/sites/west/profile, 404, west",
        "/sessions/12, 404, no session",
        "/sessions/99999999999999999999, 404, no session",
        "/sessions?limit=0, 400, 1 to 1000",
        "/sites?limit=1001, 400, 1 to 1000",
        "/commands?cursor=x, 400, next",
        "/commands?charger=A&charger=B, 400, once"
    })
    void badRequestNamesItsCure(String path, int status, String cure) throws Exception {
        assertThat(rig.get(path).problem(status)).contains(cure);
    }

    @Test
    void wrongMethodListsTheRightOnes() throws Exception {
        Rig.Reply reply = rig.send(rig.to(PROFILE).POST(HttpRequest.BodyPublishers.ofString("x")));
        assertThat(reply.problem(405)).contains("POST");
        assertThat(reply.header("Allow")).isEqualTo("GET, HEAD, PUT, DELETE");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/%zz", "/api/v1/sessions?charger=%zz", "/api/v1/sessions/1?x=%", "/api/v1/sites/%/profile"})
    void brokenEscapeIsAProblem(String path) throws Exception {
        assertThat(rig.sendRaw("GET " + path + " HTTP/1.1", "Host: x", AUTHORIZED))
                .contains(" 400 ", "problem+json");
    }

    @Test
    void malformedHttpIsAProblem() throws Exception {
        assertThat(rig.get("/" + "x".repeat(5000)).problem(414)).contains("4096");
        assertThat(rig.sendRaw("GET / HTTP/1.1")).contains(" 400 ", "problem+json");
        assertThat(rig.sendRaw("hello")).contains(" 400 ", "problem+json");
    }

    @Test
    void bodyIsAskedForOnlyOnceTokenAndLengthHavePassed() throws Exception {
        String head = "PUT /api/v1" + PROFILE + " HTTP/1.1\r\nHost: x\r\nExpect: 100-continue";
        assertThat(rig.sendRaw(head, "Content-Length: 10")).contains(" 401 ");
        assertThat(rig.sendRaw(head, AUTHORIZED, "Content-Length: 99999999999")).contains(" 413 ");
        assertThat(rig.sendRaw(head, AUTHORIZED, "Content-Length: 10")).contains(" 100 ");
    }

    @Test
    void putSaysWhereItHasFilledAProfile() throws Exception {
        String csv = "time,kw\n2030-01-31T08:00,4\n2030-01-31T09:00,\n2030-01-31T10:00,3\n2030-01-31T11:00,2";

        assertThat(rig.put(PROFILE, "text/csv", csv).json().get("warnings"))
                .singleElement()
                .asString()
                .contains("line 3");
        rig.delete(PROFILE);
    }

    @Test
    void bodyOfUnstatedLengthIsCutOffAtTheLimit() throws Exception {
        var chunked = HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[100_000]));
        assertThat(rig.send(rig.to("/sessions/1/need").PUT(chunked)).problem(413))
                .contains("4096");
    }

    @Test
    void sitesComeInPages() throws Exception {
        JsonNode first = rig.get("/sites?limit=1").json();
        assertThat(first.get("items").toString())
                .contains("\"id\":\"north\"", "\"limitW\":15000")
                .doesNotContain("south");
        JsonNode last =
                rig.get("/sites?limit=1&cursor=" + first.get("next").asText()).json();
        assertThat(last.get("items").toString()).contains("\"id\":\"south side\"", "\"limitW\":null");
        assertThat(last.get("next").isNull()).isTrue();
    }

    @Test
    void chargerThatNeverConnectedIsListedOutsideTheLedger() throws Exception {
        assertThat(rig.get("/chargers?limit=1").text())
                .contains("\"id\":\"A\"", "\"outsideLedger\":true", "\"online\":false")
                .doesNotContain(Rig.PASSWORD);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/sessions?charger=nobody", "/commands?charger=%00'"})
    void unknownChargerHasAnEmptyList(String path) throws Exception {
        assertThat(rig.get(path).text()).isEqualTo("{\"items\":[],\"next\":null}\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"text/csv; charset=utf-8", Rig.FORM})
    void profileComesBackInOrderAndAsItWasWritten(String type) throws Exception {
        String expected = "{\"points\":[{\"start\":\"2020-01-31T07:00:00+01:00\",\"kw\":10000000},"
                + "{\"start\":\"2020-07-31T18:00:00+02:00\",\"kw\":12.5}]}\n";
        String csv = "time,kw\n2020-07-31T16:00Z,12.5\n2020-01-31T07:00,10000000\n";
        assertThat(rig.put(PROFILE, type, csv).text()).isEqualTo(expected);
        assertThat(rig.get(PROFILE).text()).isEqualTo(expected);
        assertThat(rig.get("/sites").json().at("/items/0/limitW").asLong()).isEqualTo(12_500);
        assertThat(rig.put(PROFILE, Rig.FORM, expected).text()).isEqualTo(expected);
    }

    @Test
    void badProfileLeavesTheOldOne() throws Exception {
        String old = rig.put(PROFILE, "text/csv", "2020-01-31T07:00,5").text();
        assertThat(rig.put(PROFILE, "text/csv", "time,kw\n2020-01-31T07:00,1\n2020-01-31T08:00,-2\n")
                        .problem(400))
                .contains("profile:3", "'-2'");
        assertThat(rig.put(PROFILE, Rig.FORM, "2020-01-31T07:00,12020-01-31T08:00,2")
                        .problem(400))
                .contains("--data-binary");
        assertThat(rig.put(PROFILE, Rig.JSON, "").problem(400)).contains("profile");
        assertThat(rig.put(PROFILE, "application/xml", "<points/>").problem(415))
                .contains("text/csv");
        assertThat(rig.get(PROFILE).text()).isEqualTo(old);
    }

    @Test
    void previewSaysHowAFileReadsAndChangesNothing() throws Exception {
        String old = rig.put(PROFILE, "text/csv", "2020-01-31T07:00,5").text();
        String csv = "Tag;Zeit;Last [Wh];Preis\n01/02/2020;07:00;3000;1\n01/02/2020;07:15;1000;2\n";
        String query = "?dateOrder=dmy&peakKw=20&column=Last";

        JsonNode preview = rig.post(PROFILE + "/preview" + query, csv).json();

        assertThat(Stream.of("column", "unit", "timezone", "dateOrder", "first", "last", "lowestKw", "highestKw"))
                .map(field -> preview.get(field).asText())
                .containsExactly(
                        "Last [Wh]",
                        "Wh",
                        "Europe/Oslo",
                        "dmy",
                        "2020-02-01T07:00:00+01:00",
                        "2020-02-01T07:30:00+01:00",
                        "8",
                        "16");
        assertThat(preview.at("/warnings/0").asText()).contains("wholly in the past", "8 kW");
        assertThat(rig.put(PROFILE + "?peakKW=20", "text/csv", csv).problem(400))
                .contains("did you mean peakKw");
        assertThat(rig.get(PROFILE).text()).isEqualTo(old);
        assertThat(rig.put(PROFILE + query, "application/vnd.ms-excel", csv)
                        .json()
                        .get("points"))
                .isEqualTo(preview.get("points"));
    }

    @Test
    void yearOfQuarterHoursIsTaken() throws Exception {
        Instant start = Instant.parse("2020-01-01T00:00:00Z");
        String csv = IntStream.range(0, 35_040)
                .mapToObj(i -> start.plusSeconds(900L * i) + ",7")
                .collect(Collectors.joining("\n"));
        assertThat(rig.put(PROFILE, "text/csv", csv).json().get("points").size())
                .isEqualTo(35_040);
    }

    @Test
    void groupProfileReachesEveryMemberUntilItIsDeleted() throws Exception {
        rig.put("/group/profile", Rig.JSON, "{\"points\":[{\"start\":\"2020-01-31T07:00\",\"kw\":8}]}")
                .text();
        await().atMost(Rig.PATIENCE)
                .untilAsserted(
                        () -> assertThat(rig.get("/group").text())
                                .contains("\"limitW\":8000", "\"up\":true")
                                .contains(
                                        "{\"id\":\"south side\",\"shareW\":4000,\"budgetW\":4000,\"reachable\":true,\"fits\":true,\"missedLimit\":false}"));
        assertThat(rig.get("/sites/south%20side/profile").json().get("points").isEmpty())
                .isTrue();

        rig.send(rig.to("/group/profile").DELETE());
        assertThat(rig.get("/group/profile").text()).isEqualTo("{\"points\":[]}\n");
        assertThat(rig.get("/group").json().get("limitW").asLong()).isEqualTo(20_000);
    }
}
