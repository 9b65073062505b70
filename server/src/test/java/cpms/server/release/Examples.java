package cpms.server.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import cpms.server.endtoend.Api;
import cpms.server.tls.Pki;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What is asked in the same way of a release and of today's code. */
final class Examples {
    private static final Pattern CSRF_TOKEN = Pattern.compile("data-csrf=\"(\\w+)\"");

    /** Fields that tell of the running process or of the present moment, and not of what is stored. */
    private static final Set<String> LIVE = Set.of("reason", "outlets");

    /** A command that prints JSON, and its arguments. */
    record Call(String name, List<Object> more) {
        String[] arguments() {
            return Stream.concat(Stream.of(name, "--json"), more.stream().map(Object::toString))
                    .toArray(String[]::new);
        }
    }

    private Examples() {}

    static List<Call> calls(Release release, Path scratch) throws Exception {
        Path log = Files.writeString(scratch.resolve("sessions.csv"), """
                arrival,departure,kwh
                2030-01-14T17:00,2030-01-15T07:00,20
                2030-01-14T17:30,2030-01-14T22:00,12.5
                """);
        return List.of(
                new Call("check", List.of("--config", everyKey(release, scratch))),
                new Call("replay", List.of(log, "--limit-kw", 11, "--charger-kw", 11)),
                new Call("size", List.of(log, "--charger-kw", 11)));
    }

    /** Copies the release's settings to a folder, beside the certificates that they name. */
    static Path everyKey(Release release, Path folder) throws Exception {
        Pki pki = new Pki();
        pki.write(folder.resolve("own.pem"), Pki.loopback("own"));
        Files.copy(folder.resolve("own.pem"), folder.resolve("key.pem"), StandardCopyOption.REPLACE_EXISTING);
        pki.writeRoot(folder.resolve("chargers.pem"));
        pki.writeRoot(folder.resolve("peers.pem"));
        return Files.copy(
                release.file("every-key.yaml"), folder.resolve("cpms.yaml"), StandardCopyOption.REPLACE_EXISTING);
    }

    /** A document, or the items of all pages of a list. */
    static JsonNode read(Api api, String route) {
        JsonNode answer = api.get(route);
        if (answer.has("items")) {
            return Release.JSON.valueToTree(answer.hasNonNull("next") ? api.list(route) : answer.get("items"));
        }
        return answer;
    }

    /** Today's answer may have more fields and more items than the release's, but has all of those with their values. */
    static void assertKept(String route, JsonNode released, JsonNode today) {
        for (JsonNode item : released.isArray() ? released : List.of(released)) {
            JsonNode stored = item.<ObjectNode>deepCopy().without(LIVE);
            assertThat(today.isArray() ? today : List.of(today))
                    .as("%s has %s", route, stored)
                    .anyMatch(candidate -> includes(candidate, stored));
        }
    }

    private static boolean includes(JsonNode whole, JsonNode part) {
        if (part.isObject()) {
            return part.propertyStream()
                    .allMatch(field ->
                            whole.has(field.getKey()) && includes(whole.get(field.getKey()), field.getValue()));
        }
        if (part.isArray()) {
            return part.valueStream().allMatch(item -> whole.valueStream().anyMatch(other -> includes(other, item)));
        }
        return whole.equals(part);
    }

    /** Logs the scene's user in as a browser does, and gives the status. */
    static int logIn(URI console) throws IOException, InterruptedException {
        HttpClient browser =
                HttpClient.newBuilder().cookieHandler(new CookieManager()).build();
        String page = browser.send(
                        HttpRequest.newBuilder(console.resolve("/login"))
                                .header("Accept", "text/html")
                                .build(),
                        HttpResponse.BodyHandlers.ofString())
                .body();
        String body = "{\"name\": \"%s\", \"password\": \"%s\"}".formatted(Scene.USER, Scene.USER_PASSWORD);
        HttpRequest login = HttpRequest.newBuilder(console.resolve("/login/password"))
                .header(
                        "X-CSRF-Token",
                        CSRF_TOKEN
                                .matcher(page)
                                .results()
                                .findFirst()
                                .orElseThrow()
                                .group(1))
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        return browser.send(login, HttpResponse.BodyHandlers.discarding()).statusCode();
    }
}
