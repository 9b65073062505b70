package cpms.server.endtoend;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cpms.server.cli.Main;
import cpms.server.web.Json;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Large files, at a process with a heap of 192 MiB that exits if it is ever full. */
class UploadsTest {
    private static final int QUARTER_HOURS = 35_040;

    @RegisterExtension
    final Stage stage = new Stage();

    @Test
    void manyLargeFilesAtOnceAreEachAnswered() throws Exception {
        Backend backend =
                stage.backend("yard").start("sites: { yard: { limitKw: 22 } }").awaitReady();
        byte[] year = IntStream.range(0, QUARTER_HOURS)
                .mapToObj(i -> Instant.parse("2030-01-01T00:00:00Z").plusSeconds(900L * i) + ",7".repeat(199))
                .collect(Collectors.joining("\n", "time,kw" + ",other".repeat(198) + "\n", ""))
                .getBytes(UTF_8);
        byte[] oneLine = "x".repeat(16 << 20).getBytes(UTF_8);
        HttpClient client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

        var profile = post(client, backend, "/sites/yard/profile/preview", year);
        var others = IntStream.range(0, 12)
                .mapToObj(i -> post(client, backend, i % 2 == 0 ? "/tags" : "/sites/yard/profile/preview", oneLine))
                .toList();

        assertThat(Json.read(profile.join().body().getBytes(UTF_8)).get("points"))
                .hasSize(QUARTER_HOURS);
        assertThat(others).allSatisfy(answer -> assertThat(answer.join().body()).contains("this line is longer"));
        assertThat(backend.api().isReady()).isTrue();
    }

    private static CompletableFuture<HttpResponse<String>> post(
            HttpClient client, Backend backend, String path, byte[] body) {
        return client.sendAsync(
                HttpRequest.newBuilder(backend.httpUrl().resolve("/api/v1" + path))
                        .header("Authorization", "Bearer " + Backend.TOKEN)
                        .POST(HttpRequest.BodyPublishers.ofByteArray(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    @Test
    void aCommandThatRunsOutOfMemorySaysHowMuchToGiveIt(@TempDir Path folder) throws Exception {
        Path settings = Files.writeString(folder.resolve("cpms.yaml"), "sites: [" + "a,".repeat(500_000) + "a]");
        Process check = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx32m",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "check",
                        "--config",
                        settings.toString())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(check.getInputStream().readAllBytes(), UTF_8).lines())
                .singleElement()
                .asString()
                .contains("ran out of memory", "-Xmx1g");
        assertThat(check.waitFor()).isEqualTo(1);
    }
}
