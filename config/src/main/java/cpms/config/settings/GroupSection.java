package cpms.config.settings;

import static cpms.config.InputException.quote;

import cpms.config.text.Spelling;
import cpms.core.group.LinkGraph;
import cpms.core.limits.LimitProfile;
import cpms.core.settings.GroupSettings;
import java.math.RoundingMode;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads {@code group}. */
final class GroupSection {
    private static final int MAX_MEMBERS = 1000;

    private static final int MAX_URLS = 4;

    private GroupSection() {}

    /** The local sites are those that this process runs. */
    static Settings.Group read(Entry section, Set<String> local) {
        Fields group = section.fields("limitKw", "secret", "members");
        long limitW = group.required("limitKw", "60").thousandths(0, LimitProfile.MAX_W, RoundingMode.DOWN);
        String secret = group.required("secret", "${CPMS_GROUP_SECRET}").secret();
        Entry list = group.required("members", "{ north: { share: 0.5 }, south: { share: 0.5, links: [north] } }");
        Map<String, Entry> members = list.children();
        if (members.isEmpty() || members.size() > MAX_MEMBERS) {
            throw list.error("the group has " + members.size() + " members; give it from 1 to " + MAX_MEMBERS);
        }

        Map<String, Fraction> shares = new HashMap<>();
        Map<String, List<String>> links = new HashMap<>();
        Map<String, List<URI>> urls = new HashMap<>();
        for (Entry entry : members.values()) {
            String name = SitesSection.nameOf(entry, "site");
            Fields member = entry.fields("share", "url", "links");
            shares.put(name, Fraction.read(member.required("share", "1/" + members.size())));
            links.put(
                    name,
                    member.items("links", "a link").stream()
                            .map(link -> neighbour(link, members.keySet()))
                            .toList());
            member.optional("url").ifPresent(url -> urls.put(name, urls(url)));
        }

        LinkGraph graph = new LinkGraph(links);
        members.forEach((name, entry) -> {
            if (!local.contains(name)
                    && !urls.containsKey(name)
                    && !Collections.disjoint(graph.neighbours(name), local)) {
                throw entry.error(name + " is a neighbour that runs elsewhere; give its url, or list it under sites");
            }
        });
        return new Settings.Group(new GroupSettings(limitW, Fraction.asShares(shares, list), graph), secret, urls);
    }

    private static String neighbour(Entry link, Set<String> members) {
        String name = link.text();
        if (!members.contains(name)) {
            throw link.error(
                    quote(name) + " is not a member; did you mean " + quote(Spelling.nearest(name, members)) + "?");
        }
        return name;
    }

    private static List<URI> urls(Entry entry) {
        List<Entry> urls = entry.oneOrMore();
        if (urls.isEmpty() || urls.size() > MAX_URLS) {
            throw entry.error("url lists " + urls.size() + " addresses; give from 1 to " + MAX_URLS);
        }
        return urls.stream().map(GroupSection::url).toList();
    }

    private static URI url(Entry entry) {
        String cure = "; write the member's peers address, like \"ws://10.0.0.2:8888\"";
        try {
            URI url = new URI(entry.text().strip()).parseServerAuthority();
            if (!("ws".equals(url.getScheme()) || "wss".equals(url.getScheme()))
                    || url.getHost() == null
                    || url.getUserInfo() != null
                    || url.getPort() > ListenSection.HIGHEST_PORT) {
                throw entry.error("url is not a WebSocket address" + cure);
            }
            return url;
        } catch (URISyntaxException e) {
            throw entry.error("url is malformed (" + e.getReason() + ")" + cure);
        }
    }
}
