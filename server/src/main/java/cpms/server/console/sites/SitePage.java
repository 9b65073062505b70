package cpms.server.console.sites;

import static cpms.config.InputException.quote;

import cpms.core.agent.SiteView;
import cpms.db.sites.PowerLog;
import cpms.server.console.cars.Bay;
import cpms.server.console.frame.Chart;
import cpms.server.console.frame.Markup;
import cpms.server.console.frame.Pages;
import cpms.server.console.frame.View;
import cpms.server.console.frame.Words;
import cpms.server.node.SiteHost;
import cpms.server.web.Json;
import cpms.server.web.Problem;
import cpms.server.web.Request;
import cpms.server.web.Sites;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One site, with a page of its outlets.
 *
 * @param search part of the name of an outlet, or of the tag of its car
 */
public record SitePage(
        Glance site,
        Chart chart,
        Show show,
        String search,
        List<Bay> bays,
        Timeline timeline,
        @Nullable String back,
        @Nullable String next)
        implements View {
    private static final int PER_PAGE = 50;

    /** Which outlets are listed. */
    public enum Show {
        ALL,
        CHARGING,
        WAITING,
        AT_RISK;

        boolean admits(Bay bay) {
            return this == ALL
                    || bay.car()
                            .filter(car -> this == CHARGING
                                    ? car.isCharging()
                                    : this == WAITING ? car.isWaiting() : car.isAtRisk())
                            .isPresent();
        }
    }

    /** One limit of a circuit, and what may be drawn of it. */
    public record CircuitLine(String name, String load, String width) {}

    static SitePage of(SiteHost host, Request request, PowerLog log, Pages pages) {
        Glance site = Glance.of(Sites.view(host), pages.timesIn(host.settings().zone()));
        Show show = show(request.parameter("show"));
        String search =
                Objects.requireNonNullElse(request.parameter("search"), "").strip();
        List<Bay> found = site.bays().stream()
                .filter(bay -> matches(bay, search) && show.admits(bay))
                .toList();
        int from = (int) Math.min(Objects.requireNonNullElse(request.cursor(), 0L), found.size());
        int to = Math.min(from + PER_PAGE, found.size());
        List<Bay> bays = found.subList(from, to);
        return new SitePage(
                site,
                new Pool(List.of(site), false).chart(log),
                show,
                search,
                bays,
                Timeline.of(bays.stream().flatMap(bay -> bay.car().stream()).toList(), site.times()),
                from == 0 ? null : address(show, search, Math.max(0, from - PER_PAGE)),
                to == found.size() ? null : address(show, search, to));
    }

    public String address(Show other) {
        return address(other, search, 0);
    }

    public long count(Show which) {
        return switch (which) {
            case ALL -> site.bays().size();
            case CHARGING -> site.charging();
            case WAITING -> site.waiting();
            case AT_RISK -> site.atRisk();
        };
    }

    public boolean needsSearch() {
        return site.bays().size() > PER_PAGE / 2 || !search.isEmpty();
    }

    public List<CircuitLine> circuits() {
        return site.view().circuits().stream()
                .map(each -> new CircuitLine(
                        each.circuit().name() + (each.phase() == null ? "" : ", " + each.phase()),
                        "%s of %s\u00a0%s"
                                .formatted(
                                        Words.kilo(each.ledger()),
                                        Words.kilo(each.circuit().limit()),
                                        each.phase() == null ? "kW" : "A"),
                        Markup.percent(
                                (double) each.ledger(), (double) each.circuit().limit())))
                .toList();
    }

    private static String address(Show show, String search, int cursor) {
        return "?show=" + Json.word(show) + (search.isEmpty() ? "" : "&search=" + Markup.url(search))
                + (cursor == 0 ? "" : "&cursor=" + cursor) + "#outlets";
    }

    private static boolean matches(Bay bay, String search) {
        SiteView.CarView car = bay.outlet().car();
        String tag = car == null ? "" : Objects.requireNonNullElse(car.session().tag(), "");
        return (bay.name() + "\n" + tag).toLowerCase(Locale.ROOT).contains(search.toLowerCase(Locale.ROOT));
    }

    private static Show show(@Nullable String word) {
        return word == null
                ? Show.ALL
                : Stream.of(Show.values())
                        .filter(each -> Json.word(each).equals(word))
                        .findAny()
                        .orElseThrow(() -> new Problem(
                                400, "show is " + quote(word) + "; give all, charging, waiting or at-risk"));
    }
}
