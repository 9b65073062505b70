package cpms.server.http;

import cpms.core.agent.SiteView;
import cpms.server.node.Node;
import cpms.server.node.SiteHost;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code /group}: the group as the members in this process see it, now. */
final class GroupResource {

    record State(Span slot, long limitW, List<MemberItem> members, List<LinkItem> links, List<LoanItem> loans) {}

    record MemberItem(String id, long shareW, long budgetW, boolean reachable, boolean fits) {}

    record LinkItem(
            String site,
            String neighbour,
            boolean up,
            @Nullable String problem) {}

    record LoanItem(String lender, String borrower, long amountW) {}

    private final Node node;
    private final Sites sites;

    GroupResource(Node node, Sites sites) {
        this.node = node;
        this.sites = sites;
    }

    State get() {
        List<SiteHost> members = sites.members();
        List<SiteView> views = members.stream().map(Sites::view).toList();
        SiteView first = views.get(0);
        return new State(
                Span.of(first.slot(), members.get(0).settings().zone()),
                first.groupLimitW(),
                members(views),
                node.links().stream()
                        .map(link -> new LinkItem(link.site(), link.neighbour(), link.up(), link.problem()))
                        .toList(),
                views.stream()
                        .flatMap(view -> view.loans().stream())
                        .filter(loan -> loan.slot().equals(first.slot()))
                        .distinct()
                        .map(loan -> new LoanItem(loan.lender(), loan.borrower(), loan.amountW()))
                        .toList());
    }

    /** A member that runs here speaks for itself. For any other, a site that can reach it does. */
    private static List<MemberItem> members(List<SiteView> views) {
        Map<String, MemberItem> members = new LinkedHashMap<>();
        for (SiteView view : views) {
            for (SiteView.MemberView member : view.members()) {
                MemberItem known = members.get(member.name());
                if (known == null || member.name().equals(view.name()) || (member.reachable() && !known.reachable())) {
                    members.put(
                            member.name(),
                            new MemberItem(
                                    member.name(),
                                    member.shareW(),
                                    member.budgetW(),
                                    member.reachable(),
                                    member.fits()));
                }
            }
        }
        return List.copyOf(members.values());
    }
}
