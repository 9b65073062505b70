package cpms.ocpp.v201;

import cpms.ocpp.binding.Fields;
import cpms.ocpp.inbound.Reporter;
import cpms.ocpp.inbound.Router;
import java.time.ZonedDateTime;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The station has started. It is always accepted, having already shown its password. */
record BootNotification(Reporter reporter, Station station) implements Router.Handler<BootNotification.Request> {

    record Request(@Nullable ChargingStation chargingStation) {}

    record ChargingStation(
            @Nullable String vendorName,
            @Nullable String model,
            @Nullable String serialNumber,
            @Nullable String firmwareVersion) {}

    record Response(ZonedDateTime currentTime, long interval, String status) {}

    @Override
    public CompletableFuture<Response> handle(Request request) {
        ChargingStation maker =
                Objects.requireNonNullElse(request.chargingStation(), new ChargingStation(null, null, null, null));
        station.booted();
        return reporter.booted(
                        Objects.toString(maker.vendorName(), ""),
                        Objects.toString(maker.model(), ""),
                        Fields.optionalText(maker.serialNumber()),
                        Fields.optionalText(maker.firmwareVersion()))
                .thenCompose(stored -> reporter.timeToGive())
                .thenApply(time -> new Response(time, Reporter.HEARTBEAT.toSeconds(), "Accepted"));
    }
}
