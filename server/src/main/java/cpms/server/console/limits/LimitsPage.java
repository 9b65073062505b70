package cpms.server.console.limits;

import static java.util.Objects.requireNonNull;

import cpms.core.agent.SiteView;
import cpms.core.limits.Cut;
import cpms.core.limits.LimitProfile;
import cpms.core.limits.LimitsAhead;
import cpms.core.limits.MeterLimit;
import cpms.core.time.Slot;
import cpms.server.api.limits.ProfileValues;
import cpms.server.console.frame.LocalTimes;
import cpms.server.console.frame.Markup;
import cpms.server.console.frame.View;
import cpms.server.console.frame.Words;
import cpms.server.meters.BuildingMeter;
import cpms.server.web.Version;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that limits one site, or the group.
 *
 * @param site null for the group
 * @param group null unless it is a site that the group limits too
 */
public record LimitsPage(
        @Nullable String site,
        Slot slot,
        LimitsAhead.@Nullable Layers group,
        LimitsAhead.Layers layers,
        @Nullable Building building,
        Outlook outlook)
        implements View {

    /** The building whose meter a site follows, and why the latest try gave no reading, if it gave none. */
    public record Building(
            long peakW, MeterLimit meter, @Nullable String problem) {}

    static LimitsPage ofGroup(SiteView member, Reach reach, LocalTimes times) {
        LimitsAhead limits = member.limitsAhead();
        return new LimitsPage(
                null,
                member.slot(),
                null,
                limits.group(),
                null,
                Outlook.of(
                        member.slot(),
                        slot -> Outlook.Level.ofGroup(limits, slot),
                        List.of(limits.group()),
                        reach,
                        times));
    }

    static LimitsPage ofSite(
            @Nullable BuildingMeter meter, SiteView view, boolean isMember, Reach reach, LocalTimes times) {
        LimitsAhead limits = view.limitsAhead();
        Building building = meter == null
                ? null
                : new Building(meter.settings().peakW(), requireNonNull(limits.meter()), meter.problem());
        return new LimitsPage(
                view.name(),
                view.slot(),
                isMember ? limits.group() : null,
                limits.site(),
                building,
                Outlook.of(
                        view.slot(),
                        slot -> Outlook.Level.ofSite(limits, slot, isMember),
                        List.of(limits.site(), limits.group()),
                        reach,
                        times));
    }

    public LocalTimes times() {
        return outlook.times();
    }

    /** Where the API keeps these limits. */
    public String api() {
        return site == null ? "/group" : "/sites/" + Markup.url(site);
    }

    public boolean isMember() {
        return group != null;
    }

    /** With those that have ended within this slot, since a slot gets the lowest limit of any moment in it. */
    public List<Cut> cuts() {
        return layers.restrictions().cutsFrom(slot.start());
    }

    /** The group's cuts, on a member's page. */
    public List<Cut> groupCuts() {
        return group == null ? List.of() : group.restrictions().cutsFrom(slot.start());
    }

    public boolean hasEnded(Cut cut) {
        return !cut.end().isAfter(times().now());
    }

    public String spanOf(Cut cut) {
        String end = times().moment(cut.end());
        if (hasEnded(cut)) {
            return "Ended at " + end + ", and holds until this slot ends at " + times().moment(slot.end());
        } else if (!cut.start().isAfter(times().now())) {
            return "In force until " + end;
        }
        return "From " + times().moment(cut.start()) + " until " + end
                + (cut.touches(slot) ? ", and holds for all of this slot" : "");
    }

    /** Whether it is the group's page, and its profile lifts the limit above that of the settings, now or later. */
    public boolean isRaised() {
        return site == null
                && (layers.profile().lowestW(slot, layers.settingsW()) > layers.settingsW()
                        || layers.profile().points().stream()
                                .anyMatch(point ->
                                        point.start().isAfter(slot.start()) && point.limitW() > layers.settingsW()));
    }

    public Week week() {
        return Week.of(layers.restrictions().weekly(), times().zone());
    }

    public boolean hasProfile() {
        return !layers.profile().points().isEmpty();
    }

    public String profileVersion() {
        return Version.of(ProfileValues.of(layers.profile()));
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
                        Words.limitKw(last.limitW()),
                        times().moment(last.start()));
    }
}
