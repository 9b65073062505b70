package cpms.server.api.sites;

import static cpms.config.InputException.quote;

import com.fasterxml.jackson.annotation.JsonIgnore;
import cpms.core.agent.Event;
import cpms.core.agent.SiteView;
import cpms.server.node.Node;
import cpms.server.node.SiteHost;
import cpms.server.web.Json;
import cpms.server.web.Problem;
import cpms.server.web.Request;
import cpms.server.web.Sites;
import cpms.server.web.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code /group}: the group as the members in this process see it, now. */
public final class GroupResource {

    public record State(
            Span slot,
            long limitW,
            String limitSource,
            boolean assured,
            List<MemberItem> members,
            List<String> awaited,
            List<LinkItem> links,
            List<LoanItem> loans) {}

    public record MemberItem(
            String id, long shareW, long budgetW, boolean reachable, boolean fits, boolean missedLimit) {}

    public record LinkItem(
            String site,
            String neighbour,
            boolean up,
            @Nullable String problem) {}

    /** {@code receivedW} is less than the amount once the limit has fallen below the one that the loan was cut from. */
    public record LoanItem(
            String lender,
            String borrower,
            long amountW,
            @JsonIgnore long receivedW) {}

    private final Node node;
    private final Sites sites;

    public GroupResource(Node node, Sites sites) {
        this.node = node;
        this.sites = sites;
    }

    public State get() {
        List<SiteHost> members = sites.members();
        List<SiteView> views = members.stream().map(Sites::view).toList();
        SiteView first = views.get(0);
        return new State(
                Span.of(first.slot(), members.get(0).settings().zone()),
                first.groupLimitW(),
                Json.word(first.limitsAhead().groupSource(first.slot())),
                views.stream().allMatch(SiteView::isAssured),
                members(views),
                views.stream()
                        .flatMap(view -> view.awaited().stream())
                        .distinct()
                        .sorted()
                        .toList(),
                node.links().stream()
                        .map(link -> new LinkItem(link.site(), link.neighbour(), link.up(), link.problem()))
                        .toList(),
                views.stream()
                        .flatMap(view -> view.loans().stream())
                        .filter(loan -> loan.slot().equals(first.slot()))
                        .distinct()
                        .map(loan -> new LoanItem(
                                loan.lender(), loan.borrower(), loan.amountW(), loan.receivedW(first.groupLimitW())))
                        .toList());
    }

    /** An operator confirms the group's settings for a member. If nobody waits for that member, nothing changes. */
    State confirm(Request request) {
        String name = request.id();
        boolean isKnown = false;
        for (SiteHost site : sites.members()) {
            SiteView view = Sites.view(site);
            isKnown |= view.excused().contains(name)
                    || view.members().stream().anyMatch(member -> member.name().equals(name));
            if (view.awaited().contains(name)) {
                Sites.submit(site, new Event.ConfirmedFor(Set.of(name)));
                isKnown = true;
            }
        }
        if (!isKnown) {
            throw new Problem(
                    404,
                    quote(name) + " is no member, and nobody here waits for it; see which members the group awaits");
        }
        return get();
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
                                    member.fits(),
                                    member.missedLimit()));
                }
            }
        }
        return List.copyOf(members.values());
    }
}
