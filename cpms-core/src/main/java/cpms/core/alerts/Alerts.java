package cpms.core.alerts;

import cpms.core.effects.Alert;
import cpms.core.effects.Fact;
import cpms.core.planning.Site;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Opens an alert for each trouble that has lasted, and closes it when the trouble has gone. */
public final class Alerts {

    private record Key(Alert.Kind kind, String subject) {}

    private final Site site;
    private final ServerClock clock;
    private final Map<Key, Alert> open = new LinkedHashMap<>();
    private Map<Key, Instant> since = Map.of();
    private boolean isDiskLow;

    public Alerts(Site site, List<Alert> stored) {
        this.site = site;
        clock = new ServerClock(site);
        stored.forEach(alert -> open.put(new Key(alert.kind(), alert.subject()), alert));
    }

    /** The open alerts, oldest first. */
    public List<Alert> open() {
        return List.copyOf(open.values());
    }

    public void setDiskLow(boolean isLow) {
        isDiskLow = isLow;
    }

    /** The site has started with a clock that is behind what it had stored. */
    public void clockIsBehind(Instant stored) {
        clock.isBehind(stored);
    }

    /** The server's clock has jumped from a time. */
    public void clockStepped(Duration by, Instant from) {
        Alert alert = new Alert(Alert.Kind.SERVER_CLOCK_OFF, site.name(), ServerClock.stepped(by), from.plus(by), null);
        Optional.ofNullable(open.put(clockKey(), alert))
                .ifPresent(former -> site.outbox().store(new Fact.Alerted(former.closed(from))));
        site.outbox().store(new Fact.Alerted(alert));
    }

    /** Looks the site over, after a replan. */
    public void review(boolean fits, Instant now) {
        Map<Key, Instant> lasting = new HashMap<>();
        for (Trouble trouble : Troubles.at(site, fits, isDiskLow, clock.fault(open.get(clockKey()), now), now)) {
            Key key = new Key(trouble.kind(), trouble.subject());
            Instant began = since.getOrDefault(key, now);
            lasting.put(key, began);
            if (open.containsKey(key)) {
                continue;
            }
            Instant due = began.plus(trouble.grace());
            site.outbox().wakeBy(due, now);
            if (!now.isBefore(due)) {
                Alert alert =
                        new Alert(key.kind(), key.subject(), trouble.message().get(), began, null);
                open.put(key, alert);
                site.outbox().store(new Fact.Alerted(alert));
            }
        }
        since = lasting;
        for (Iterator<Map.Entry<Key, Alert>> alerts = open.entrySet().iterator(); alerts.hasNext(); ) {
            Map.Entry<Key, Alert> alert = alerts.next();
            if (!lasting.containsKey(alert.getKey())) {
                site.outbox().store(new Fact.Alerted(alert.getValue().closed(now)));
                alerts.remove();
            }
        }
    }

    private Key clockKey() {
        return new Key(Alert.Kind.SERVER_CLOCK_OFF, site.name());
    }
}
