package cpms.server.api.events;

import cpms.core.agent.SiteView;
import cpms.core.effects.Alert;
import cpms.core.effects.Fact;
import cpms.core.sessions.Session;
import cpms.server.api.alerts.AlertsResource;
import cpms.server.api.sessions.SessionItem;
import cpms.server.api.sites.SitesResource;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out what is new at one site. Sessions, alerts and limits come from its facts, so none is missed. Its power and its
 * chargers' connections are not stored, and come from comparing views.
 */
final class Changes {
    private final String site;
    private final ZoneId zone;
    private final Consumer<News> out;
    private final Map<Long, Session> openSessions = new HashMap<>();

    /** Whether each is online. Null until the first view. */
    private @Nullable Map<String, Boolean> chargers;

    private @Nullable News state;

    Changes(String site, ZoneId zone, Consumer<News> out) {
        this.site = site;
        this.zone = zone;
        this.out = out;
    }

    /** What was last said of the site itself. */
    Optional<News> state() {
        return Optional.ofNullable(state);
    }

    void seen(SiteView view) {
        if (!isFollowing()) {
            openSessions.clear();
            view.outlets().stream()
                    .flatMap(outlet -> Stream.ofNullable(outlet.car()))
                    .map(SiteView.CarView::session)
                    .filter(session -> session.stoppedAt() == null)
                    .forEach(session -> openSessions.put(session.id(), session));
        }
        stateIs(new News(News.Kind.SITE, SitesResource.item(view, zone)));
        Map<String, Boolean> now = new LinkedHashMap<>();
        view.chargers().forEach(charger -> now.put(charger.settings().id(), charger.online()));
        if (chargers != null) {
            compare(chargers, now);
        }
        chargers = now;
    }

    void unavailable(boolean standby) {
        stateIs(new News(News.Kind.SITE_UNAVAILABLE, new News.Unavailable(site, standby)));
    }

    void committed(Fact fact) {
        if (state == null) {
            return;
        }
        if (fact instanceof Fact.SessionState stored && isFollowing()) {
            sessionIs(stored.session());
        } else if (fact instanceof Fact.Alerted alerted) {
            Alert alert = alerted.alert();
            News.Kind kind = alert.closedAt() == null ? News.Kind.ALERT_OPENED : News.Kind.ALERT_CLOSED;
            out.accept(new News(kind, AlertsResource.Item.of(site, alert, zone)));
        } else if (fact instanceof Fact.SiteLimit || fact instanceof Fact.SiteRestricted) {
            out.accept(new News(News.Kind.LIMITS_CHANGED, new News.Limits(site, "site")));
        } else if (fact instanceof Fact.GroupLimit || fact instanceof Fact.GroupRestricted) {
            out.accept(new News(News.Kind.LIMITS_CHANGED, new News.Limits(site, "group")));
        }
    }

    /** Only a view of a running site says which sessions are open already. */
    private boolean isFollowing() {
        return state != null && state.kind() == News.Kind.SITE;
    }

    private void stateIs(News news) {
        if (!news.equals(state)) {
            state = news;
            out.accept(news);
        }
    }

    private void sessionIs(Session session) {
        if (session.stoppedAt() != null) {
            if (openSessions.remove(session.id()) != null) {
                tell(News.Kind.SESSION_STOPPED, session);
            }
            return;
        }
        Session before = openSessions.put(session.id(), session);
        if (before == null) {
            tell(News.Kind.SESSION_STARTED, session);
        } else if (!Objects.equals(before.need(), session.need())) {
            tell(News.Kind.NEED_CHANGED, session);
        }
    }

    private void compare(Map<String, Boolean> before, Map<String, Boolean> now) {
        now.forEach((charger, online) -> {
            if (!before.containsKey(charger)) {
                tell(News.Kind.CHARGER_ADDED, charger);
            }
            if (!online.equals(before.getOrDefault(charger, false))) {
                tell(online ? News.Kind.CHARGER_ONLINE : News.Kind.CHARGER_OFFLINE, charger);
            }
        });
        before.keySet().stream()
                .filter(charger -> !now.containsKey(charger))
                .forEach(charger -> tell(News.Kind.CHARGER_REMOVED, charger));
    }

    private void tell(News.Kind kind, Session session) {
        out.accept(new News(kind, SessionItem.of(site, session, zone)));
    }

    private void tell(News.Kind kind, String charger) {
        out.accept(new News(kind, new News.Charger(site, charger)));
    }
}
