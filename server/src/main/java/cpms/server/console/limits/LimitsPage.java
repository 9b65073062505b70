package cpms.server.console.limits;

import static java.util.Objects.requireNonNull;

import cpms.core.agent.SiteView;
import cpms.core.limits.Cut;
import cpms.core.limits.LimitProfile;
import cpms.core.limits.LimitsAhead;
import cpms.core.limits.MeterLimit;
import cpms.server.console.frame.LocalTimes;
import cpms.server.console.frame.Markup;
import cpms.server.console.frame.View;
import cpms.server.console.frame.Words;
import cpms.server.meters.BuildingMeter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that limits one site, or the group.
 *
 * @param site null for the group
 * @param isMember whether it is a site that the group limits too
 */
public record LimitsPage(
        @Nullable String site,
        boolean isMember,
        LimitsAhead.Layers layers,
        @Nullable Building building,
        Outlook outlook)
        implements View {

    /** The building whose meter a site follows, and why the latest try gave no reading, if it gave none. */
    public record Building(
            long peakW, MeterLimit meter, @Nullable String problem) {}

    static LimitsPage ofGroup(SiteView member, LocalTimes times) {
        LimitsAhead limits = member.limitsAhead();
        return new LimitsPage(
                null,
                false,
                limits.group(),
                null,
                Outlook.of(member.slot(), limits::groupW, limits::groupSource, times));
    }

    static LimitsPage ofSite(@Nullable BuildingMeter meter, SiteView view, boolean isMember, LocalTimes times) {
        LimitsAhead limits = view.limitsAhead();
        Building building = meter == null
                ? null
                : new Building(meter.settings().peakW(), requireNonNull(limits.meter()), meter.problem());
        return new LimitsPage(
                view.name(),
                isMember,
                limits.site(),
                building,
                Outlook.of(view.slot(), limits::siteW, limits::siteSource, times));
    }

    public LocalTimes times() {
        return outlook.times();
    }

    /** Where the API keeps these limits. */
    public String api() {
        return site == null ? "/group" : "/sites/" + Markup.url(site);
    }

    public List<Cut> cuts() {
        return layers.restrictions().cutsFrom(times().now());
    }

    public Week week() {
        return Week.of(layers.restrictions().weekly(), times().zone());
    }

    public boolean hasProfile() {
        return !layers.profile().points().isEmpty();
    }

    public String profileInWords() {
        List<LimitProfile.Point> points = layers.profile().points();
        if (points.isEmpty()) {
            return "There is no profile. One sets the limit from a file of times, such as a utility's curve or a forecast of the building's load.";
        }
        LimitProfile.Point last = points.get(points.size() - 1);
        return "%s, beginning %s. The last, %s from %s, holds until the profile is replaced."
                .formatted(
                        Words.count(points.size(), "point"),
                        times().moment(points.get(0).start()),
                        Words.kw(last.limitW()),
                        times().moment(last.start()));
    }
}
