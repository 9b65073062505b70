package cpms.server.api.sessions;

import static cpms.config.InputException.quote;

import cpms.db.sites.SessionFilter;
import cpms.server.node.Node;
import cpms.server.node.SiteHost;
import cpms.server.web.Json;
import cpms.server.web.Moments;
import cpms.server.web.Problem;
import cpms.server.web.Request;
import cpms.server.web.Sites;
import java.time.Instant;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The filters in a URL, which the list, the export and the console all read here.
 *
 * @param zone the one in which its times were read
 */
public record SessionSearch(SessionFilter filter, ZoneId zone) {
    public static final List<String> PARAMETERS =
            List.of("site", "charger", "at", "tag", "from", "to", "state", "zone");

    /** The value of {@code zone} that has each site go by its own clock. */
    public static final String OWN_ZONE = "own";

    /** Those of the {@link #PARAMETERS} that a request has, in that order. */
    public static Map<String, String> parameters(Request request) {
        Map<String, String> given = new LinkedHashMap<>();
        for (String name : PARAMETERS) {
            Optional.ofNullable(request.parameter(name)).ifPresent(value -> given.put(name, value));
        }
        return given;
    }

    public static SessionSearch read(Map<String, String> parameters, Node node) {
        ZoneId zone = zoneOf(parameters, node);
        Instant from = time(parameters, "from", zone);
        Instant to = time(parameters, "to", zone);
        if (from != null && to != null && to.isBefore(from)) {
            throw new Problem(400, "to is before from; give the earlier time as from");
        }
        return new SessionSearch(
                new SessionFilter(
                        parameters.get("site"),
                        parameters.get("charger"),
                        parameters.get("at"),
                        parameters.get("tag"),
                        from,
                        to,
                        state(parameters.get("state")),
                        ownPeriods(parameters, node, SessionFilter.Period.of(from, to))),
                zone);
    }

    /** That of the site, or of the charger's site, or else of the first site. */
    public static ZoneId zoneOf(Map<String, String> parameters, Node node) {
        return Optional.ofNullable(parameters.get("site"))
                .or(() -> Optional.ofNullable(parameters.get("charger")).flatMap(node.registrar()::siteOf))
                .map(new Sites(node)::zoneOfSite)
                .orElse(node.sites().get(0).settings().zone());
    }

    /** Whether the sessions may be of sites in several zones. */
    public static boolean spansZones(Map<String, String> parameters, Node node) {
        return !parameters.containsKey("site")
                && !parameters.containsKey("charger")
                && node.sites().stream()
                                .map(site -> site.settings().zone())
                                .distinct()
                                .count()
                        > 1;
    }

    private static Map<String, SessionFilter.Period> ownPeriods(
            Map<String, String> parameters, Node node, SessionFilter.Period usual) {
        String word = parameters.get("zone");
        if (word == null) {
            return Map.of();
        } else if (!word.equals(OWN_ZONE)) {
            throw new Problem(400, "zone is " + quote(word) + "; give " + OWN_ZONE + ", or leave it out");
        }
        Map<String, SessionFilter.Period> periods = new LinkedHashMap<>();
        for (SiteHost site : node.sites()) {
            ZoneId zone = site.settings().zone();
            periods.put(
                    site.settings().name(),
                    SessionFilter.Period.of(time(parameters, "from", zone), time(parameters, "to", zone)));
        }
        periods.values().removeIf(usual::equals);
        return periods;
    }

    static SessionFilter filterOf(Request request, Node node) {
        return read(parameters(request), node).filter();
    }

    private static @Nullable Instant time(Map<String, String> parameters, String name, ZoneId zone) {
        String text = parameters.get(name);
        return text == null ? null : Moments.inQuery(name, text, zone);
    }

    private static SessionFilter.@Nullable State state(@Nullable String word) {
        return word == null
                ? null
                : Stream.of(SessionFilter.State.values())
                        .filter(state -> Json.word(state).equals(word))
                        .findAny()
                        .orElseThrow(() ->
                                new Problem(400, "state is " + quote(word) + "; give open or ended, or leave it out"));
    }
}
