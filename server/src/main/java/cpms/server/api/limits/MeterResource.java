package cpms.server.api.limits;

import static cpms.config.InputException.quote;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.core.limits.MeterLimit;
import cpms.server.meters.BuildingMeter;
import cpms.server.meters.Meters;
import cpms.server.meters.NoReadingException;
import cpms.server.node.SiteHost;
import cpms.server.web.Body;
import cpms.server.web.Json;
import cpms.server.web.Problem;
import cpms.server.web.Request;
import cpms.server.web.Sites;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/** {@code /sites/{id}/meter}: a building's meter, and what the site makes of it. */
final class MeterResource {
    /** {@code problem} is why the latest try gave no reading, if it gave none. */
    record State(
            String source,
            boolean stale,
            long peakW,
            long safeW,
            long limitW,
            @Nullable ReadingItem reading,
            @Nullable String problem) {}

    record ReadingItem(OffsetDateTime at, long powerW, long chargersW, long leavesW) {}

    private final Sites sites;
    private final Meters meters;

    MeterResource(Sites sites, Meters meters) {
        this.sites = sites;
        this.meters = meters;
    }

    State get(Request request) {
        SiteHost site = sites.named(request.id());
        BuildingMeter meter = meter(request);
        MeterLimit limit = requireNonNull(Sites.view(site).limitsAhead().meter());
        MeterLimit.Reading reading = limit.reading();
        return new State(
                Json.word(meter.source()),
                limit.isStale(),
                meter.settings().peakW(),
                limit.safeW(),
                limit.limitW(),
                reading == null
                        ? null
                        : new ReadingItem(
                                Json.time(reading.at(), site.settings().zone()),
                                reading.powerW(),
                                reading.chargersW(),
                                reading.leavesW()),
                meter.problem());
    }

    State push(Request request) {
        BuildingMeter meter = meter(request);
        if (meter.source() != BuildingMeter.Source.PUSH) {
            throw new Problem(
                    409, "this meter's readings are fetched; remove its url from the settings file to push them");
        }
        JsonNode kw = new Body(request, "{\"kw\": 31.5}", "kw").field("kw");
        if (!kw.isNumber()) {
            throw Values.wrong("kw", kw, "a number, which is negative while the building exports");
        }
        try {
            Sites.answer(meter.take(kw.doubleValue() * 1000));
        } catch (NoReadingException e) {
            throw new Problem(400, e.problem());
        }
        return get(request);
    }

    private BuildingMeter meter(Request request) {
        String site = sites.named(request.id()).settings().name();
        return meters.of(site)
                .orElseThrow(
                        () -> new Problem(404, "site " + quote(site) + " has no meter; add one to the settings file"));
    }
}
