package cpms.config.settings;

import static cpms.config.InputException.quote;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code listen}. */
final class ListenSection {
    private static final Pattern ADDRESS = Pattern.compile("(?:(\\[[^]]+]|[\\w.-]+)?:)?(\\d{1,5})");
    private static final int MAX_PROXIES = 64;
    static final int HIGHEST_PORT = 65_535;

    private ListenSection() {}

    static Settings.Listen read(Fields top) {
        Fields listen = top.fields("listen", "ocpp", "http", "peers", "maxFrameKib", "proxies");
        InetSocketAddress ocpp = address(listen, "ocpp", "0.0.0.0", 8887);
        InetSocketAddress http = address(listen, "http", "127.0.0.1", 8080);
        InetSocketAddress peers = address(listen, "peers", "127.0.0.1", 8888);
        boolean peersInUse = top.optional("group").isPresent();
        if (clash(ocpp, http) || (peersInUse && (clash(ocpp, peers) || clash(http, peers)))) {
            throw listen.section()
                    .error("ocpp, http and peers listen on ports %d, %d and %d; give each a port of its own"
                            .formatted(ocpp.getPort(), http.getPort(), peers.getPort()));
        }
        int frameKib = listen.optional("maxFrameKib")
                .map(entry -> entry.integer(16, 16_384))
                .orElse(1024);
        return new Settings.Listen(
                ocpp,
                http,
                peers,
                frameKib << 10,
                listen.optional("proxies").map(ListenSection::proxies).orElse(List.of()));
    }

    private static List<Network> proxies(Entry entry) {
        List<Entry> items = entry.oneOrMore();
        if (items.size() > MAX_PROXIES) {
            throw entry.error("proxies may name " + MAX_PROXIES + " addresses at most; use a range, like 10.0.0.0/24");
        }
        return items.stream().map(Network::read).toList();
    }

    private static InetSocketAddress address(Fields listen, String key, String usualHost, int usualPort) {
        return listen.optional(key)
                .map(entry -> address(entry, usualHost))
                .orElseGet(() -> new InetSocketAddress(usualHost, usualPort));
    }

    private static InetSocketAddress address(Entry entry, String usualHost) {
        Matcher parts = ADDRESS.matcher(entry.text().strip());
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > HIGHEST_PORT) {
            throw entry.error("%s is %s; write HOST:PORT with a port up to %d, like \"127.0.0.1:8080\""
                    .formatted(entry.name(), quote(entry.text()), HIGHEST_PORT));
        }
        String host = parts.group(1) == null ? usualHost : parts.group(1);
        InetSocketAddress address = new InetSocketAddress(host, Integer.parseInt(parts.group(2)));
        if (address.isUnresolved()) {
            throw entry.error("the host " + quote(host) + " is unknown; use an address of this machine, or 0.0.0.0");
        }
        return address;
    }

    private static boolean clash(InetSocketAddress a, InetSocketAddress b) {
        return a.getPort() != 0
                && a.getPort() == b.getPort()
                && (a.equals(b)
                        || a.getAddress().isAnyLocalAddress()
                        || b.getAddress().isAnyLocalAddress());
    }
}
