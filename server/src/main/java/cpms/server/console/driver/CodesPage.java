package cpms.server.console.driver;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import cpms.config.settings.Settings;
import cpms.core.agent.SiteView;
import cpms.core.chargers.OutletId;
import cpms.server.api.driver.DriverLinks;
import cpms.server.console.frame.Markup;
import cpms.server.console.frame.View;
import cpms.server.node.SiteHost;
import cpms.server.web.Problem;
import cpms.server.web.Request;
import cpms.server.web.Sites;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A site's codes, to print and put up at its outlets.
 *
 * @param search a part of the names of the chargers that are shown
 * @param first the number of outlets that come before this page
 * @param origin where the codes lead
 */
public record CodesPage(
        String site, String search, int first, int total, List<Code> codes, String origin, boolean hasPublicUrl)
        implements View {

    /** Five sheets of paper. */
    private static final int PAGE = 60;

    private static final int MAX_SEARCH = 100;
    private static final Pattern LOOPBACK =
            Pattern.compile("(?i)https?://((.*\\.)?localhost\\.?|127(\\.\\d+){3}|0\\.0\\.0\\.0|\\[[0:]+1?])(:\\d+)?");

    /** The code of one outlet. */
    public record Code(String name, OutletId outlet, String url, QrPicture picture) {
        public String renewal() {
            return "POST /chargers/" + Markup.url(outlet.charger()) + "/outlets/" + outlet.number() + "/link";
        }
    }

    static CodesPage of(SiteHost site, Request request, DriverLinks links, Settings settings) {
        String search = requireNonNullElse(request.parameter("search"), "").strip();
        if (search.length() > MAX_SEARCH) {
            throw new Problem(400, "the search may not pass " + MAX_SEARCH + " characters; shorten it");
        }
        Map<OutletId, String> names = names(Sites.view(site), search.toLowerCase(Locale.ROOT));
        long cursor = requireNonNullElse(request.cursor(), 0L);
        int first = cursor < names.size() ? (int) cursor : 0;
        List<OutletId> outlets = names.keySet().stream().skip(first).limit(PAGE).toList();
        List<String> urls = links.urls(outlets, request);
        List<Code> codes = new ArrayList<>();
        for (int i = 0; i < outlets.size(); i++) {
            OutletId outlet = outlets.get(i);
            codes.add(new Code(requireNonNull(names.get(outlet)), outlet, urls.get(i), QrPicture.of(urls.get(i))));
        }
        return new CodesPage(
                site.settings().name(),
                search,
                first,
                names.size(),
                codes,
                links.origin(request),
                settings.publicUrl() != null);
    }

    /** Whether a phone would look for cpms on itself. */
    public boolean leadsToLoopback() {
        return LOOPBACK.matcher(origin).matches();
    }

    public @Nullable String back() {
        return first == 0 ? null : address(Math.max(0, first - PAGE));
    }

    public @Nullable String next() {
        return first + PAGE >= total ? null : address(first + PAGE);
    }

    private String address(int cursor) {
        return "?search=" + Markup.url(search) + "&cursor=" + cursor;
    }

    private static Map<OutletId, String> names(SiteView site, String search) {
        Map<OutletId, String> names = new LinkedHashMap<>();
        for (SiteView.ChargerView charger : site.chargers()) {
            List<OutletId> outlets = DriverLinks.outletsOf(charger);
            outlets.forEach(outlet -> names.put(outlet, outlets.size() > 1 ? outlet.toString() : outlet.charger()));
        }
        names.values().removeIf(name -> !name.toLowerCase(Locale.ROOT).contains(search));
        return names;
    }
}
