package cpms.server.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Weekly patterns, cuts and meters through the API. Each test has a site, or the group, to itself. */
class LimitsTest {
    private static Rig rig;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        rig = new Rig(folder, """
                group:
                  limitKw: 60
                  secret: a-secret-for-the-tests
                  members:
                    north: { share: 0.5, links: [south] }
                    south: { share: 0.5, links: [north] }
                sites:
                  north: { limitKw: 40, timezone: Europe/Oslo }
                  south: { limitKw: 40 }
                  office:
                    limitKw: 40
                    meter: { peakKw: 50, safeKw: 8, includesChargers: true, staleAfter: 1h, riseAfter: 1s }
                """);
    }

    @AfterAll
    static void stop() {
        rig.close();
    }

    @Test
    void patternAndCutLieBesideTheProfileAndTheLowestWins() throws Exception {
        rig.put("/sites/north/profile", "text/csv", "2020-01-01T00:00,30").json();
        JsonNode weekly = rig.put(
                        "/sites/north/weekly",
                        Rig.JSON,
                        quoted(
                                "{'windows': [{'days': ['weekdays', 'Saturday', 'sun'], 'from': '0:00', 'to': '24:00', 'kw': 20.1}]}"))
                .json();
        assertThat(rig.get("/sites/north/weekly").json())
                .isEqualTo(weekly)
                .hasToString(
                        quoted(
                                "{'timezone':'Europe/Oslo','windows':[{'days':['mon','tue','wed','thu','fri','sat','sun'],'from':'00:00','to':'00:00','kw':20.1}]}"));

        JsonNode cut = rig.post("/sites/north/cuts", quoted("{'kw': 10, 'duration': '2h'}"))
                .json();
        assertThat(Duration.between(
                        OffsetDateTime.parse(cut.get("start").asText()),
                        OffsetDateTime.parse(cut.get("end").asText())))
                .hasHours(2);
        assertThat(rig.get("/sites/north/cuts").json().get("items")).containsExactly(cut);
        assertThat(limitOf(site(0))).isEqualTo("10000 cut");

        String path = "/sites/north/cuts/" + cut.get("id").asText();
        assertThat(rig.delete(path).status()).isEqualTo(204);
        assertThat(rig.delete(path).problem(404)).contains("lifted");
        assertThat(limitOf(site(0))).isEqualTo("20100 weekly");

        assertThat(rig.delete("/sites/north/weekly").status()).isEqualTo(204);
        assertThat(limitOf(site(0))).isEqualTo("30000 profile");
        assertThat(rig.get("/sites/north/profile").json().get("points")).hasSize(1);
    }

    @Test
    void cutOfTheGroupReachesEveryMember() throws Exception {
        rig.post("/group/cuts", quoted("{'kw': 12, 'duration': '1h'}")).json();

        assertThat(limitOf(rig.get("/group").json())).isEqualTo("12000 cut");
        Rig.until(() -> site(1).get("shareW").asLong() == 6000);
    }

    @Test
    void limitFollowsPushedReadingsAndNonsenseChangesNothing() throws Exception {
        assertThat(rig.get("/sites/office/meter").json().get("stale").asBoolean())
                .isTrue();
        assertThat(limitOf(site(2))).isEqualTo("8000 safe-value");

        assertThat(push("20.5").json().at("/reading/leavesW").asLong()).isEqualTo(29_500);
        Rig.until(() -> limitOf(site(2)).equals("29500 meter"));
        assertThat(push("47").json().get("limitW").asLong()).isEqualTo(3000);

        assertThat(push("47000").problem(400)).contains("check its unit");
        assertThat(push("-1e999").problem(400)).contains("check its unit");
        assertThat(push("\"NaN\"").problem(400)).contains("give a number");
        assertThat(rig.get("/sites/office/meter").json().at("/reading/powerW").asLong())
                .isEqualTo(47_000);
        assertThat(rig.get("/sites/south/meter").problem(404)).contains("settings file");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'windows': {}} | must be a list
            {'windows': [], 'timezone': 'Oslo'} | like Europe/Oslo
            {'windows': [7]} | window 1 is
            {'windows': [{'days': [], 'from': '7:00', 'to': '9:00', 'kw': 1}]} | window 1: days
            {'windows': [{'days': ['mo'], 'from': '7:00', 'to': '9:00', 'kw': 1}]} | mon, tue
            {'windows': [{'days': 'mon', 'from': '7 pm', 'to': '9:00', 'kw': 1}]} | time of day
            {'windows': [{'days': 'mon', 'from': '7:00', 'kw': 1}]} | to is missing
            {'windows': [{'days': 'mon', 'from': '7:00', 'to': '9:00', 'kw': -1}]} | from 0 to
            {'windows': [{'days': 'mon', 'from': '7:00', 'to': '9:00', 'kW': 1}]} | takes no field
            """)
    void badPatternIsRefusedWithItsCure(String body, String cure) throws Exception {
        assertThat(rig.put("/sites/south/weekly", Rig.JSON, quoted(body)).problem(400))
                .contains(cure);
        assertThat(rig.get("/sites/south/weekly").json().get("windows")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'kw': 1} | either an end or a duration
            {'kw': 1, 'duration': '1h', 'end': '2020-01-01T00:00'} | either an end or a duration
            {'kw': 1, 'duration': 2} | like 30s
            {'kw': 1, 'duration': '0s'} | after its start
            {'kw': 1, 'duration': '367d'} | 366 days
            {'kw': 1, 'start': '2020-01-01T00:00', 'end': '2020-01-02T00:00'} | would end at 2020
            {'kw': '1', 'duration': '1h'} | give a number
            """)
    void badCutIsRefusedWithItsCure(String body, String cure) throws Exception {
        assertThat(rig.post("/sites/south/cuts", quoted(body)).problem(400)).contains(cure);
        assertThat(rig.get("/sites/south/cuts").json().get("items")).isEmpty();
    }

    private static Rig.Reply push(String kw) throws Exception {
        return rig.post("/sites/office/meter/readings", "{\"kw\": " + kw + "}");
    }

    private static JsonNode site(int place) throws Exception {
        return rig.get("/sites").json().get("items").get(place);
    }

    private static String limitOf(JsonNode state) {
        return state.get("limitW") + " " + state.get("limitSource").asText();
    }

    private static String quoted(String json) {
        return json.replace('\'', '"');
    }
}
