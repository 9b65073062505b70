package cpms.server.console.driver;

import cpms.core.chargers.OutletStatus;
import cpms.server.api.driver.DriverLinks;
import cpms.server.api.driver.Pass;
import cpms.server.console.cars.Bay;
import cpms.server.console.cars.ParkedCar;
import cpms.server.console.frame.LocalTimes;
import cpms.server.console.frame.Pages;
import cpms.server.console.frame.View;
import cpms.server.web.Request;
import cpms.server.web.Sites;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a driver sees: their own car, or else why not. A browser first gets it with no key, and its script asks again.
 *
 * @param title and {@code advice} stand in for the car
 */
public record DriverPage(
        String heading,
        String title,
        String advice,
        @Nullable OwnCar car) implements View {
    private static final String NOWHERE = "Your car";

    static DriverPage of(Request request, DriverLinks links, Pages pages) {
        if (!DriverLinks.isPresented(request)) {
            return new DriverPage(
                    NOWHERE,
                    "Looking for your car…",
                    "If nothing comes, switch on JavaScript, and scan the code on the charger again.",
                    null);
        }
        return links.pass(request)
                .map(pass -> of(pass, pages.timesIn(pass.site().settings().zone())))
                .orElseGet(() -> new DriverPage(
                        NOWHERE,
                        "This link does not work",
                        "Scan the code on the charger. If that led here, the code has been replaced: tell the people who run the chargers.",
                        null));
    }

    private static DriverPage of(Pass pass, LocalTimes times) {
        Optional<Bay> bay = Bay.allAt(Sites.view(pass.site()), times).stream()
                .filter(each ->
                        each.charger().settings().id().equals(pass.outlet().charger())
                                && each.outlet().number() == pass.outlet().number())
                .findFirst();
        String heading = bay.map(Bay::name).orElse(pass.outlet().charger());
        Optional<ParkedCar> car = bay.flatMap(Bay::car).filter(parked -> pass.covers(parked.view()));
        if (car.isPresent()) {
            return new DriverPage(heading, "", "", new OwnCar(car.get()));
        } else if (pass.sessionId() != null) {
            return new DriverPage(
                    heading, "This session has ended", "To charge again, scan the code on the charger.", null);
        }
        return new DriverPage(
                heading,
                "No car is charging here",
                bay.map(DriverPage::advice).orElse("The charger is not in use yet. Try another one."),
                null);
    }

    private static String advice(Bay bay) {
        if (!bay.charger().online() || bay.outlet().status() == OutletStatus.UNAVAILABLE) {
            return bay.vacancy() + " Try another one.";
        }
        return "Plug in, and show your card if the charger asks for one. This page will notice.";
    }
}
