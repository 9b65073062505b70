package cpms.server.api.limits;

import static java.nio.charset.StandardCharsets.UTF_8;

import cpms.config.profiles.LimitProfiles;
import cpms.core.agent.Event;
import cpms.core.agent.SiteView;
import cpms.core.limits.LimitProfile;
import cpms.server.node.SiteHost;
import cpms.server.web.Json;
import cpms.server.web.Problem;
import cpms.server.web.Request;
import cpms.server.web.Sites;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;

/** {@code /sites/{id}/profile} and {@code /group/profile}: a limit that varies in time. */
final class ProfileResource {
    private static final String SOURCE = "profile";

    record Profile(List<PointItem> points) {}

    record PointItem(OffsetDateTime start, BigDecimal kw) {}

    private final Function<Request, SiteHost> keeper;
    private final Function<SiteView, LimitProfile> current;
    private final Function<LimitProfile, Event> change;

    private ProfileResource(
            Function<Request, SiteHost> keeper,
            Function<SiteView, LimitProfile> current,
            Function<LimitProfile, Event> change) {
        this.keeper = keeper;
        this.current = current;
        this.change = change;
    }

    static ProfileResource ofSite(Sites sites) {
        return new ProfileResource(
                request -> sites.named(request.id()), SiteView::siteProfile, Event.SiteProfileSet::new);
    }

    /** The group's profile spreads from any member, so the first one here will do. */
    static ProfileResource ofGroup(Sites sites) {
        return new ProfileResource(
                request -> sites.members().get(0), SiteView::groupProfile, Event.GroupProfileSet::new);
    }

    Profile get(Request request) {
        SiteHost site = keeper.apply(request);
        return show(current.apply(Sites.view(site)), site.settings().zone());
    }

    Profile put(Request request) {
        SiteHost site = keeper.apply(request);
        LimitProfile profile = read(request, site.settings().zone());
        Sites.submit(site, change.apply(profile));
        return show(profile, site.settings().zone());
    }

    void delete(Request request) {
        Sites.submit(keeper.apply(request), change.apply(LimitProfile.NONE));
    }

    private static LimitProfile read(Request request, ZoneId zone) {
        byte[] body = request.body();
        boolean json = switch (request.format()) {
            case JSON -> true;
            case CSV -> false;
            case UNSTATED -> new String(body, UTF_8).matches("(?s)\\uFEFF?\\s*+[{\\[].*");
            case OTHER -> throw request.wrongFormat("text/csv or application/json");
        };
        if (json) {
            return LimitProfiles.fromJson(body, SOURCE, zone);
        }
        requireLineBreaks(new String(body, UTF_8));
        return LimitProfiles.fromCsv(body, SOURCE, zone);
    }

    /** {@code curl --data @file} joins a file's lines, and what is left could pass for one point with the wrong limit. */
    private static void requireLineBreaks(String csv) {
        if (csv.lines().limit(2).count() == 1
                && csv.chars().filter(c -> ",;\t".indexOf(c) >= 0).count() > 1) {
            throw new Problem(
                    400,
                    "the CSV has no line breaks; put each point on a line, and with curl use --data-binary, not --data");
        }
    }

    private static Profile show(LimitProfile profile, ZoneId zone) {
        return new Profile(profile.points().stream()
                .map(point -> new PointItem(Json.time(point.start(), zone), Json.kilo(point.limitW())))
                .toList());
    }
}
