package cpms.server.console.sites;

import cpms.core.effects.Alert;
import cpms.server.console.cars.ParkedCar;
import cpms.server.console.frame.Chart;
import cpms.server.console.frame.LocalTimes;
import cpms.server.console.frame.Pages;
import cpms.server.console.frame.View;
import cpms.server.console.frame.Words;
import cpms.server.node.Node;
import cpms.server.node.Outage;
import cpms.server.node.SiteDownException;
import cpms.server.node.SiteHost;
import cpms.server.web.Sites;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;

/**
 * Whether every car will be ready and the supply is safe, at all the sites of this process.
 *
 * @param standby the sites that another process runs
 * @param atRisk those that leave soonest first
 */
public record OverviewPage(
        LocalTimes times,
        List<Glance> sites,
        List<String> down,
        Outage outage,
        List<String> standby,
        long powerW,
        long limitW,
        List<Figure> figures,
        List<ParkedCar> atRisk)
        implements View {
    private static final int MOST_LISTED = 6;

    /** A chart with its title. */
    public record Figure(String title, Chart chart) {}

    /** An alert that is open. */
    public record Warning(Glance site, Alert alert) {}

    static OverviewPage of(Node node, Pages pages) {
        List<Glance> running = new ArrayList<>();
        List<String> down = new ArrayList<>();
        List<String> standby = new ArrayList<>();
        Outage outage = Outage.DATABASE_AWAY;
        for (SiteHost site : node.sites()) {
            try {
                running.add(Glance.of(
                        Sites.view(site), pages.timesIn(site.settings().zone())));
            } catch (CompletionException e) {
                if (!(e.getCause() instanceof SiteDownException)) {
                    throw e;
                }
                (site.isStandby() ? standby : down).add(site.settings().name());
                outage = site.isStandby() ? outage : site.outage();
            }
        }
        List<Pool> pools = pools(running);
        return new OverviewPage(
                pages.timesIn(node.sites().get(0).settings().zone()),
                running,
                down,
                outage,
                standby,
                pools.stream().mapToLong(Pool::powerW).sum(),
                pools.stream().mapToLong(Pool::limitW).sum(),
                pools.stream()
                        .map(pool -> new Figure(title(pool), pool.chart(node.power())))
                        .toList(),
                running.stream()
                        .flatMap(site -> site.cars().stream())
                        .filter(ParkedCar::isAtRisk)
                        .sorted(Comparator.comparing(car -> car.need().departure()))
                        .toList());
    }

    public Verdict cars() {
        return Verdict.ofCars(sites);
    }

    public Verdict supply() {
        return Verdict.ofSupply(sites, down, outage);
    }

    public boolean needsAFirstCharger() {
        return down.isEmpty()
                && standby.isEmpty()
                && sites.stream().allMatch(site -> site.bays().isEmpty());
    }

    /** Newest first. */
    public List<Warning> alerts() {
        return sites.stream()
                .flatMap(site -> site.view().alerts().stream().map(alert -> new Warning(site, alert)))
                .sorted(Comparator.comparing((Warning each) -> each.alert().openedAt())
                        .reversed())
                .toList();
    }

    public static <T> List<T> firstFew(List<T> all) {
        return all.subList(0, Math.min(MOST_LISTED, all.size()));
    }

    private static List<Pool> pools(List<Glance> sites) {
        List<Glance> members = sites.stream().filter(Glance::isInGroup).toList();
        List<Glance> lone = sites.stream().filter(site -> !site.isInGroup()).toList();
        boolean isWhole = !members.isEmpty()
                && members.size() == members.get(0).view().members().size();
        return Stream.of(new Pool(members, isWhole), new Pool(lone, false))
                .filter(pool -> !pool.sites().isEmpty())
                .toList();
    }

    private static String title(Pool pool) {
        List<Glance> sites = pool.sites();
        return pool.isWholeGroup()
                ? "Power of the group"
                : sites.size() == 1
                        ? "Power at " + sites.get(0).name()
                        : "Power at " + Words.count(sites.size(), sites.get(0).isInGroup() ? "member" : "site");
    }
}
