package cpms.server.web;

import cpms.config.settings.Network;
import io.netty.util.NetUtil;
import io.vertx.core.http.HttpServerRequest;
import java.net.InetAddress;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The proxies of {@code listen.proxies}, which alone are believed when they say whom a request is from. */
public record Proxies(List<Network> trusted) {

    public String clientOf(HttpServerRequest request) {
        return clientOf(
                request.remoteAddress().hostAddress(),
                String.join(",", request.headers().getAll("X-Forwarded-For")));
    }

    /**
     * Each proxy adds the address that it was called from, so the list is read from its end. Whatever stands before the
     * first address that is no trusted proxy's may have been made up by the client.
     */
    String clientOf(String peer, String forwardedFor) {
        String client = peer;
        String[] hops = forwardedFor.split(",", -1);
        for (int i = hops.length - 1; i >= 0 && isTrusted(client); i--) {
            InetAddress hop = parse(hops[i]);
            if (hop == null) {
                break;
            }
            client = hop.getHostAddress();
        }
        return client;
    }

    private boolean isTrusted(String text) {
        InetAddress address = parse(text);
        return address != null && trusted.stream().anyMatch(network -> network.contains(address));
    }

    /** Some proxies add the port. A name is never looked up. */
    private static @Nullable InetAddress parse(String text) {
        String bare = text.strip().replaceFirst("^(\\[.*]|[\\d.]+):\\d+$", "$1");
        return NetUtil.createInetAddressFromIpAddressString(bare);
    }
}
