package cpms.server.api.limits;

import com.fasterxml.jackson.annotation.JsonInclude;
import cpms.config.profiles.LimitProfiles;
import cpms.config.profiles.ProfileOptions;
import cpms.config.profiles.ProfileReading;
import cpms.core.agent.Event;
import cpms.core.limits.LimitProfile;
import cpms.core.limits.LimitsAhead;
import cpms.core.time.Timekeeper;
import cpms.server.node.SiteHost;
import cpms.server.web.Json;
import cpms.server.web.Request;
import cpms.server.web.Routes;
import cpms.server.web.Sites;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** {@code /sites/{id}/profile} and {@code /group/profile}: a limit that varies in time. */
final class ProfileResource {
    private static final String SOURCE = "profile";
    private static final Pattern TABLE_TYPES =
            Pattern.compile("text/(tab|comma)-separated-values|application/(csv|vnd\\.ms-excel|vnd\\..*spreadsheet.*)");

    record Profile(List<PointItem> points) {}

    /** The answer to a PUT, which is the same as to a GET unless the points differ from what the file seems to say. */
    record Stored(
            List<PointItem> points,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> warnings) {}

    record PointItem(OffsetDateTime start, BigDecimal kw) {}

    private final Function<Request, SiteHost> keeper;

    private final Function<LimitProfile, Event> change;
    private final Function<LimitsAhead, LimitsAhead.Layers> layers;
    private final boolean isGroups;

    private ProfileResource(
            Function<Request, SiteHost> keeper,
            Function<LimitsAhead, LimitsAhead.Layers> layers,
            Function<LimitProfile, Event> change,
            boolean isGroups) {
        this.keeper = keeper;
        this.layers = layers;
        this.change = change;
        this.isGroups = isGroups;
    }

    static ProfileResource ofSite(Sites sites) {
        return new ProfileResource(
                request -> sites.named(request.id()),
                LimitsAhead::site,
                Event.SiteProfileSet::new,
                /* isGroups= */ false);
    }

    /** The group's profile spreads from any member, so the first one here will do. */
    static ProfileResource ofGroup(Sites sites) {
        return new ProfileResource(
                request -> sites.members().get(0),
                LimitsAhead::group,
                Event.GroupProfileSet::new,
                /* isGroups= */ true);
    }

    /** The owner is how the audit trail names whose profile it is. */
    void addTo(Routes routes, String path, String owner, Timekeeper time) {
        routes.api(path)
                .versioned(request -> Optional.of(
                        ProfileValues.of(layersAt(keeper.apply(request)).profile())))
                .large()
                .get(this::get)
                .audited("Set the limit profile of " + owner)
                .put(LimitProfiles.MAX_BYTES, this::put)
                .audited("Remove the limit profile of " + owner)
                .delete(this::delete)
                .done();
        routes.api(path + "/preview")
                .postUnaudited(LimitProfiles.MAX_BYTES, request -> preview(request, time.now()))
                .done();
    }

    private Profile get(Request request) {
        SiteHost site = keeper.apply(request);
        return show(layersAt(site).profile(), site.settings().zone());
    }

    private Stored put(Request request) {
        SiteHost site = keeper.apply(request);
        ProfileReading reading = read(request, site.settings().zone());
        LimitProfile profile = reading.profile();
        Sites.submit(site, change.apply(profile));
        return new Stored(show(profile, site.settings().zone()).points(), reading.changes());
    }

    private ProfilePreview preview(Request request, Instant now) {
        SiteHost site = keeper.apply(request);
        ZoneId zone = site.settings().zone();
        ProfileReading reading = read(request, zone);
        return ProfilePreview.of(
                reading, show(reading.profile(), zone).points(), layersAt(site).settingsW(), isGroups, now);
    }

    private LimitsAhead.Layers layersAt(SiteHost site) {
        return layers.apply(Sites.view(site).limitsAhead());
    }

    private void delete(Request request) {
        Sites.submit(keeper.apply(request), change.apply(LimitProfile.NONE));
    }

    /** The content says what it is. The label is only checked, since Windows calls a CSV an Excel file. */
    private static ProfileReading read(Request request, ZoneId zone) {
        if (request.format() == Request.Format.OTHER
                && !TABLE_TYPES.matcher(request.mediaType()).matches()) {
            throw request.wrongFormat("text/csv, application/json or an xlsx workbook");
        }
        return LimitProfiles.read(
                request.body(), SOURCE, zone, ProfileOptions.of(request.parameters(ProfileOptions.NAMES)));
    }

    private static Profile show(LimitProfile profile, ZoneId zone) {
        return new Profile(profile.points().stream()
                .map(point -> new PointItem(Json.time(point.start(), zone), Json.kilo(point.limitW())))
                .toList());
    }
}
