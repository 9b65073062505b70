package cpms.ocpp.v201;

import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Report;
import cpms.core.chargers.Sample;
import cpms.ocpp.binding.Fields;
import cpms.ocpp.inbound.MeterValue;
import cpms.ocpp.inbound.Readings;
import cpms.ocpp.inbound.Reporter;
import cpms.ocpp.inbound.Router;
import cpms.ocpp.inbound.Sightings;
import cpms.ocpp.inbound.StopReasons;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Something has happened in a transaction. It starts with the first event that names its outlet. If it began before
 * this connection, any event may be the first that we hear of it, and the backend knows whether it is.
 */
final class TransactionEvent implements Router.Handler<TransactionEvent.Request> {

    /** The last three are from the repair stage, which tells apart the transactions that have one id. */
    record Request(
            String eventType,
            Instant timestamp,
            TransactionInfo transactionInfo,
            Evse evse,
            @Nullable IdToken idToken,
            List<MeterValue> meterValue,
            @Nullable String startKey,
            boolean usesIdAgain,
            boolean isOfEarlierUse) {}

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
        String id = event.transactionId();
        IdToken token = request.idToken();
        Response response = new Response(token == null ? null : token.verdict(reporter));
        if (request.isOfEarlierUse()) {
            // Its readings are kept, but under its id they would count for the car that is there now.
            return reporter.report(event.readings().reports(0, null)).thenApply(stored -> response);
        }
        if (request.usesIdAgain()) {
            station.reuse(id, request.startKey());
            begun.remove(id);
        }
        if (event.type() == Type.STARTED || (event.outlet() > 0 && station.awaitsOutlet(id))) {
            noteBegun(id);
        }
        Station.Transaction transaction =
                station.merge(id, new Station.Transaction(event.outlet(), event.tag(), request.startKey()));
        List<Report> reports = reports(event, transaction.outlet());
        return (begun.containsKey(event.transactionId()) ? startIfNew(event, transaction) : takeUp(event, transaction))
                .thenCompose(started -> reporter.report(reports))
                .thenApply(stored -> response);
    }

    private Event check(Request request) {
        TransactionInfo info = request.transactionInfo();
        return new Event(
                Type.valueOf(request.eventType().toUpperCase(Locale.ROOT)),
                Fields.required(Fields.optionalText(info.transactionId()), "transactionInfo.transactionId"),
                request.timestamp(),
                Fields.number(request.evse().id(), 0, "evse.id"),
                request.idToken() == null ? null : request.idToken().tag(),
                info.chargingState(),
                info.stoppedReason(),
                Readings.of(request.meterValue()));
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
    private CompletableFuture<?> startIfNew(Event event, Station.Transaction transaction) {
        String id = event.transactionId();
        if (event.outlet() == 0 || Boolean.TRUE.equals(begun.put(id, true))) {
            return CompletableFuture.completedFuture(null);
        }
        Long firstWh = event.registersWh().stream().findFirst().orElse(null);
        return reporter.started(
                event.outlet(), id + " " + transaction.startKey(), id, transaction.tag(), event.at(), firstWh);
    }

    /** An event that comes after the end may be the one that begins the session, so the end is told again. */
    private List<Report> reports(Event event, int outlet) {
        if (event.type() == Type.ENDED) {
            return ending(event, outlet);
        }
        Report.Stopped end = station.endOf(event.transactionId()).orElse(null);
        if (end == null) {
            return progress(event, outlet);
        }
        List<Report> reports = new ArrayList<>(event.readings().reports(outlet, event.transactionId()));
        reports.add(end);
        return reports;
    }

    private List<Report> progress(Event event, int outlet) {
        List<Report> reports = new ArrayList<>();
        if (event.type() == Type.UPDATED && event.tag() != null) {
            reports.add(new Report.Tagged(event.transactionId(), event.tag()));
        }
        if (outlet > 0) {
            station.outlet(outlet).heard(event.transactionId(), event.at());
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
        Report.Stopped end =
                new Report.Stopped(event.transactionId(), event.at(), lastWh, StopReasons.cause(event.stoppedReason()));
        station.ended(end);
        reports.add(end);
        if (outlet > 0 && !station.outlet(outlet).hasMovedOn(event.transactionId(), event.at())) {
            OutletStatus status = station.outlet(outlet).transactionEnded(event.chargingState());
            reports.add(new Report.Status(outlet, status, event.at()));
        }
        return reports;
    }
}
