package cpms.server.api.health;

import cpms.core.agent.SiteView;
import cpms.core.effects.Alert;
import cpms.core.limits.LimitProfile;
import cpms.db.writes.WriteLoad;
import cpms.server.api.sites.CarState;
import cpms.server.node.Node;
import cpms.server.node.SiteHost;
import cpms.server.peers.PeerLinks;
import cpms.server.web.Json;
import cpms.server.web.Sites;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.FileDescriptorMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** {@code /metrics}, for Prometheus. It reads no database, and is used by one thread. */
final class Metrics {
    static final String CONTENT_TYPE = "text/plain; version=0.0.4; charset=utf-8";

    private static final int PATIENCE_SECONDS = 2;

    private final Node node;
    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);

    /** The sites that answered for this scrape. The gauges of any other are NaN. */
    private final Map<String, SiteView> views = new HashMap<>();

    Metrics(Node node) {
        this.node = node;
        List.of(
                        new JvmMemoryMetrics(),
                        new JvmThreadMetrics(),
                        new ProcessorMetrics(),
                        new UptimeMetrics(),
                        new FileDescriptorMetrics())
                .forEach(binder -> binder.bindTo(registry));
        addDatabase();
        add("cpms.tls.expiry.seconds", "When the first certificate expires, since 1970", Tags.empty(), this::expiry);
        node.sites().forEach(this::addSite);
        if (!node.members().isEmpty()) {
            addGroup();
        }
    }

    String scrape() {
        // All are asked before any is waited for, so that slow sites share one time-out.
        List<CompletableFuture<Optional<SiteView>>> answers = node.sites().stream()
                .filter(SiteHost::isServing)
                .map(site -> site.view()
                        .thenApply(Optional::of)
                        .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                        .exceptionally(down -> Optional.empty()))
                .toList();
        views.clear();
        answers.forEach(answer -> answer.join().ifPresent(view -> views.put(view.name(), view)));
        return registry.scrape();
    }

    private void addDatabase() {
        add(
                "cpms.database.up",
                "1 if PostgreSQL answers and takes writes",
                Tags.empty(),
                () -> node.isDatabaseUp() ? 1 : 0);
        add(
                "cpms.database.waiting.rows",
                "Rows that wait for a commit",
                Tags.empty(),
                () -> node.writeLoad().waitingRows());
        add(
                "cpms.database.free.bytes",
                "Room on the disk of the embedded database",
                Tags.empty(),
                () -> node.diskSpace().map(space -> (double) space.freeBytes()).orElse(Double.NaN));
        count("cpms.database.commits", "Commits of the writer", WriteLoad::commits);
        count("cpms.database.rows", "Rows stored, most of them readings", WriteLoad::storedRows);
    }

    private void addSite(SiteHost host) {
        String site = host.settings().name();
        Tags tags = Tags.of("site", site);
        add("cpms.site.standby", "1 if another process runs the site", tags, () -> host.isStandby() ? 1 : 0);
        add("cpms.site.up", "1 if the site is running and answered", tags, () -> views.containsKey(site) ? 1 : 0);
        add("cpms.site.limit.watts", "The site's own limit in this slot", tags, read(site, Metrics::limitW));
        add("cpms.site.budget.watts", "Its share, with loans", tags, read(site, SiteView::budgetW));
        add("cpms.site.ledger.watts", "What its outlets may draw", tags, read(site, SiteView::ledgerW));
        add("cpms.site.power.watts", "What its outlets report", tags, read(site, SiteView::powerW));
        add(
                "cpms.site.fits",
                "1 if the ledger is within limit and budget",
                tags,
                read(site, view -> view.fits() ? 1 : 0));
        add(
                "cpms.site.chargers",
                "Chargers that it has",
                tags,
                read(site, view -> view.chargers().size()));
        add("cpms.site.chargers.online", "Chargers that are connected", tags, read(site, SiteView::chargersOnline));
        add(
                "cpms.site.alerts",
                "Alerts that are open",
                tags,
                read(site, view -> view.alerts().size()));
        // A site that is down has no view, and cpms.site.up says so.
        for (Alert.Kind kind : EnumSet.complementOf(EnumSet.of(Alert.Kind.SITE_DOWN))) {
            add(
                    "cpms.alerts",
                    "Open alerts of one kind",
                    tags.and("kind", Json.word(kind)),
                    read(site, view -> open(view, kind)));
        }
        for (CarState state : CarState.values()) {
            add("cpms.site.cars", "Open sessions", tags.and("state", Json.word(state)), read(site, state::countAt));
        }
    }

    private void addGroup() {
        add(
                "cpms.group.limit.watts",
                "The group's limit in this slot",
                Tags.empty(),
                () -> read(
                                Sites.withoutStandbys(node.members())
                                        .get(0)
                                        .settings()
                                        .name(),
                                SiteView::groupLimitW)
                        .get());
        add(
                "cpms.group.links",
                "Links from the sites here",
                Tags.empty(),
                () -> node.links().size());
        add(
                "cpms.group.links.up",
                "Those links that are up",
                Tags.empty(),
                () -> node.links().stream().filter(PeerLinks.Link::up).count());
    }

    private void add(String name, String help, Tags tags, Supplier<Number> value) {
        Gauge.builder(name, value).description(help).tags(tags).register(registry);
    }

    private void count(String name, String help, ToDoubleFunction<WriteLoad> total) {
        FunctionCounter.builder(name, node, each -> total.applyAsDouble(each.writeLoad()))
                .description(help)
                .register(registry);
    }

    private double expiry() {
        return node.keyring().expiry().map(end -> (double) end.getEpochSecond()).orElse(Double.POSITIVE_INFINITY);
    }

    private Supplier<Number> read(String site, Function<SiteView, Number> value) {
        return () -> Optional.ofNullable(views.get(site)).map(value).orElse(Double.NaN);
    }

    private static double limitW(SiteView view) {
        return view.limitW() == LimitProfile.MAX_W ? Double.POSITIVE_INFINITY : (double) view.limitW();
    }

    private static long open(SiteView view, Alert.Kind kind) {
        return view.alerts().stream().filter(alert -> alert.kind() == kind).count();
    }
}
