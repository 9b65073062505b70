package cpms.server.api.driver;

import cpms.core.agent.Event;
import cpms.core.agent.SiteView;
import cpms.core.sessions.Need;
import cpms.core.time.Timekeeper;
import cpms.server.api.sessions.NeedValues;
import cpms.server.web.Edits;
import cpms.server.web.Json;
import cpms.server.web.Problem;
import cpms.server.web.Request;
import cpms.server.web.Sites;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code /drive/need}: a driver says how much, and by when. */
final class NeedResource {

    record Stated(BigDecimal energyKwh, OffsetDateTime departure) {}

    private final ChangeBrake brake = new ChangeBrake();
    private final DriverLinks links;
    private final Edits edits;
    private final Timekeeper time;

    NeedResource(DriverLinks links, Edits edits, Timekeeper time) {
        this.links = links;
        this.edits = edits;
        this.time = time;
    }

    Stated put(Request request) {
        Pass pass = links.pass(request)
                .orElseThrow(() -> new Problem(403, "this link does not work any more; scan the code on the charger"));
        ZoneId zone = pass.site().settings().zone();
        Need need = DriverNeeds.read(request, zone, time.now());
        String path = "/sessions/" + carOf(pass).session().id() + "/need";
        return edits.make(
                request, path, () -> Optional.of(NeedValues.of(carOf(pass).session(), zone)), () -> {
                    state(need, pass, path, request);
                    return new Stated(Json.kilo(need.energyWh()), Json.time(need.departure(), zone));
                });
    }

    private void state(Need need, Pass pass, String path, Request request) {
        SiteView.CarView car = carOf(pass);
        if (links.isAnotherPhones(car.session(), request)) {
            throw new Problem(
                    409,
                    "this car's need was stated from another phone; change it there, or ask the people who run the chargers");
        } else if (car.need().chargeNow() && car.lackingWh() > 0) {
            // A driver may neither undo that, nor stretch it to more energy.
            throw new Problem(409, "an operator has put this car first; ask them to change what it needs");
        }
        links.keepForThisPhone(car.session(), request);
        if (!need.equals(car.session().need())) {
            brake.admit(car.session(), time.now());
            // Only from here on, or whoever has seen a code could fill the audit trail with refusals.
            request.actAs("driver at " + pass.outlet(), path);
            Sites.submit(pass.site(), new Event.NeedStated(car.session().id(), need));
            // An agent passes over a need for a car that has left meanwhile.
            carOf(pass);
        }
    }

    private static SiteView.CarView carOf(Pass pass) {
        return Sites.view(pass.site()).outlets().stream()
                .flatMap(outlet -> Stream.ofNullable(outlet.car()))
                .filter(car -> pass.sessionId() != null && pass.covers(car))
                .findFirst()
                .orElseThrow(() ->
                        new Problem(409, "the session of this page has ended; scan the code on the charger again"));
    }
}
