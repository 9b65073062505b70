package cpms.server.api.alerts;

import cpms.core.effects.Alert;
import cpms.core.time.Timekeeper;
import cpms.db.sites.History;
import cpms.db.sql.StorageException;
import cpms.server.node.Node;
import cpms.server.node.Outage;
import cpms.server.node.SiteHost;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Carries stored alerts to the webhook, each at least once. It also raises the one alert that no agent can: that its
 * site is down. That one is posted from memory, and stored once the site is back.
 */
public final class AlertCourier implements AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(AlertCourier.class);
    private static final Duration ROUND = Duration.ofSeconds(1);

    /** A site is down for a moment whenever it changes hands or a single write fails. */
    private static final Duration GRACE = Duration.ofSeconds(5);

    /** On a full disk a site starts, and fails again at its first large write. That is one outage, not many. */
    private static final Duration RELAPSE = Duration.ofSeconds(15);

    /** A webhook that is new, or was long out of order, is spared the alerts that closed before this. */
    private static final Duration STALE = Duration.ofDays(1);

    private final Node node;
    private final Timekeeper time;
    private final @Nullable Webhook webhook;
    private final Map<String, Instant> downSince = new HashMap<>();
    private final Map<String, Instant> backSince = new HashMap<>();
    private final Map<String, Outage> outages = new HashMap<>();
    private final Set<String> postedDown = new HashSet<>();
    private final Thread thread = new Thread(this::run, "alerts");

    private AlertCourier(Node node, Timekeeper time) {
        this.node = node;
        this.time = time;
        URI url = node.settings().alertWebhook();
        webhook = url == null ? null : new Webhook(url, time);
    }

    public static AlertCourier start(Node node, Timekeeper time) {
        AlertCourier courier = new AlertCourier(node, time);
        courier.thread.setDaemon(true);
        courier.thread.start();
        return courier;
    }

    @Override
    public void close() {
        thread.interrupt();
    }

    private void run() {
        try {
            while (true) {
                Thread.sleep(ROUND.toMillis());
                try {
                    for (SiteHost site : node.sites()) {
                        watch(site);
                    }
                    if (webhook != null) {
                        deliver(webhook);
                    }
                } catch (StorageException | ExecutionException e) {
                    LOG.debug("Alerts wait for the database", e);
                }
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private void watch(SiteHost site) throws InterruptedException, ExecutionException {
        String name = site.settings().name();
        Instant now = time.now().truncatedTo(ChronoUnit.MILLIS);
        boolean isDown = !site.isServing() && !site.isStandby();
        Instant since = isDown ? downSince.computeIfAbsent(name, key -> now) : downSince.get(name);
        if (since == null) {
            return;
        }
        Instant back = isDown ? null : backSince.computeIfAbsent(name, key -> now);
        if (back == null) {
            outages.put(name, site.outage());
            backSince.remove(name);
        }
        Outage outage = outages.getOrDefault(name, Outage.DATABASE_AWAY);
        boolean hasLasted = !(back == null ? now : back).isBefore(since.plus(GRACE));
        Alert alert = new Alert(
                Alert.Kind.SITE_DOWN,
                name,
                outage.cause() + ", so its chargers follow their plans alone; " + outage.cure(),
                since,
                back);
        if (back == null) {
            if (hasLasted && !postedDown.contains(name) && post(site, alert)) {
                postedDown.add(name);
            }
            return;
        }
        if (outage == Outage.DISK_FULL && now.isBefore(back.plus(RELAPSE))) {
            return;
        }
        if (hasLasted && site.isServing()) {
            site.store(alert).get();
        } else if (postedDown.contains(name) && !post(site, alert)) {
            return;
        }
        downSince.remove(name);
        backSince.remove(name);
        postedDown.remove(name);
    }

    private void deliver(Webhook to) throws InterruptedException, ExecutionException {
        List<String> serving = node.sites().stream()
                .filter(SiteHost::isServing)
                .map(site -> site.settings().name())
                .toList();
        if (serving.isEmpty()) {
            return;
        }
        for (History.StoredAlert stored :
                node.history().unreportedAlerts(serving, time.now().minus(STALE))) {
            SiteHost site = node.site(stored.site()).orElseThrow();
            if (!to.post(AlertsResource.Item.of(
                    stored.site(), stored.alert(), site.settings().zone()))) {
                return;
            }
            site.reported(stored).get();
        }
    }

    private boolean post(SiteHost site, Alert alert) throws InterruptedException {
        return webhook != null
                && webhook.post(AlertsResource.Item.of(
                        site.settings().name(), alert, site.settings().zone()));
    }
}
