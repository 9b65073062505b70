package cpms.server.console.driver;

import cpms.core.chargers.OutletStatus;
import cpms.core.sessions.Session;
import cpms.server.access.Phones;
import cpms.server.api.driver.DriverLinks;
import cpms.server.api.driver.Pass;
import cpms.server.console.cars.Bay;
import cpms.server.console.frame.LocalTimes;
import cpms.server.console.frame.Pages;
import cpms.server.console.frame.View;
import cpms.server.web.Request;
import cpms.server.web.Sites;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a driver sees: their own car, or else why not. A browser first gets it with no key, and its script asks again.
 *
 * @param title and {@code advice} stand in for the car
 * @param mark what the script puts after the key, so that the page stays with this car or this wait
 */
public record DriverPage(
        String heading,
        String title,
        String advice,
        @Nullable OwnCar car,
        @Nullable String mark) implements View {
    private static final String NOWHERE = "Your car";

    static DriverPage of(Request request, DriverLinks links, Pages pages) {
        if (!DriverLinks.isPresented(request)) {
            Phones.name(request.http());
            return notice(
                    NOWHERE,
                    "Looking for your car…",
                    "If nothing comes, switch on JavaScript, and scan the code on the charger again.",
                    null);
        }
        return links.pass(request)
                .map(pass -> of(
                        pass,
                        pages.timesIn(pass.site().settings().zone()),
                        session -> links.isAnotherPhones(session, request)))
                .orElseGet(() -> notice(
                        NOWHERE,
                        "This link does not work",
                        "Scan the code on the charger. If that led here, the code has been replaced: tell the people who run the chargers.",
                        null));
    }

    private static DriverPage of(Pass pass, LocalTimes times, Predicate<Session> isAnotherPhones) {
        Optional<Bay> bay = Bay.allAt(Sites.view(pass.site()), times).stream()
                .filter(each ->
                        each.charger().settings().id().equals(pass.outlet().charger())
                                && each.outlet().number() == pass.outlet().number())
                .findFirst();
        String heading = bay.map(Bay::name).orElse(pass.outlet().charger());
        Optional<OwnCar> car = bay.flatMap(Bay::car)
                .filter(parked -> pass.covers(parked.view()))
                .map(OwnCar::new);
        if (car.isPresent()) {
            Session session = car.get().parked().view().session();
            String mark = String.valueOf(session.id());
            return isAnotherPhones.test(session)
                    ? notice(
                            heading,
                            "This car's need was stated from another phone",
                            car.get().arrival()
                                    + ". If it is yours, use that phone and the same browser, or ask the people who run the chargers.",
                            mark)
                    : new DriverPage(heading, "", "", car.get(), mark);
        } else if (pass.sessionId() != null) {
            return notice(heading, "This session has ended", "To charge again, scan the code on the charger.", null);
        } else if (pass.hasGivenUpBy(times.now())) {
            return notice(
                    heading,
                    "No car was plugged in",
                    "This page has stopped waiting. To charge, scan the code on the charger again.",
                    null);
        }
        return notice(
                heading,
                "No car is charging here",
                bay.map(DriverPage::advice).orElse("The charger is not in use yet. Try another one."),
                "t" + Objects.requireNonNullElse(pass.waitsSince(), times.now()).getEpochSecond());
    }

    private static DriverPage notice(String heading, String title, String advice, @Nullable String mark) {
        return new DriverPage(heading, title, advice, null, mark);
    }

    private static String advice(Bay bay) {
        if (!bay.charger().online() || bay.outlet().status() == OutletStatus.UNAVAILABLE) {
            return bay.vacancy() + " Try another one.";
        }
        return "Plug in, and show your card if the charger asks for one. This page will notice.";
    }
}
