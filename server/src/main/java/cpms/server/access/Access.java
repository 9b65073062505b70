package cpms.server.access;

import cpms.core.time.Timekeeper;
import cpms.server.logins.Brake;
import cpms.server.logins.Digest;
import cpms.server.node.Node;
import cpms.server.time.WallTime;
import cpms.server.web.Proxies;
import io.vertx.core.Vertx;
import java.time.InstantSource;

/** The ways in to one process. */
public record Access(Guard guard, Users users, Logins logins, Tokens tokens) {
    public static Access to(Node node, Proxies proxies, Vertx vertx, Timekeeper time) {
        InstantSource clock = WallTime.realClock();
        Digest adminToken = Digest.ofSetting(node.settings().adminToken());
        Logins logins = new Logins(node.logins(), adminToken, clock);
        Tokens tokens = new Tokens(node.tokens(), clock);
        return new Access(
                new Guard(adminToken, tokens, logins, new Brake(time), proxies, vertx),
                new Users(node.users(), logins, proxies, clock),
                logins,
                tokens);
    }
}
