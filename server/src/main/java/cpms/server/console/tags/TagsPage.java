package cpms.server.console.tags;

import cpms.core.settings.SiteSettings;
import cpms.core.tags.Tag;
import cpms.server.console.frame.LocalTimes;
import cpms.server.console.frame.Paged;
import cpms.server.console.frame.Search;
import cpms.server.console.frame.View;
import cpms.server.web.Request;
import java.util.List;
import java.util.Objects;

/**
 * The stored tags, newest first.
 *
 * @param state the word for the one that is shown, or empty for all
 * @param times in the zone of the first site, as the API reads them
 */
public record TagsPage(
        Paged<ShownTag> tags,
        int found,
        int total,
        Search search,
        String state,
        List<SiteSettings> sites,
        LocalTimes times)
        implements View {

    static TagsPage of(List<Tag> all, List<SiteSettings> sites, LocalTimes times, Request request) {
        Search search = Search.of(request);
        String state = Objects.requireNonNullElse(request.parameter("state"), "");
        List<ShownTag> found = all.stream()
                .filter(tag -> search.finds(tag.id()) || search.finds(tag.group()))
                .map(tag -> new ShownTag(tag, times))
                .filter(tag -> state.isEmpty() || tag.state().name().equalsIgnoreCase(state))
                .toList();
        return new TagsPage(
                Paged.of(found, request, tag -> tag), found.size(), all.size(), search, state, sites, times);
    }

    public List<SiteSettings> sitesThatAsk() {
        return sites.stream().filter(site -> !site.access().anyone()).toList();
    }
}
