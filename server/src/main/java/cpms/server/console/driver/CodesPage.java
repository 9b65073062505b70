package cpms.server.console.driver;

import static java.util.Objects.requireNonNull;

import cpms.config.settings.Settings;
import cpms.core.agent.SiteView;
import cpms.core.chargers.OutletId;
import cpms.server.api.driver.DriverLinks;
import cpms.server.api.driver.LinkValues;
import cpms.server.console.frame.Markup;
import cpms.server.console.frame.Paged;
import cpms.server.console.frame.Search;
import cpms.server.console.frame.View;
import cpms.server.node.SiteHost;
import cpms.server.web.Request;
import cpms.server.web.Sites;
import cpms.server.web.Version;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A site's codes, to print and put up at its outlets.
 *
 * @param total the outlets that the search finds, on all pages
 * @param origin where the codes lead
 */
public record CodesPage(String site, Search search, int total, Paged<Code> codes, String origin, boolean hasPublicUrl)
        implements View {

    private static final Pattern LOOPBACK =
            Pattern.compile("(?i)https?://((.*\\.)?localhost\\.?|127(\\.\\d+){3}|0\\.0\\.0\\.0|\\[[0:]+1?])(:\\d+)?");

    /** The code of one outlet. */
    public record Code(String name, OutletId outlet, String url, QrPicture picture) {
        public String version() {
            return Version.of(LinkValues.of(url));
        }

        public String renewal() {
            return "POST /chargers/" + Markup.url(outlet.charger()) + "/outlets/" + outlet.number() + "/link";
        }
    }

    static CodesPage of(SiteHost site, Request request, DriverLinks links, Settings settings) {
        Search search = Search.of(request);
        Map<OutletId, String> names = names(Sites.view(site), search);
        Paged<OutletId> page = Paged.of(List.copyOf(names.keySet()), request, outlet -> outlet);
        List<OutletId> outlets = page.items();
        List<String> urls = links.urls(outlets, request);
        List<Code> codes = new ArrayList<>();
        for (int i = 0; i < outlets.size(); i++) {
            OutletId outlet = outlets.get(i);
            codes.add(new Code(requireNonNull(names.get(outlet)), outlet, urls.get(i), QrPicture.of(urls.get(i))));
        }
        return new CodesPage(
                site.settings().name(),
                search,
                names.size(),
                new Paged<>(codes, page.back(), page.next()),
                links.origin(request),
                settings.publicUrl() != null);
    }

    /** Whether a phone would look for cpms on itself. */
    public boolean leadsToLoopback() {
        return LOOPBACK.matcher(origin).matches();
    }

    private static Map<OutletId, String> names(SiteView site, Search search) {
        Map<OutletId, String> names = new LinkedHashMap<>();
        for (SiteView.ChargerView charger : site.chargers()) {
            List<OutletId> outlets = DriverLinks.outletsOf(charger);
            outlets.forEach(outlet -> names.put(outlet, outlets.size() > 1 ? outlet.toString() : outlet.charger()));
        }
        names.values().removeIf(name -> !search.finds(name));
        return names;
    }
}
