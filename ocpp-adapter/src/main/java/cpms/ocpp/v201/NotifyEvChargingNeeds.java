package cpms.ocpp.v201;

import cpms.core.chargers.Report;
import cpms.ocpp.binding.Fields;
import cpms.ocpp.inbound.Reporter;
import cpms.ocpp.inbound.Router;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A car that speaks ISO 15118 says what it wants. */
record NotifyEvChargingNeeds(Reporter reporter) implements Router.Handler<NotifyEvChargingNeeds.Request> {
    /**
     * {@code Accepted} would promise a profile at once. After this answer the station offers the car what its profiles
     * allow already, and renegotiates if a new plan comes.
     */
    private static final Map<String, String> ANSWER = Map.of("status", "Processing");

    record Request(@Nullable Integer evseId, @Nullable Needs chargingNeeds) {}

    record Needs(
            @Nullable Instant departureTime,
            @Nullable Parameters acChargingParameters,
            @Nullable Parameters dcChargingParameters) {}

    record Parameters(
            @Nullable Integer energyAmount,
            @Nullable Integer stateOfCharge,
            @Nullable Integer evEnergyCapacity) {}

    @Override
    public CompletableFuture<Map<String, String>> handle(Request request) {
        int outlet = Fields.number(request.evseId(), 1, "evseId");
        Needs needs = Fields.required(request.chargingNeeds(), "chargingNeeds");
        Parameters car = Stream.of(needs.dcChargingParameters(), needs.acChargingParameters())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(new Parameters(null, null, null));
        Report report = new Report.CarNeeds(
                outlet,
                energyWh(car.energyAmount()),
                car.stateOfCharge(),
                energyWh(car.evEnergyCapacity()),
                needs.departureTime());
        return reporter.report(List.of(report)).thenApply(stored -> ANSWER);
    }

    /** The amount is required, so a car that does not know it writes 0. */
    private static @Nullable Long energyWh(@Nullable Integer amount) {
        return amount == null || amount == 0 ? null : Long.valueOf(amount);
    }
}
