package cpms.server.api.driver;

import static cpms.config.InputException.quote;

import cpms.core.chargers.OutletId;
import cpms.server.web.Problem;
import cpms.server.web.Request;
import cpms.server.web.Sites;
import java.util.List;

/** {@code /chargers/{id}/outlets/{outlet}/link}: the address in an outlet's printed code. */
final class LinkResource {

    record Link(String charger, int outlet, String url) {}

    private final DriverLinks links;
    private final Sites sites;

    LinkResource(DriverLinks links, Sites sites) {
        this.links = links;
        this.sites = sites;
    }

    Link get(Request request) {
        return link(outlet(request), request);
    }

    Link renew(Request request) {
        OutletId outlet = outlet(request);
        links.renew(outlet);
        return link(outlet, request);
    }

    private Link link(OutletId outlet, Request request) {
        return new Link(
                outlet.charger(),
                outlet.number(),
                links.urls(List.of(outlet), request).get(0));
    }

    private OutletId outlet(Request request) {
        String number = request.inPath("outlet");
        return Sites.view(sites.ofCharger(request.id())).chargers().stream()
                .filter(charger -> charger.settings().id().equals(request.id()))
                .flatMap(charger -> DriverLinks.outletsOf(charger).stream())
                .filter(outlet -> String.valueOf(outlet.number()).equals(number))
                .findFirst()
                .orElseThrow(() -> new Problem(
                        404,
                        "charger " + quote(request.id()) + " has no outlet " + quote(number)
                                + "; its outlets are numbered from 1"));
    }
}
