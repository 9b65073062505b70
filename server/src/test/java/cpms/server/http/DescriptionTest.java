package cpms.server.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Trust;
import cpms.core.effects.Alert;
import cpms.core.effects.Reason;
import cpms.core.limits.LimitSource;
import cpms.db.chargers.Reservation;
import cpms.server.web.Json;
import cpms.server.web.Role;
import io.vertx.core.Vertx;
import io.vertx.core.json.JsonObject;
import io.vertx.json.schema.SchemaRepository;
import io.vertx.openapi.contract.OpenAPIVersion;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The OpenAPI document says what the server does. {@link Contract} checks the answers that the other tests get. */
class DescriptionTest {
    private static final JsonNode DOCUMENT = Contract.DOCUMENT;
    private static final String OPERATIONS = "/api/v1/chargers/{id}/operations/";

    private static Rig rig;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        rig = new Rig(folder, """
                sites:
                  north:
                    timezone: Europe/Oslo
                    limitKw: 20
                    chargers: [{ id: A, kw: 11, phases: 3, password: "${PASSWORD}" }]
                """);
    }

    @AfterAll
    static void stop() {
        rig.close();
    }

    @Test
    void routerAndDocumentNameTheSameRoutes() throws Exception {
        List<String> operations = List.of(rig.post("/chargers/A/operations/none", "")
                .problem(404)
                .replaceFirst(".*use one of ", "")
                .split(", "));
        List<String> served = rig.routes()
                .filter(route -> !isPage(route))
                .flatMap(route -> route.endsWith(OPERATIONS + "{name}")
                        ? operations.stream().map(name -> route.replace("{name}", name))
                        : Stream.of(route))
                .toList();

        assertThat(served.stream().filter(route -> !routes().containsKey(route)))
                .as("served, and not described")
                .isEmpty();
        assertThat(routes().keySet().stream().filter(route -> !served.contains(route)))
                .as("described, and not served")
                .isEmpty();
    }

    @Test
    void anOutsideValidatorAcceptsWhatIsServed() throws Exception {
        Vertx vertx = Vertx.vertx();
        try {
            SchemaRepository standard =
                    OpenAPIVersion.V3_1.getRepository(vertx, "app:///").await();
            JsonObject served = new JsonObject(rig.get("/openapi.json").text());

            OpenAPIVersion.V3_1
                    .validateContract(vertx, standard, served)
                    .await()
                    .checkValidity();
            served.getJsonObject("paths")
                    .getJsonObject("/healthz")
                    .getJsonObject("get")
                    .put("tags", "none");
            assertThat(OpenAPIVersion.V3_1
                            .validateContract(vertx, standard, served)
                            .await()
                            .getValid())
                    .isFalse();
        } finally {
            vertx.close().await();
        }
    }

    /** Their own tests go through the console. */
    @Test
    void usersAndDriversLinksAnswerAsDescribed() throws Exception {
        rig.put("/users/viewer", Rig.JSON, "{\"role\": \"viewer\", \"password\": \"a few unrelated words\"}")
                .json();

        assertThat(rig.get("/users").json().get("items")).hasSize(1);
        assertThat(rig.get("/chargers/A/outlets/1/link").json())
                .isNotEqualTo(rig.post("/chargers/A/outlets/1/link", "").json());
    }

    @Test
    void everyOperationHasANameOfItsOwn() {
        assertThat(DOCUMENT.findValuesAsText("operationId"))
                .doesNotHaveDuplicates()
                .allMatch(id -> id.matches("[a-z]\\w+"));
    }

    @Test
    void everySchemaThatIsNamedIsDefined() {
        assertThat(DOCUMENT.findValuesAsText("$ref"))
                .allMatch(pointer -> DOCUMENT.at(pointer.substring(1)).isObject());
    }

    @Test
    void examplesFitTheirSchemas() {
        assertThat(DOCUMENT.findParents("example"))
                .isNotEmpty()
                .allSatisfy(body -> assertThat(Contract.faults(
                                body.get("schema"), body.get("example").toString()))
                        .isEmpty());
        assertThat(DOCUMENT.findParents("examples"))
                .isNotEmpty()
                .allSatisfy(schema -> assertThat(
                                Contract.faults(schema, schema.at("/examples/0").toString()))
                        .isEmpty());
    }

    @Test
    void listsOfWordsAreComplete() {
        Map<String, Enum<?>[]> enums = Map.of(
                "Reason",
                Reason.values(),
                "Trust",
                Trust.values(),
                "LimitSource",
                LimitSource.values(),
                "AlertKind",
                Alert.Kind.values(),
                "OutletStatus",
                OutletStatus.values(),
                "Role",
                Role.values(),
                "ReservationState",
                Reservation.State.values());

        enums.forEach((name, values) -> assertThat(schema(name).get("enum"))
                .map(JsonNode::asText)
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(values).map(Json::word).toList()));
    }

    @Test
    void anAnswerWithAFieldTooManyOrTooFewOrOfAnotherTypeIsCaught() {
        JsonNode profile = schema("Profile");
        String answer = "{\"points\": [{\"start\": \"2030-01-31T07:00:00Z\"%s}]}";

        assertThat(Contract.faults(profile, answer.formatted(", \"kw\": 1"))).isEmpty();
        assertThat(List.of(", \"kw\": 1, \"more\": 2", "", ", \"kw\": null"))
                .noneMatch(
                        rest -> Contract.faults(profile, answer.formatted(rest)).isEmpty());
    }

    /** The console's pages and files are all that is read from outside the API. */
    private static boolean isPage(String route) {
        return route.startsWith("GET ") && !route.matches("GET /(api/v1/.*|healthz|readyz|metrics)");
    }

    private static JsonNode schema(String name) {
        return DOCUMENT.at("/components/schemas/" + name);
    }

    private static Map<String, JsonNode> routes() {
        Map<String, JsonNode> routes = new TreeMap<>();
        DOCUMENT.get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry(
                        (method, operation) -> routes.put(method.toUpperCase(Locale.ROOT) + " " + path, operation)));
        return routes;
    }
}
