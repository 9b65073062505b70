package cpms.server.release;

import static cpms.server.endtoend.Stage.await;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatException;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import cpms.db.archive.Archive;
import cpms.ocpp.rpc.OcppVersion;
import cpms.server.endtoend.Api;
import cpms.server.endtoend.Backend;
import cpms.server.endtoend.Ports;
import cpms.server.endtoend.Signal;
import cpms.server.endtoend.Stage;
import cpms.server.peers.Wiretap;
import cpms.server.time.WallTime;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Has a release's jar write the files of its {@link Release}. CONTRIBUTING.md says how to run it. */
@EnabledIfSystemProperty(named = "release.jar", matches = ".+")
class Recorder {
    @RegisterExtension
    final Stage stage = new Stage();

    @TempDir
    Path scratch;

    private final Path jar = Path.of(System.getProperty("release.jar"));
    private Release release;

    @Test
    void record() throws Exception {
        release = new Release(Release.FOLDERS.resolve(run("--version").strip().replace("cpms ", "")));
        assertThat(release.file("every-key.yaml"))
                .as("settings with every key of this release, written by hand")
                .exists();
        recordCommands();

        Backend north = stage.backend("north").fromJar(jar);
        Backend south = stage.backend("south").fromJar(jar);
        try (WallTime time = new WallTime();
                Wiretap tap = new Wiretap(south.peersUrl(), "north", "south")) {
            // South finds nobody at north's address, so all that they say passes the tap.
            String nowhere = "ws://127.0.0.1:" + Ports.free();
            north.start(Scene.settings("north", nowhere, nowhere)).awaitReady();
            restoreOnce(north);
            south.start("database: { embedded: ./data }\n" + Scene.settings("south", nowhere, tap.url()))
                    .awaitReady();
            north.start(Scene.settings("north", nowhere, tap.url())).awaitReady();
            JsonNode token = administer(north);
            Scene.setLimits(south.api(), "/group");
            charge(north, time, tap);
            recordAnswers(north.api(), token);
        }
        north.stop(Signal.KILL);
        backUp(north, release.file("backup.zip"));
        assertThat(emptyTables())
                .as("tables that this recording must learn to fill")
                .isEmpty();
        Files.write(release.file("north.yaml"), Files.readAllBytes(north.settingsFile()));
        Files.write(release.file("south.yaml"), Files.readAllBytes(south.settingsFile()));
    }

    private void recordCommands() throws Exception {
        Files.write(release.file("commands.txt"), Names.ofCommands(run("completion")));
        List<String> fields = new ArrayList<>();
        for (Examples.Call call : Examples.calls(release, scratch)) {
            fields.addAll(Names.ofFields(call.name(), Release.JSON.readTree(run(call.arguments()))));
        }
        Files.write(release.file("results.txt"), fields);
    }

    /** Only a restore puts a row in the table of restores. */
    private void restoreOnce(Backend north) throws IOException {
        Path file = scratch.resolve("first.zip");
        north.stop(Signal.TERM);
        backUp(north, file);
        assertThat(north.run("restore", file.toString(), "--replace")).isZero();
    }

    /** Gives the API token that it makes. */
    private static JsonNode administer(Backend north) throws Exception {
        Api api = north.api();
        Scene.setLimits(api, "/sites/north");
        api.put("/tags/04A1B2C3", "{\"group\": \"Büro\", \"priority\": 1, \"energyKwh\": 12.5, \"stay\": \"8h\"}");
        api.put("/tags/007", "{\"blocked\": true, \"expiresAt\": \"2099-12-31\"}");
        api.put("/chargers/ADDED", """
                {"site": "north", "kw": 1.38, "wiring": ["L2"], "password": "%s",
                 "control": {"wholeNumbers": true}, "care": {"minOn": "30m"}}
                """.formatted(Stage.PASSWORD));
        api.put("/users/" + Scene.USER, "{\"role\": \"admin\", \"password\": \"%s\"}".formatted(Scene.USER_PASSWORD));
        assertThat(Examples.logIn(north.httpUrl())).isBetween(200, 299);
        return api.post("/tokens", "{\"name\": \"billing\", \"role\": \"viewer\"}");
    }

    /** Leaves one session ended, and two cars charging. */
    private void charge(Backend north, WallTime time, Wiretap tap) throws IOException {
        Api api = north.api();
        Instant booted = time.now();
        assertThatException().isThrownBy(() -> new Wallbox(north.ocppUrl(), "STRANGER", OcppVersion.V16, time));
        try (Wallbox v16 = new Wallbox(north.ocppUrl(), "N-16", OcppVersion.V16, time);
                Wallbox v201 = new Wallbox(north.ocppUrl(), "N-201", OcppVersion.V201, time);
                Wallbox added = new Wallbox(north.ocppUrl(), "ADDED", OcppVersion.V16, time)) {
            List.of(v16, v201, added).forEach(Wallbox::boot);
            api.awaitAdoption();
            added.call("FirmwareStatusNotification", "{'status':'Installed'}");
            added.call("StatusNotification", "{'connectorId':'1','status':'available','errorCode':'NoError'}");
            added.stop("999", 5);
            String until = time.now().plus(Duration.ofDays(1)).toString();
            api.post(
                    "/chargers/ADDED/operations/reserve",
                    "{\"outlet\": 1, \"tag\": \"04A1B2C3\", \"until\": \"%s\"}".formatted(until));

            String earlier = v16.start("EARLIER", Scene.START_WH - 30);
            v16.awaitTurn();
            v16.charge(earlier, Scene.START_WH - 10);
            v16.stop(earlier, Scene.START_WH);
            String first = Scene.arrive(api, v16, "N-16", time.now());
            String second = Scene.arrive(api, v201, "N-201", time.now());
            await("south lends").until(() -> !Scene.loans(api).isEmpty());
            Instant slotsLater = time.now().plus(Stage.SLOT.multipliedBy(2));
            await("they agree on the next slots").until(() -> time.now().isAfter(slotsLater));
            Files.write(release.file("peers.jsonl"), tap.lines());
            // A site's power is stored after each whole minute.
            Instant minuteLater = Instant.ofEpochSecond((booted.getEpochSecond() / 60 + 2) * 60 + 2);
            await("both cars are planned, on a loan")
                    .until(() -> time.now().isAfter(minuteLater)
                            && !Scene.loans(api).isEmpty()
                            && api.get("/sites").at("/items/0/ledgerW").asLong() >= 2 * Wallbox.RATED_W);
            v16.charge(first, Scene.SAVED_WH);
            v201.charge(second, Scene.SAVED_WH);
        }
    }

    private void recordAnswers(Api api, JsonNode token) throws IOException {
        await("the chargers are offline")
                .until(() -> api.list("/chargers").stream()
                        .noneMatch(charger -> charger.get("online").asBoolean()));
        ObjectNode answers = Release.JSON.createObjectNode();
        List<String> routes = new ArrayList<>(Scene.STORED);
        for (JsonNode session : api.list("/sessions")) {
            routes.add("/sessions/" + session.get("id"));
            routes.add("/sessions/" + session.get("id") + "/readings");
        }
        routes.forEach(route -> answers.set(route, Examples.read(api, route)));
        writeCompressed("answers.json.gz", answers);
        writeCompressed("openapi.json.gz", api.get("/openapi.json"));
        Files.write(release.file("metrics.txt"), Names.ofMetrics(api.metrics()));
        Files.writeString(release.file("token.txt"), token.required("token").asText() + "\n");
    }

    private List<String> emptyTables() throws IOException {
        List<String> empty = new ArrayList<>();
        try (Archive archive = Archive.open(release.file("backup.zip"))) {
            for (String table : archive.tables()) {
                try (InputStream rows = archive.rows(table)) {
                    if (new String(rows.readAllBytes(), UTF_8).lines().count() < 2) {
                        empty.add(table);
                    }
                }
            }
        }
        return empty;
    }

    private void writeCompressed(String name, JsonNode json) throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(release.file(name)))) {
            Release.JSON.writeValue(out, json);
        }
    }

    private static void backUp(Backend backend, Path file) throws IOException {
        assertThat(backend.run("backup", file.toAbsolutePath().toString())).isZero();
    }

    private String run(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("java", "-jar", jar.toString()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as("%s", command).isZero();
        return output;
    }
}
