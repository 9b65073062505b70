package cpms.server.api.limits;

import static cpms.config.InputException.quote;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.config.Durations;
import cpms.config.InputException;
import cpms.core.limits.Cut;
import cpms.core.limits.Restrictions;
import cpms.core.time.Timekeeper;
import cpms.core.time.Times;
import cpms.server.web.Body;
import cpms.server.web.Json;
import cpms.server.web.Moments;
import cpms.server.web.Page;
import cpms.server.web.Problem;
import cpms.server.web.Request;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;

/** {@code /sites/{id}/cuts} and {@code /group/cuts}: lower limits for a while. */
final class CutsResource {
    private static final int MAX_CUTS = 100;
    private static final Duration FURTHEST = Duration.ofDays(366);
    private static final String EXAMPLE = "{\"kw\": 10, \"duration\": \"2h\"}";

    record Item(String id, OffsetDateTime start, OffsetDateTime end, BigDecimal kw) {}

    private final Scope scope;
    private final Timekeeper time;

    CutsResource(Scope scope, Timekeeper time) {
        this.scope = scope;
        this.time = time;
    }

    Page<Item> list(Request request) {
        ZoneId zone = scope.zone(request);
        List<Cut> cuts = new ArrayList<>(cuts(request));
        Collections.reverse(cuts);
        return Page.of(cuts, request, cut -> show(cut, zone));
    }

    Item add(Request request) {
        ZoneId zone = scope.zone(request);
        Cut cut = read(new Body(request, EXAMPLE, "kw", "start", "end", "duration"), zone);
        if (cuts(request).size() >= MAX_CUTS) {
            throw new Problem(409, "there are " + MAX_CUTS + " cuts already; lift one, or use a limit profile");
        }
        scope.change(request, new Restrictions.Change.AddCut(cut));
        return show(cut, zone);
    }

    void lift(Request request) {
        String id = request.inPath("cut");
        if (cuts(request).stream().noneMatch(cut -> cut.id().equals(id))) {
            throw new Problem(404, "there is no cut " + quote(id) + "; it may have ended, or been lifted");
        }
        scope.change(request, new Restrictions.Change.LiftCut(id));
    }

    private List<Cut> cuts(Request request) {
        return scope.restrictions(request).cutsFrom(time.now());
    }

    private Cut read(Body body, ZoneId zone) {
        Instant now = time.now().truncatedTo(ChronoUnit.SECONDS);
        long limitW = Values.limitW("kw", body.field("kw"));
        Instant start = body.optional("start")
                .map(given -> Moments.time("start", Values.text(given), zone))
                .orElse(now);
        if (body.optional("end").isPresent() == body.optional("duration").isPresent()) {
            throw new Problem(400, "a cut needs either an end or a duration; send JSON like " + EXAMPLE);
        }
        Instant end = body.optional("end")
                .map(given -> Moments.time("end", Values.text(given), zone))
                .orElseGet(() -> start.plus(duration(body.field("duration"))));
        if (!end.isAfter(Times.later(start, now)) || end.isAfter(now.plus(FURTHEST))) {
            throw new Problem(
                    400,
                    "the cut would end at %s; let it end after its start, and within the next %d days"
                            .formatted(Json.time(end, zone), FURTHEST.toDays()));
        }
        return new Cut(UUID.randomUUID().toString(), start, end, limitW);
    }

    private static Duration duration(JsonNode text) {
        try {
            return Durations.parse(Values.text(text));
        } catch (InputException e) {
            throw new Problem(400, "duration: " + e.getMessage());
        }
    }

    private static Item show(Cut cut, ZoneId zone) {
        return new Item(cut.id(), Json.time(cut.start(), zone), Json.time(cut.end(), zone), Json.kilo(cut.limitW()));
    }
}
