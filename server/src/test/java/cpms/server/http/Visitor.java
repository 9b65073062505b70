package cpms.server.http;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.server.logins.Digest;
import cpms.server.logins.Keys;
import java.net.HttpCookie;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Keeps cookies and a page's CSRF token, as a browser does. */
final class Visitor {
    private static final Pattern CSRF_TOKEN = Pattern.compile("(?:data-csrf|\"csrf-token\" content)=\"(\\w+)\"");

    private final Rig rig;
    private final Map<String, String> cookies = new HashMap<>();
    private String csrfToken = "";

    Visitor(Rig rig) {
        this.rig = rig;
    }

    /** Has a login that is put straight in the database, which can be old, and costs no slow hash. */
    static Visitor loggedIn(Rig rig, String name, Duration age, Duration idle) throws Exception {
        String cookie = Keys.random();
        String digest = Digest.of(Digest.of(Rig.TOKEN).hex() + cookie).hex();
        rig.node
                .logins()
                .begin(
                        digest,
                        rig.node.users().find(name).orElseThrow(),
                        rig.time.now().minus(age));
        rig.node.logins().markSeen(digest, rig.time.now().minus(idle));
        Visitor visitor = new Visitor(rig);
        visitor.cookies.put("cpms-login-" + rig.port(), cookie);
        visitor.open("/account");
        return visitor;
    }

    Visitor copy() {
        Visitor copy = new Visitor(rig);
        copy.cookies.putAll(cookies);
        return copy;
    }

    Rig.Reply open(String path) throws Exception {
        Rig.Reply reply = send(withoutCsrfToken("GET", path, "").header("Accept", "text/html"));
        CSRF_TOKEN.matcher(reply.response().body()).results().forEach(found -> csrfToken = found.group(1));
        return reply;
    }

    Rig.Reply logIn(String name, String password) throws Exception {
        return send(login(name, password));
    }

    HttpRequest.Builder login(String name, String password) throws Exception {
        open("/login");
        return to("POST", "/login/password", "{\"name\": \"%s\", \"password\": \"%s\"}".formatted(name, password));
    }

    boolean isLoggedIn() throws Exception {
        int status = open("/account").status();
        assertThat(status).isIn(200, 303);
        return status == 200;
    }

    Rig.Reply call(String method, String path, String body) throws Exception {
        return send(to(method, path, body));
    }

    HttpRequest.Builder to(String method, String path, String body) {
        return withoutCsrfToken(method, path, body).header("X-CSRF-Token", csrfToken);
    }

    HttpRequest.Builder withoutCsrfToken(String method, String path, String body) {
        HttpRequest.Builder request = rig.withoutToken(path).method(method, HttpRequest.BodyPublishers.ofString(body));
        return cookies.isEmpty()
                ? request
                : request.header(
                        "Cookie",
                        cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")));
    }

    Rig.Reply send(HttpRequest.Builder request) throws Exception {
        Rig.Reply reply = rig.send(request);
        for (String header : reply.response().headers().allValues("Set-Cookie")) {
            HttpCookie.parse(header).forEach(cookie -> cookies.put(cookie.getName(), cookie.getValue()));
        }
        return reply;
    }
}
