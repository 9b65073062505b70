package cpms.server.console.chargers;

import cpms.config.tls.TlsFiles;
import cpms.server.console.frame.Markup;
import cpms.server.node.Node;
import cpms.server.web.Request;
import io.netty.util.NetUtil;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.regex.Pattern;

/**
 * Where chargers must dial.
 *
 * @param base the URL without the charger's id
 * @param caveat why that may not work from another machine, or empty
 */
public record Endpoint(String base, String caveat) {
    /** Known by their spelling, so that no name from a request is looked up. */
    private static final Pattern LOOPBACK = Pattern.compile("(?i)(.+\\.)?localhost\\.?|127(\\.\\d+){3}|\\[[0:]+1]");

    private static final Pattern WILDCARD = Pattern.compile("0\\.0\\.0\\.0|\\[[0:]+]");

    static Endpoint of(Node node, Request request) {
        return of(
                node.settings().listen().ocpp().getAddress(),
                node.ocppPort(),
                node.settings().tls().ports().contains(TlsFiles.Port.OCPP),
                request.host());
    }

    /** The console's host is the best guess, unless the chargers' port is open at one address only. */
    static Endpoint of(InetAddress listening, int port, boolean hasTls, String consoleHost) {
        String url = (hasTls ? "wss" : "ws") + "://%s:" + port + "/ocpp";
        if (listening.isAnyLocalAddress()) {
            String host = WILDCARD.matcher(consoleHost).matches() ? "localhost" : consoleHost;
            return new Endpoint(
                    url.formatted(host),
                    LOOPBACK.matcher(host).matches()
                            ? host + " works only on the machine that runs cpms. In a real charger, put that machine's"
                                    + " name or network address in its place."
                            : "");
        }
        String address = NetUtil.toAddressString(listening);
        return new Endpoint(
                url.formatted(listening instanceof Inet6Address ? "[" + address + "]" : address),
                listening.isLoopbackAddress()
                        ? "cpms takes chargers only from its own machine. For a real one, change the host of"
                                + " listen.ocpp in the settings file, and restart cpms."
                        : hasTls && !consoleHost.contains(address)
                                ? "If the certificate does not name this address, use the name that it has."
                                : "");
    }

    public String url(String charger) {
        return base + "/" + Markup.url(charger);
    }
}
