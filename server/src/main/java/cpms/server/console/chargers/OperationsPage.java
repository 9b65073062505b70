package cpms.server.console.chargers;

import cpms.db.chargers.Reservation;
import cpms.db.sites.History;
import cpms.server.console.frame.Markup;
import cpms.server.console.frame.View;
import java.util.List;
import java.util.stream.Stream;

/** All that can be asked of a charger, and its latest reservations. */
public record OperationsPage(ShownCharger charger, List<Reservation> reservations) implements View {
    private static final int RESERVATIONS = 100;
    private static final int PAST_RESERVATIONS = 5;

    private record Cancellation(long reservationId) {}

    static OperationsPage of(ShownCharger charger, History history) {
        List<Reservation> latest = history.reservations(
                        charger.id(), charger.times().now(), null, RESERVATIONS)
                .items();
        return new OperationsPage(
                charger,
                Stream.concat(
                                latest.stream().filter(each -> each.state().isOpen()),
                                latest.stream()
                                        .filter(each -> !each.state().isOpen())
                                        .limit(PAST_RESERVATIONS))
                        .toList());
    }

    public String cancellation(Reservation reservation) {
        return Markup.json(new Cancellation(reservation.id()));
    }
}
