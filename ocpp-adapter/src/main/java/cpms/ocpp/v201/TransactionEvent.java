package cpms.ocpp.v201;

import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Report;
import cpms.core.chargers.Sample;
import cpms.ocpp.binding.Fields;
import cpms.ocpp.binding.Timestamps;
import cpms.ocpp.inbound.Reporter;
import cpms.ocpp.inbound.Router;
import cpms.ocpp.inbound.Samples;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Something has happened in a transaction. Any event may be the first that we hear of it, so the first on a connection
 * to name the outlet counts as its start, and the backend knows a start that it has had before.
 */
final class TransactionEvent implements Router.Handler<TransactionEvent.Request> {

    record Request(
            @Nullable String eventType,
            @Nullable ZonedDateTime timestamp,
            @Nullable TransactionInfo transactionInfo,
            @Nullable Evse evse,
            @Nullable IdToken idToken,
            @Nullable List<MeterValue> meterValue) {}

    record TransactionInfo(
            @Nullable String transactionId, @Nullable String chargingState) {}

    record Response(IdToken.@Nullable Info idTokenInfo) {}

    private enum Type {
        STARTED,
        UPDATED,
        ENDED
    }

    /** A request that has been checked. The outlet is 0 if it names none. */
    private record Event(
            Type type,
            String transactionId,
            Instant at,
            int outlet,
            @Nullable String tag,
            @Nullable String chargingState,
            List<Sample> samples) {

        List<Long> registersWh() {
            return samples.stream()
                    .map(Sample::registerWh)
                    .filter(Objects::nonNull)
                    .toList();
        }
    }

    private final Reporter reporter;
    private final Station station;
    private final Map<Integer, String> startedByOutlet = new HashMap<>();

    TransactionEvent(Reporter reporter, Station station) {
        this.reporter = reporter;
        this.station = station;
    }

    @Override
    public CompletableFuture<Response> handle(Request request) {
        Event event = check(request);
        Station.Transaction transaction =
                station.merge(event.transactionId(), new Station.Transaction(event.outlet(), event.tag()));
        List<Report> reports = event.type() == Type.ENDED
                ? ending(event, transaction.outlet())
                : progress(event, transaction.outlet());
        IdToken token = request.idToken();
        Response response = new Response(token == null ? null : token.verdict(reporter));
        return startIfNew(event, transaction.tag())
                .thenCompose(started -> reporter.report(reports))
                .thenApply(stored -> response);
    }

    private Event check(Request request) {
        Type type = switch (Fields.required(request.eventType(), "eventType")) {
            case "Started" -> Type.STARTED;
            case "Updated" -> Type.UPDATED;
            case "Ended" -> Type.ENDED;
            default -> throw Fields.unknownValue("eventType");
        };
        TransactionInfo info = Fields.required(request.transactionInfo(), "transactionInfo");
        Instant now = reporter.now();
        return new Event(
                type,
                Fields.required(Fields.optionalText(info.transactionId()), "transactionInfo.transactionId"),
                Timestamps.plausible(request.timestamp(), now),
                request.evse() == null ? 0 : Fields.number(request.evse().id(), 0, "evse.id"),
                request.idToken() == null ? null : request.idToken().tag(),
                info.chargingState(),
                MeterValue.samples(request.meterValue(), now));
    }

    /** Noting the start before it is stored is safe, since a failure to store it ends the connection. */
    private CompletableFuture<?> startIfNew(Event event, @Nullable String tag) {
        String id = event.transactionId();
        if (event.outlet() == 0 || id.equals(startedByOutlet.put(event.outlet(), id))) {
            return CompletableFuture.completedFuture(null);
        }
        Long firstWh = event.registersWh().stream().findFirst().orElse(null);
        return reporter.started(event.outlet(), id, id, tag, event.at(), firstWh);
    }

    private List<Report> progress(Event event, int outlet) {
        List<Report> reports = new ArrayList<>();
        if (event.type() == Type.UPDATED && event.tag() != null) {
            reports.add(new Report.Tagged(event.transactionId(), event.tag()));
        }
        if (outlet > 0) {
            station.outlet(outlet)
                    .transactionIs(event.chargingState())
                    .ifPresent(status -> reports.add(new Report.Status(outlet, status, event.at())));
        }
        reports.addAll(Samples.metered(outlet, event.transactionId(), event.samples()));
        return reports;
    }

    private List<Report> ending(Event event, int outlet) {
        List<Report> reports = new ArrayList<>(Samples.metered(outlet, event.transactionId(), event.samples()));
        Long lastWh =
                event.registersWh().stream().reduce((earlier, later) -> later).orElse(null);
        reports.add(new Report.Stopped(event.transactionId(), event.at(), lastWh));
        if (outlet > 0) {
            OutletStatus status = station.outlet(outlet).transactionEnded(event.chargingState());
            reports.add(new Report.Status(outlet, status, event.at()));
        }
        return reports;
    }
}
