package cpms.benchmarks.servers;

import cpms.benchmarks.load.Fleet;
import cpms.benchmarks.load.Layout;
import java.util.List;
import java.util.stream.IntStream;

/** The settings file for a layout. Several sites form a group, as a ring with a few links across it. */
final class SettingsText {
    static final String TOKEN = "a-token-for-the-benchmarks";
    private static final int LINK_ACROSS = 7;

    private SettingsText() {}

    static String of(Layout layout, int ocppPort, int httpPort) {
        StringBuilder yaml = new StringBuilder("""
                listen: { ocpp: "127.0.0.1:%s", http: "127.0.0.1:%s", peers: "127.0.0.1:0" }
                database: { embedded: ./data }
                adminToken: %s
                """.formatted(ocppPort, httpPort, TOKEN));
        if (layout.sites() > 1) {
            yaml.append("group:\n  limitKw: %s\n  secret: a-secret-for-the-benchmarks\n  members:\n"
                    .formatted(layout.limitW() / 1000));
            for (int site = 0; site < layout.sites(); site++) {
                yaml.append("    s%s: { share: 1/%s, links: %s }\n"
                        .formatted(site, layout.sites(), links(site, layout.sites())));
            }
        }
        yaml.append("sites:\n");
        for (int charger = 0; charger < layout.chargers(); charger++) {
            if (charger % layout.perSite() == 0) {
                yaml.append("  s%s:\n    timezone: UTC\n    limitKw: %s\n    chargers:\n"
                        .formatted(charger / layout.perSite(), layout.siteLimitW() / 1000));
            }
            yaml.append("      - { id: %s, kw: %s, phases: 3, password: %s }\n"
                    .formatted(Layout.chargerId(charger), Fleet.RATED_W / 1000, Fleet.PASSWORD));
        }
        return yaml.toString();
    }

    private static List<String> links(int site, int sites) {
        return IntStream.of(1, LINK_ACROSS)
                .filter(step -> step < sites)
                .mapToObj(step -> "s" + (site + step) % sites)
                .toList();
    }
}
