package cpms.server.web;

import static cpms.config.InputException.quote;

import cpms.core.agent.Event;
import cpms.core.agent.SiteView;
import cpms.server.node.Node;
import cpms.server.node.SiteHost;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Finds a node's sites, and waits for their answers. */
public final class Sites {
    private static final int PATIENCE_SECONDS = 20;

    private final Node node;

    public Sites(Node node) {
        this.node = node;
    }

    public static SiteView view(SiteHost site) {
        return answer(site.view());
    }

    /** Returns once what the event changed is committed. */
    public static void submit(SiteHost site, Event event) {
        answer(site.submit(event));
    }

    public SiteHost named(String name) {
        return find(name)
                .orElseThrow(() -> new Problem(
                        404, "no site named " + quote(name) + " runs here; take a name from the list of sites"));
    }

    public SiteHost ofCharger(String id) {
        return node.registrar().countedAt(id).flatMap(this::find).orElseThrow(() -> noCharger(id));
    }

    public static Problem noCharger(String id) {
        return new Problem(404, "there is no charger " + quote(id) + "; take an id from the list of chargers");
    }

    public Optional<SiteHost> find(String name) {
        return node.site(name);
    }

    /** Leaves out the sites that another process runs, unless that is all of them: then asking one says so. */
    public static List<SiteHost> withoutStandbys(List<SiteHost> sites) {
        List<SiteHost> own = sites.stream().filter(site -> !site.isStandby()).toList();
        return own.isEmpty() ? sites : own;
    }

    /** The members of the group that run here: at least one. */
    public List<SiteHost> members() {
        List<SiteHost> members = node.members();
        if (members.isEmpty()) {
            throw new Problem(
                    404, "no site here belongs to a group; choose a site, or add a group to the settings file");
        }
        return withoutStandbys(members);
    }

    /** What is stored may name a site that has since left the settings. Its times are in UTC. */
    public ZoneId zoneOfSite(String name) {
        return find(name).map(site -> site.settings().zone()).orElse(ZoneOffset.UTC);
    }

    public Map<String, ZoneId> zonesByCharger() {
        Map<String, ZoneId> zones = new HashMap<>();
        for (SiteHost site : node.sites()) {
            site.settings()
                    .chargers()
                    .forEach(charger -> zones.put(charger.id(), site.settings().zone()));
        }
        return zones;
    }

    /** It is a copy that times out, so the site's own future is left to its site. */
    public static <T> T answer(CompletableFuture<T> pending) {
        return pending.copy().orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }
}
