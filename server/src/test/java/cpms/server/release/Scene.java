package cpms.server.release;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.server.endtoend.Api;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * What is played both when a release is recorded and when it is replayed. North and south share 24 kW. North has room
 * for one car and two that charge, and south has no car, so south lends.
 */
final class Scene {
    static final String SECRET = "a-secret-for-the-tests";
    static final String USER = "operator";
    static final String USER_PASSWORD = "a few unrelated words";

    /** The registers of the cars in mid-charge: when they began, and when the backup was taken. */
    static final long START_WH = 10_000;

    static final long SAVED_WH = 10_020;

    /** The lists and documents that show what is stored. */
    static final List<String> STORED = List.of(
            "/sessions",
            "/chargers",
            "/unknown-chargers",
            "/chargers/N-16/outlets/1/link",
            "/reservations",
            "/commands",
            "/messages",
            "/notices",
            "/tags",
            "/alerts",
            "/users",
            "/tokens",
            "/audit",
            "/sites/north/profile",
            "/sites/north/weekly",
            "/sites/north/cuts",
            "/group/profile",
            "/group/weekly",
            "/group/cuts");

    private Scene() {}

    static String settings(String site, Object northUrl, Object southUrl) {
        String north = """
                sites:
                  north:
                    timezone: Europe/Oslo
                    limitKw: 40
                    chargers:
                      - { id: N-16, kw: 11, phases: 3, password: "${PASSWORD}" }
                      - { id: N-201, kw: 11, phases: 3, password: "${PASSWORD}" }
                """;
        return """
                publicUrl: "https://charge.example.org"
                group:
                  limitKw: 24
                  secret: %s
                  members:
                    north: { share: 1/2, url: "%s", links: [south] }
                    south: { share: 1/2, url: "%s" }
                """.formatted(SECRET, northUrl, southUrl)
                + (site.equals("north") ? north : "sites: { south: { limitKw: 40 } }\n");
    }

    /** Sets a profile, a weekly pattern and a cut, none of which takes power from the two cars. */
    static void setLimits(Api api, String owner) {
        api.put(owner + "/profile", "time,kw\n2020-01-01T00:00Z,24\n2099-01-01T00:00Z,12.5\n");
        api.put(
                owner + "/weekly",
                "{\"windows\": [{\"days\": [\"weekdays\"], \"from\": \"07:00\", \"to\": \"18:00\", \"kw\": 30}]}");
        api.post(owner + "/cuts", "{\"kw\": 26, \"duration\": \"20h\"}");
    }

    /** Begins a transaction with an urgent need, and gives its id. */
    static String arrive(Api api, Wallbox box, String charger, Instant now) {
        String transaction = box.start("04A1B2C3", START_WH);
        api.stateNeed(charger, 30_000, now.plus(Duration.ofHours(3)));
        return transaction;
    }

    static List<String> loans(Api api) {
        JsonNode loans = api.get("/group").get("loans");
        return loans.valueStream()
                .map(loan -> loan.get("lender").asText() + " to "
                        + loan.get("borrower").asText())
                .distinct()
                .toList();
    }
}
