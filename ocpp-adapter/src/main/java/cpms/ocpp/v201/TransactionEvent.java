package cpms.ocpp.v201;

import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Report;
import cpms.core.chargers.Sample;
import cpms.ocpp.binding.Fields;
import cpms.ocpp.binding.Timestamps;
import cpms.ocpp.inbound.Readings;
import cpms.ocpp.inbound.Reporter;
import cpms.ocpp.inbound.Router;
import cpms.ocpp.inbound.Sightings;
import cpms.ocpp.inbound.StopReasons;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Something has happened in a transaction. It starts with the first event that names its outlet. If it began before
 * this connection, any event may be the first that we hear of it, and the backend knows whether it is.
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
            @Nullable String transactionId,
            @Nullable String chargingState,
            @Nullable String stoppedReason) {}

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
            @Nullable String stoppedReason,
            Readings readings) {

        List<Long> registersWh() {
            return readings.samples().stream()
                    .map(Sample::registerWh)
                    .filter(Objects::nonNull)
                    .toList();
        }
    }

    private final Reporter reporter;
    private final Station station;
    private final int outlets;
    private final Sightings sightings;

    /** The latest transactions to begin on this connection, and whether each has been given to the backend. */
    private final Map<String, Boolean> begun = new LinkedHashMap<>();

    TransactionEvent(Reporter reporter, Station station, int outlets) {
        this.reporter = reporter;
        this.station = station;
        this.outlets = outlets;
        sightings = new Sightings(reporter);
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
        if (event.type() == Type.STARTED) {
            noteBegun(event.transactionId());
        }
        return (begun.containsKey(event.transactionId())
                        ? startIfNew(event, transaction.tag())
                        : takeUp(event, transaction))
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
                info.stoppedReason(),
                MeterValue.readings(request.meterValue(), now));
    }

    private void noteBegun(String id) {
        begun.putIfAbsent(id, false);
        if (begun.size() > Station.MAX_TRANSACTIONS) {
            begun.remove(begun.keySet().iterator().next());
        }
    }

    /** Only a transaction's first event need name its outlet, so it can be guessed only where there is no other. */
    private CompletableFuture<Void> takeUp(Event event, Station.Transaction transaction) {
        boolean onlyOne = outlets == 1 && !station.hasShownSecondOutlet() && event.type() == Type.UPDATED;
        int outlet = transaction.outlet() == 0 && onlyOne ? 1 : transaction.outlet();
        return outlet == 0
                ? CompletableFuture.completedFuture(null)
                : sightings.saw(outlet, event.transactionId(), transaction.tag(), event.at());
    }

    /** Noting the start before it is stored is safe, since a failure to store it ends the connection. */
    private CompletableFuture<?> startIfNew(Event event, @Nullable String tag) {
        String id = event.transactionId();
        if (event.outlet() == 0 || Boolean.TRUE.equals(begun.put(id, true))) {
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
        reports.addAll(event.readings().reports(outlet, event.transactionId()));
        return reports;
    }

    private List<Report> ending(Event event, int outlet) {
        List<Report> reports = new ArrayList<>(event.readings().reports(outlet, event.transactionId()));
        Long lastWh =
                event.registersWh().stream().reduce((earlier, later) -> later).orElse(null);
        reports.add(new Report.Stopped(
                event.transactionId(), event.at(), lastWh, StopReasons.mayResume(event.stoppedReason())));
        if (outlet > 0) {
            OutletStatus status = station.outlet(outlet).transactionEnded(event.chargingState());
            reports.add(new Report.Status(outlet, status, event.at()));
        }
        return reports;
    }
}
