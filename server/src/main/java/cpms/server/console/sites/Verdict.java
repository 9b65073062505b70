package cpms.server.console.sites;

import cpms.core.agent.SiteView;
import cpms.server.console.cars.ParkedCar;
import cpms.server.console.cars.Prospect;
import cpms.server.console.frame.Words;
import cpms.server.node.Outage;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * The answer to one of the two questions that the overview is for.
 *
 * @param tone its CSS class
 */
public record Verdict(String tone, String headline, String detail) {
    /** Will every car be ready? */
    static Verdict ofCars(List<Glance> sites) {
        List<ParkedCar> cars =
                sites.stream().flatMap(site -> site.cars().stream()).toList();
        if (cars.isEmpty()) {
            return new Verdict("", "No cars are plugged in", "A car shows here as soon as its session begins.");
        }
        long atRisk = count(cars, Prospect.Verdict.AT_RISK);
        long unplanned = count(cars, Prospect.Verdict.UNPLANNED);
        long unseen = cars.stream().filter(ParkedCar::isUnseen).count();
        long charging = sites.stream().mapToLong(Glance::charging).sum();
        long waiting = sites.stream().mapToLong(Glance::waiting).sum();
        String detail = String.format(
                Locale.ROOT,
                "%,d charging, %,d waiting, %,d ready.",
                charging,
                waiting,
                count(cars, Prospect.Verdict.READY));
        if (atRisk > 0) {
            return new Verdict(
                    "warn",
                    (cars.size() == 1 ? "The car" : "%,d of %s".formatted(atRisk, Words.count(cars.size(), "car")))
                            + " may leave short",
                    detail);
        } else if (unseen > 0) {
            return new Verdict(
                    "warn",
                    Words.count(unseen, "car") + " cannot be seen",
                    detail + " A charger that is offline should follow its plan, but nothing shows that it does.");
        } else if (unplanned > 0) {
            return new Verdict(
                    "good",
                    "No car is at risk",
                    detail + " " + Words.count(unplanned, "car")
                            + " will need turns that cannot be booked ahead, with time to spare.");
        }
        return new Verdict(
                "good",
                cars.size() == 1
                        ? "The car will be ready"
                        : "All " + Words.count(cars.size(), "car") + " will be ready",
                detail);
    }

    /** Is the supply safe? */
    static Verdict ofSupply(List<Glance> sites, List<String> down, Outage outage) {
        List<String> over = sites.stream()
                .filter(site -> !site.view().fits())
                .map(Glance::name)
                .toList();
        List<SiteView.MemberView> unassured = sites.stream()
                .flatMap(site -> site.unassured().stream())
                .distinct()
                .toList();
        long uncounted = sites.stream().mapToLong(Glance::uncounted).sum();
        if (!over.isEmpty()) {
            return new Verdict(
                    "bad",
                    "The limit is not assured",
                    "At " + some(over)
                            + ", chargers may draw more than is allowed until they have taken their lower plans and had time to stop.");
        } else if (!unassured.isEmpty()) {
            return new Verdict("bad", "The limit is not assured", doubtAbout(unassured));
        } else if (!down.isEmpty()) {
            return new Verdict(
                    "bad",
                    some(down) + (down.size() == 1 ? " is" : " are") + " not running",
                    Words.sentence(outage.cause() + "; " + outage.cure())
                            + " Chargers follow their last plans, which keep the limit, and new cars wait.");
        }
        return new Verdict(
                "good",
                "Within the limit",
                uncounted == 0
                        ? ""
                        : Words.count(uncounted, "charger")
                                + (uncounted == 1 ? " has never connected, and is" : " have never connected, and are")
                                + " not counted.");
    }

    /** Why the group's limit may be passed at other members. */
    static String doubtAbout(List<SiteView.MemberView> members) {
        List<SiteView.MemberView> absent =
                members.stream().filter(SiteView.MemberView::missedLimit).toList();
        if (absent.isEmpty()) {
            return "At " + some(names(members)) + ", chargers are not yet known to keep to the group's limit.";
        }
        List<String> names = names(absent);
        long mostW = absent.stream()
                .collect(Collectors.toMap(SiteView.MemberView::name, SiteView.MemberView::budgetW, Math::max))
                .values()
                .stream()
                .mapToLong(Long::longValue)
                .sum();
        return some(names) + (names.size() == 1 ? " is" : " are")
                + " out of reach, may not have heard that the group's limit was lowered, and may be using "
                + Words.kw(mostW) + ". The sites in reach make what room they can.";
    }

    private static List<String> names(List<SiteView.MemberView> members) {
        return members.stream().map(SiteView.MemberView::name).distinct().toList();
    }

    private static long count(List<ParkedCar> cars, Prospect.Verdict verdict) {
        return cars.stream().filter(car -> car.prospect().verdict() == verdict).count();
    }

    private static String some(List<String> names) {
        return names.size() <= 2
                ? String.join(" and ", names)
                : names.get(0) + " and " + Words.count(names.size() - 1, "other site");
    }
}
