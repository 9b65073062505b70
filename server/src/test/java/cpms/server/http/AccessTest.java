package cpms.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.db.access.UserStore;
import cpms.server.logins.SlowHash;
import cpms.server.web.Role;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AccessTest {
    private static final String PASSWORD = "correct horse battery";

    private static final Set<String> OPEN = Set.of(
            "GET /healthz",
            "GET /readyz",
            "GET /metrics",
            "GET /assets/{name}",
            "GET /login",
            "POST /login/password",
            "GET /drive",
            "PUT /drive/need");

    private static final Set<String> ENDLESS_OR_FINAL = Set.of("GET /api/v1/events", "DELETE /api/v1/account/login");

    private static Rig rig;

    /** Of one round, so that logging in is quick. */
    private static String hash;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        rig = new Rig(folder, """
                sites: { north: { timezone: Europe/Oslo, limitKw: 20 } }
                """);
        hash = SlowHash.of(PASSWORD, 1).toStored();
        rig.node.users().edit(users -> users.add("boss", Role.ADMIN, hash, rig.time.now()));
    }

    @AfterAll
    static void stop() {
        rig.close();
    }

    @Test
    void everyRouteRefusesStrangersAndChangesWithNoCsrfToken() throws Exception {
        Visitor admin = visit("boss");
        assertThat(rig.routes()).containsAll(OPEN).contains("DELETE /api/v1/tags/{id}");

        for (String route : rig.routes().filter(each -> !OPEN.contains(each)).toList()) {
            String method = route.substring(0, route.indexOf(' '));
            String path = filledIn(route.substring(route.indexOf('/')));
            assertThat(new Visitor(rig).call(method, path, "").status())
                    .as(route)
                    .isEqualTo(401);
            if (!method.equals("GET")) {
                assertThat(admin.send(admin.withoutCsrfToken(method, path, "")).problem(403))
                        .contains("X-CSRF-Token");
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"VIEWER", "OPERATOR"})
    void everyRouteNeedsTheRoleThatItsDescriptionNames(Role role) throws Exception {
        Visitor visitor = newUser("walking-" + role, role);
        List<String> refused = new ArrayList<>();
        List<String> above = new ArrayList<>();
        for (Map.Entry<String, JsonNode> path : Contract.DOCUMENT.get("paths").properties()) {
            for (Map.Entry<String, JsonNode> operation : path.getValue().properties()) {
                String method = operation.getKey().toUpperCase(Locale.ROOT);
                String route = method + " " + path.getKey();
                if (OPEN.contains(route) || ENDLESS_OR_FINAL.contains(route)) {
                    continue;
                }
                if (!role.covers(
                        Role.valueOf(operation.getValue().get("x-role").asText().toUpperCase(Locale.ROOT)))) {
                    above.add(route);
                }
                if (visitor.call(method, filledIn(path.getKey()), "").status() == 403) {
                    refused.add(route);
                }
            }
        }
        assertThat(refused).containsExactlyInAnyOrderElementsOf(above).contains("PUT /api/v1/chargers/{id}");
    }

    @Test
    void pagesThatShowSecretsOrPeopleNeedTheirRoles() throws Exception {
        Visitor viewer = newUser("looker", Role.VIEWER);
        Visitor operator = newUser("runner", Role.OPERATOR);
        assertThat(List.of(viewer.open("/sites/north/codes"), operator.open("/access"), operator.open("/audit")))
                .allMatch(reply -> reply.status() == 403);
    }

    @ParameterizedTest
    @CsvSource({
        "Origin, http://elsewhere.example",
        "Origin, null",
        "Origin, http://127.0.0.1:1",
        "Sec-Fetch-Site, same-site"
    })
    void anotherOriginCanNeitherChangeNorLogInEvenWithTheCsrfToken(String header, String value) throws Exception {
        Visitor admin = visit("boss");
        assertThat(admin.send(admin.to("PUT", "/api/v1/tags/A", "{}").header(header, value))
                        .problem(403))
                .contains("another site");
        assertThat(admin.send(admin.login("boss", PASSWORD).header(header, value))
                        .problem(403))
                .contains("another site");
    }

    @Test
    void aLoginNeedsTheTokenOfTheLoginPage() throws Exception {
        Visitor visitor = new Visitor(rig);
        String body = "{\"name\": \"boss\", \"password\": \"" + PASSWORD + "\"}";
        assertThat(visitor.call("POST", "/login/password", body).problem(403)).contains("allow cookies");
        visitor.open("/login");
        assertThat(visitor.send(visitor.withoutCsrfToken("POST", "/login/password", body))
                        .problem(403))
                .contains("X-CSRF-Token");
        assertThat(visitor.isLoggedIn()).isFalse();
    }

    @Test
    void cookiesAreHiddenFromScriptsAndSecureBehindATlsProxy() throws Exception {
        Visitor visitor = new Visitor(rig);
        assertThat(visitor.logIn("BOSS", PASSWORD).response().headers().allValues("Set-Cookie"))
                .hasSize(2)
                .allSatisfy(cookie -> assertThat(cookie)
                        .containsIgnoringCase("HttpOnly")
                        .contains("SameSite=Lax")
                        .doesNotContain("Secure"));
        Rig.Reply proxied = visitor.send(visitor.login("boss", PASSWORD)
                .header("Origin", "https://cpms.example")
                .header("X-Forwarded-Host", "cpms.example"));
        assertThat(proxied.response().headers().allValues("Set-Cookie"))
                .hasSize(2)
                .allMatch(cookie -> cookie.contains("; Secure"));
    }

    @Test
    void aBrowserIsSentToLogInAndThenOnlyToOurOwnPages() throws Exception {
        Visitor visitor = new Visitor(rig);
        String login = visitor.open("/sites/north?a=1").header("Location");
        assertThat(visitor.open(login).text()).contains("data-next=\"/sites/north?a=1\"");
        for (String foreign :
                List.of("//elsewhere.example", "/\\elsewhere.example", "/\t/a", "https://a.example", "javascript:1")) {
            assertThat(visitor.open("/login?next=" + URLEncoder.encode(foreign, UTF_8))
                            .text())
                    .contains("data-next=\"/\"");
        }
        visitor.open("/api/v1/sites").problem(401);
    }

    @ParameterizedTest
    @CsvSource({"PT167H, PT11H, true", "PT169H, PT0S, false", "PT13H, PT13H, false"})
    void aLoginEndsAfterAWeekOrTwelveIdleHours(Duration age, Duration idle, boolean holds) throws Exception {
        assertThat(Visitor.loggedIn(rig, "boss", age, idle).isLoggedIn()).isEqualTo(holds);
    }

    @Test
    void loggingOutEndsEveryCopyOfTheCookie() throws Exception {
        Visitor visitor = visit("boss");
        Visitor copy = visitor.copy();
        assertThat(copy.isLoggedIn()).isTrue();
        assertThat(visitor.call("DELETE", "/api/v1/account/login", "").status()).isEqualTo(204);
        assertThat(copy.isLoggedIn()).isFalse();
    }

    @Test
    void aNewRoleOrRemovalEndsALogin() throws Exception {
        Visitor visitor = newUser("moved", Role.OPERATOR);
        rig.put("/users/moved", Rig.JSON, "{\"role\": \"operator\"}").text();
        assertThat(visitor.isLoggedIn()).isTrue();
        rig.put("/users/moved", Rig.JSON, "{\"role\": \"viewer\"}").text();
        assertThat(visitor.isLoggedIn()).isFalse();

        visitor = visit("moved");
        assertThat(rig.delete("/users/moved").status()).isEqualTo(204);
        assertThat(visitor.isLoggedIn()).isFalse();
    }

    @Test
    void changingOnesPasswordLogsOutTheOtherBrowsers() throws Exception {
        Visitor here = newUser("changer", Role.VIEWER);
        Visitor there = visit("changer");
        String change = "{\"currentPassword\": \"%s\", \"newPassword\": \"quite another one\"}";
        here.call("PUT", "/api/v1/account/password", change.formatted("a wrong guess"))
                .problem(403);
        here.call("PUT", "/api/v1/account/password", change.formatted(PASSWORD)).text();

        assertThat(here.isLoggedIn()).isTrue();
        assertThat(there.isLoggedIn()).isFalse();
        assertThat(rig.node.users().find("changer").orElseThrow().password()).startsWith("pbkdf2-sha256:600000:");
        assertThat(rig.get("/audit?actor=changer").text())
                .contains("Change own password")
                .doesNotContain(PASSWORD, "another one", "wrong guess");
    }

    @Test
    void guessingIsStoppedButNotForABrowserThatHasLoggedInBefore() throws Exception {
        newUser("target", Role.VIEWER);
        Visitor owner = new Visitor(rig);
        owner.logIn("target", PASSWORD).text();
        Visitor guesser = new Visitor(rig);
        for (int guess = 0; guess < 5; guess++) {
            guesser.logIn("target", "guess " + guess).problem(403);
        }
        Rig.Reply stopped = guesser.logIn("Target", PASSWORD);

        assertThat(stopped.problem(429)).contains("try again in");
        assertThat(Integer.parseInt(stopped.header("Retry-After"))).isBetween(1, 60);
        owner.logIn("target", PASSWORD).text();
        assertThat(rig.get("/audit?actor=target&failed=true").json().get("items"))
                .hasSize(5);

        rig.put("/users/target", Rig.JSON, "{\"password\": \"given by an admin\"}")
                .text();
        new Visitor(rig).logIn("target", "given by an admin").text();
    }

    @Test
    void behindAProxyAGuesserUsesUpOnlyTheirOwnRation() throws Exception {
        newUser("proxied", Role.VIEWER);
        Visitor visitor = new Visitor(rig);
        for (int guess = 0; guess <= 5; guess++) {
            visitor.send(visitor.login("proxied", "guess " + guess)
                            .header("X-Forwarded-For", "198.51.100." + guess + ", 203.0.113.7"))
                    .problem(guess < 5 ? 403 : 429);
        }

        visitor.send(visitor.login("proxied", PASSWORD).header("X-Forwarded-For", "203.0.113.8"))
                .text();

        assertThat(rig.get("/audit?actor=proxied").json().findValuesAsText("address"))
                .containsOnly("203.0.113.7", "203.0.113.8");
    }

    @Test
    void anEditWithIfMatchIsRefusedOnceTheThingHasChangedAndTheTrailHasBothValues() throws Exception {
        String first = rig.put("/tags/MATCH", Rig.JSON, "{}").header("ETag");
        assertThat(rig.get("/tags/match").header("ETag")).isEqualTo(first);
        List<Callable<Integer>> edits = IntStream.rangeClosed(1, 3)
                .<Callable<Integer>>mapToObj(n -> () -> rig.send(rig.to("/tags/MATCH")
                                .header("If-Match", first)
                                .PUT(HttpRequest.BodyPublishers.ofString(
                                        "{\"blocked\": true, \"group\": \"g" + n + "\"}")))
                        .status())
                .toList();
        ExecutorService clients = Executors.newCachedThreadPool();
        assertThat(clients.invokeAll(edits)).map(Future::get).containsExactlyInAnyOrder(200, 412, 412);
        clients.shutdown();

        Rig.Reply stale =
                rig.send(rig.to("/tags/MATCH").header("If-Match", first).DELETE());
        assertThat(stale.problem(412)).contains("changed meanwhile");
        for (int repeat = 0; repeat < 2; repeat++) {
            assertThat(rig.send(rig.to("/tags/MATCH")
                                    .header("If-Match", stale.header("ETag"))
                                    .DELETE())
                            .status())
                    .isEqualTo(204);
        }
        assertThat(rig.get("/audit?q=blocked:+false+%E2%86%92+true").json().at("/items/0/changes/blocked"))
                .hasToString("{\"before\":false,\"after\":true}");
        for (String shown : List.of("adminToken", "127.0.0.1", "Refused", "Done", "group:+g", "changed+meanwhile")) {
            assertThat(rig.get("/audit?limit=6&q=" + shown).text()).as(shown).contains("/tags/MATCH");
        }
    }

    @Test
    void anUnknownNameIsAnsweredLikeAWrongPasswordAndNotKept() throws Exception {
        assertThat(new Visitor(rig).logIn("my-own-secret", "x").problem(403))
                .isEqualTo(new Visitor(rig).logIn("boss", "x").problem(403));
        assertThat(rig.get("/audit?q=log+in").text()).contains("(unknown name)").doesNotContain("my-own-secret");
    }

    @Test
    void aPasswordThatChangesWhileItIsCheckedGivesNoLogin() throws Exception {
        newUser("raced", Role.VIEWER);
        UserStore.User checked = rig.node.users().find("raced").orElseThrow();
        rig.node
                .users()
                .edit(users ->
                        users.change(checked, Role.VIEWER, SlowHash.decoy().toStored()));

        rig.node.logins().begin("late", checked, rig.time.now());

        assertThat(rig.node.logins().find("late")).isEmpty();
    }

    @Test
    void theLastAdminStays() throws Exception {
        assertThat(rig.delete("/users/boss").problem(409)).contains("last admin");
        assertThat(rig.put("/users/boss", Rig.JSON, "{\"role\": \"viewer\"}").problem(409))
                .contains("last admin");
        newUser("deputy", Role.ADMIN);
        assertThat(rig.delete("/users/deputy").status()).isEqualTo(204);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            a%20b         | {}                                        | 400 | with no space
            token:a       | {}                                        | 400 | will not do
            ADMINTOKEN    | {}                                        | 400 | choose another
            ann           | {'role': 'viewer'}                        | 400 | both a role and a password
            ann           | {'role': 'king'}                          | 400 | viewer, operator or admin
            ann           | {'password': 'short'}                     | 400 | from 10 to 200
            ann           | {'password': 'abababababab'}              | 400 | too easy
            ann           | {'password': 123456789012}                | 400 | not a string
            Boss?new=true | {'role': 'viewer'}                        | 409 | already
            """)
    void aFaultyUserIsRefusedWithTheCure(String name, String body, int status, String cure) throws Exception {
        assertThat(rig.put("/users/" + name, Rig.JSON, body.replace('\'', '"')).problem(status))
                .contains(cure);
    }

    @Test
    void aTokenHasItsRoleIsShownOnceAndIsRevokedForEveryServer() throws Exception {
        String body = "{\"name\": \"billing\", \"role\": \"viewer\"}";
        String token = rig.post("/tokens", body).json().get("token").asText();
        rig.post("/tokens", body).problem(409);
        try (HttpApi other = HttpApi.listen(rig.node, rig.time)) {
            Function<String, HttpRequest.Builder> to =
                    path -> HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + other.port() + "/api/v1" + path))
                            .header("Authorization", "Bearer " + token);
            rig.send(to.apply("/sites")).text();
            rig.send(to.apply("/tags/A").DELETE()).problem(403);
            rig.send(to.apply("/account/login").POST(HttpRequest.BodyPublishers.noBody()))
                    .problem(403);
            rig.delete("/tokens/" + token).problem(404);
            assertThat(rig.get("/tokens").json().at("/items/0/lastUsedAt").isTextual())
                    .isTrue();
            assertThat(rig.get("/tokens").text() + rig.get("/audit").text())
                    .contains("token:billing")
                    .doesNotContain(token);

            assertThat(rig.delete("/tokens/billing").status()).isEqualTo(204);
            assertThat(rig.send(to.apply("/sites")).problem(401)).contains("revoked");
        }
        rig.delete("/tokens/billing").problem(404);
    }

    @Test
    void revokingATokenClosesItsStreamOfEvents() throws Exception {
        String token = rig.post("/tokens", "{\"name\": \"wall\", \"role\": \"viewer\"}")
                .json()
                .get("token")
                .asText();
        HttpRequest request = rig.withoutToken("/api/v1/events")
                .header("Authorization", "Bearer " + token)
                .build();
        HttpResponse<InputStream> stream =
                HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofInputStream());
        assertThat(stream.statusCode()).isEqualTo(200);

        rig.delete("/tokens/wall");

        assertTimeoutPreemptively(Rig.PATIENCE, () -> assertThatIOException().isThrownBy(stream.body()::readAllBytes));
    }

    @Test
    void theTrailSaysWhoDidWhatWithWhichValuesAndHowItEnded() throws Exception {
        Visitor operator = newUser("olga", Role.OPERATOR);
        operator.call("PUT", "/api/v1/tags/VAN-7", "{\"priority\": 2}").text();
        operator.call("DELETE", "/api/v1/chargers/BAY-9", "").problem(403);

        JsonNode newest = rig.get("/audit?actor=OLGA&limit=1").json();
        assertThat(newest.at("/items/0/action").asText()).isEqualTo("Remove charger BAY-9");
        assertThat(newest.at("/items/0/status").asInt()).isEqualTo(403);
        JsonNode older = rig.get(
                        "/audit?actor=olga&cursor=" + newest.get("next").asText())
                .json()
                .get("items");
        assertThat(older).hasSize(1).isEqualTo(rig.get("/audit?q=van-7").json().get("items"));
        assertThat(older.get(0).toString())
                .contains("\"actor\":\"olga\",\"address\":\"127.0.0.1\",\"action\":\"Add or change tag VAN-7\"")
                .contains("\"target\":\"/tags/VAN-7\",\"values\":{\"priority\":2},\"status\":200");
        assertThat(rig.get("/audit?actor=olga&to=2001-01-01").json().get("items"))
                .isEmpty();
        assertThat(rig.get("/audit?actor=olga&from=2001-01-01").json().get("items"))
                .hasSize(2);
    }

    @Test
    void theTrailKeepsNoSecretAndNothingLong() throws Exception {
        String operation = "/chargers/QUIET/operations/";
        rig.put(
                        "/chargers/QUIET",
                        Rig.JSON,
                        "{\"site\": \"north\", \"kw\": 11, \"password\": \"sesame-sesame-sesame\"}")
                .text();
        rig.put("/chargers/QUIET", Rig.JSON, "{\"password\": \"sesame-sesame-sesame\"");
        rig.put("/chargers/QUIET", Rig.JSON, "{\"site\": \"north\", \"pasword\": \"sesame\"}");
        rig.post(operation + "get-log", "{\"location\": \"ftp://me:sesame@example.org/logs?key=sesame\"}");
        rig.post(operation + "set-configuration", "{\"key\": \"WifiPassword\", \"value\": \"sesame\"}");
        String padding = IntStream.range(0, 200)
                .mapToObj(n -> "\"pad%d\": \"%s\", ".formatted(n, "x".repeat(250)))
                .collect(Collectors.joining());
        rig.post("/chargers/QUIET/calls", "{\"payload\": {" + padding + "\"type\": \"Hard\"}, \"action\": \"Reset\"}");

        JsonNode items = rig.get("/audit?q=QUIET").json().get("items");
        assertThat(items).hasSize(6);
        assertThat(items.toString())
                .contains("example.org/logs", "WifiPassword")
                .doesNotContain("sesame");
        assertThat(items.at("/0/values").toString())
                .contains("\"action\":\"Reset\"")
                .hasSizeLessThan(2100);
    }

    private static Visitor newUser(String name, Role role) throws Exception {
        rig.node.users().edit(users -> users.add(name, role, hash, rig.time.now()));
        return visit(name);
    }

    private static Visitor visit(String name) throws Exception {
        return Visitor.loggedIn(rig, name, Duration.ZERO, Duration.ZERO);
    }

    private static String filledIn(String path) {
        return path.replaceAll("\\{\\w+}", "1");
    }
}
