package cpms.server.api.operations;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import cpms.core.chargers.Outcome;
import cpms.core.time.Timekeeper;
import cpms.db.chargers.OperationLog;
import cpms.db.chargers.Reservation;
import cpms.db.sites.History;
import cpms.ocpp.commands.Reply;
import cpms.ocpp.operations.Operations;
import cpms.ocpp.rpc.OcppVersion;
import cpms.server.web.Json;
import cpms.server.web.Page;
import cpms.server.web.Problem;
import cpms.server.web.Request;
import cpms.server.web.Sites;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** {@code /reservations}, and the operations that make and cancel them. */
final class ReservationsResource {

    private static final Duration LONGEST = Duration.ofDays(30);
    private static final List<String> TAG_TYPES =
            List.of("ISO14443", "ISO15693", "Central", "eMAID", "KeyCode", "Local", "MacAddress");

    record Item(
            long id,
            String charger,
            @Nullable Long outlet,
            String tag,
            OffsetDateTime madeAt,
            OffsetDateTime until,
            String state) {}

    record Made(@JsonUnwrapped ChargerLine.Exchange exchange, long reservationId) {}

    private final History history;
    private final Sites sites;
    private final Timekeeper time;

    ReservationsResource(History history, Sites sites, Timekeeper time) {
        this.history = history;
        this.sites = sites;
        this.time = time;
    }

    Page<Item> list(Request request) {
        Map<String, ZoneId> zones = sites.zonesByCharger();
        return Page.of(
                history.reservations(request.charger(), time.now(), request.cursor(), request.limit()),
                held -> item(held, zones.getOrDefault(held.charger(), ZoneOffset.UTC)));
    }

    /** It is stored first, which gives it its id. With no answer it stays unconfirmed, and can be cancelled. */
    CompletableFuture<Made> reserve(ChargerLine line, Arguments given) {
        OcppVersion version = line.version();
        Operations words = new Operations(version);
        Integer outlet = given.outletOrAll();
        String tag = given.text("tag", words.longestTag());
        String tagType = given.has("tagType") ? given.oneOf("tagType", TAG_TYPES) : TAG_TYPES.get(0);
        Instant until = given.time("until");
        Instant now = time.now();
        if (!until.isAfter(now) || until.isAfter(now.plus(LONGEST))) {
            throw new Problem(
                    400,
                    "until has passed, or is too far off; give a time within the next " + LONGEST.toDays() + " days");
        }
        OperationLog log = line.site().operations();
        long id = Sites.answer(log.reserve(line.id(), outlet, tag, until));
        var request = words.reserve(id, outlet, tag, tagType, until);
        return line.call(version, request)
                .thenCompose(reply -> log.reservationIs(line.id(), id, stateAfter(reply))
                        .thenApply(stored -> new Made(line.exchange(request, reply), id)));
    }

    /** A charger rejects this only if it holds no such reservation, so that ends ours too. */
    CompletableFuture<ChargerLine.Exchange> cancel(ChargerLine line, Arguments given) {
        OcppVersion version = line.version();
        int id = given.number("reservationId", 1, Integer.MAX_VALUE);
        boolean open = history.reservations(line.id(), time.now(), id + 1L, 1).items().stream()
                .anyMatch(held -> held.id() == id && held.state().isOpen());
        return line.send(version, new Operations(version).cancelReservation(id))
                .thenCompose(exchange -> open && Set.of("Accepted", "Rejected").contains(exchange.outcome())
                        ? line.site()
                                .operations()
                                .reservationIs(line.id(), id, Reservation.State.CANCELLED)
                                .thenApply(stored -> exchange)
                        : CompletableFuture.completedFuture(exchange));
    }

    private static Reservation.State stateAfter(Reply reply) {
        if (reply.outcome() == Outcome.ACCEPTED) {
            return Reservation.State.ACTIVE;
        }
        return reply.outcome() == Outcome.REFUSED || reply.payload().isPresent()
                ? Reservation.State.REFUSED
                : Reservation.State.UNCONFIRMED;
    }

    private static Item item(Reservation held, ZoneId zone) {
        return new Item(
                held.id(),
                held.charger(),
                held.outlet(),
                held.tag(),
                Json.time(held.madeAt(), zone),
                Json.time(held.expiresAt(), zone),
                Json.word(held.state()));
    }
}
