package cpms.server.meters;

import cpms.config.settings.Settings;
import cpms.core.agent.Event;
import cpms.core.settings.MeterSettings;
import cpms.server.node.Node;
import cpms.server.node.SiteHost;
import io.vertx.core.Vertx;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The meters of a node's sites. */
public final class Meters {
    private final Map<String, BuildingMeter> bySite = new HashMap<>();

    private Meters() {}

    /** Fetches readings until {@code vertx} is closed. A standby does so too, to be connected when it takes over. */
    public static Meters start(Vertx vertx, Node node) {
        Meters meters = new Meters();
        for (Settings.Site site : node.settings().sites()) {
            String name = site.settings().name();
            MeterSettings settings = site.settings().meter();
            if (settings != null) {
                SiteHost host = node.site(name).orElseThrow();
                BuildingMeter meter = new BuildingMeter(
                        name, settings, site.feed(), powerW -> host.submit(new Event.MeterRead(powerW)));
                meter.fetch(vertx);
                meters.bySite.put(name, meter);
            }
        }
        return meters;
    }

    public Optional<BuildingMeter> of(String site) {
        return Optional.ofNullable(bySite.get(site));
    }
}
