package cpms.server.console.group;

import static java.util.Objects.requireNonNull;

import cpms.core.group.LinkGraph;
import cpms.server.api.sites.GroupResource;
import cpms.server.console.frame.LocalTimes;
import cpms.server.console.frame.Pages;
import cpms.server.console.frame.View;
import cpms.server.node.Node;
import cpms.server.web.Sites;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The group in this slot, as the members in this process see it.
 *
 * @param members in an order that keeps neighbours together
 * @param awaited the members, old and new, that have yet to confirm the group's settings
 */
public record GroupPage(
        String slot, long limitW, List<Member> members, List<Link> links, List<Lending> lendings, List<String> awaited)
        implements View {

    static GroupPage of(Node node, Pages pages) {
        GroupResource.State group = new GroupResource(node, new Sites(node)).get();
        LinkGraph graph = requireNonNull(node.settings().group()).settings().links();
        List<String> order = alongLinks(graph);
        LocalTimes times = pages.timesIn(node.members().get(0).settings().zone());
        return new GroupPage(
                times.clock(group.slot().start().toInstant()) + " to "
                        + times.clock(group.slot().end().toInstant()) + ", "
                        + times.zone().getId(),
                group.limitW(),
                group.members().stream()
                        .map(member -> Member.of(member, node.site(member.id()).isPresent()))
                        .sorted(Comparator.comparing(member -> order.indexOf(member.name())))
                        .toList(),
                Link.all(graph, group.links()),
                Lending.all(group.loans()),
                group.awaited());
    }

    public Picture picture() {
        return Picture.of(members, links, lendings);
    }

    public long lentW() {
        return lendings.stream().mapToLong(Lending::amountW).sum();
    }

    public boolean isAllHere() {
        return members.stream().allMatch(Member::isHere);
    }

    /** The most that all the members together may be using. */
    public long mostW() {
        return members.stream().mapToLong(Member::budgetW).sum();
    }

    public List<String> outOfReach() {
        return members.stream()
                .filter(member -> !member.isInReach())
                .map(Member::name)
                .toList();
    }

    public List<String> namesOf(Member.Condition condition) {
        return members.stream()
                .filter(member -> member.condition() == condition)
                .map(Member::name)
                .toList();
    }

    public List<Link> linksThatAre(Link.State state) {
        return links.stream().filter(link -> link.state() == state).toList();
    }

    public String linksOf(Member member) {
        return links.stream()
                .filter(link -> link.joins(member.name()))
                .map(link -> link.from(member.name()))
                .collect(Collectors.joining(", "));
    }

    public List<String> loansOf(Member member) {
        return lendings.stream()
                .filter(lending -> lending.involves(member.name()))
                .map(lending -> lending.from(member.name()))
                .toList();
    }

    /** Depth first from a loose end, so that a line or a ring is drawn as one. */
    static List<String> alongLinks(LinkGraph graph) {
        Set<String> walked = new LinkedHashSet<>();
        graph.members().stream()
                .sorted(Comparator.comparing(member -> graph.neighbours(member).size()))
                .forEachOrdered(member -> walk(graph, member, walked));
        return List.copyOf(walked);
    }

    private static void walk(LinkGraph graph, String member, Set<String> walked) {
        if (walked.add(member)) {
            graph.neighbours(member).forEach(neighbour -> walk(graph, neighbour, walked));
        }
    }
}
