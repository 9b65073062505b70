package cpms.db;

import static java.util.Objects.requireNonNull;

import cpms.core.chargers.OutletId;
import cpms.core.chargers.Sample;
import cpms.core.effects.Fact;
import cpms.core.limits.Cut;
import cpms.core.limits.Restrictions;
import cpms.core.limits.WeeklyPattern;
import cpms.core.sessions.SessionStart;
import cpms.core.time.Slot;
import cpms.db.ownership.Lease;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;

/** Small made-up values. */
public final class Examples {
    public static final Instant NOON = Instant.parse("2025-03-01T12:00:00.123456Z");
    public static final Slot SLOT = Slot.containing(NOON, Duration.ofMinutes(15));

    public static final Restrictions RESTRICTIONS = Restrictions.NONE
            .after(
                    new Restrictions.Change.SetWeekly(new WeeklyPattern(
                            ZoneId.of("Europe/Oslo"),
                            List.of(new WeeklyPattern.Window(
                                    Set.of(DayOfWeek.FRIDAY, DayOfWeek.SUNDAY),
                                    LocalTime.of(22, 30),
                                    LocalTime.MIDNIGHT,
                                    5000)))),
                    "north",
                    NOON)
            .after(new Restrictions.Change.AddCut(new Cut("storm", NOON, SLOT.end(), 0)), "south", NOON);

    private Examples() {}

    public static SessionStart start(String charger, String key) {
        return new SessionStart(new OutletId(charger, 1), key, null, "TAG", NOON, 1000L);
    }

    public static Fact reading(String charger, Sample sample) {
        return new Fact.Reading(new OutletId(charger, 1), null, null, sample);
    }

    /** Takes a free site, on a clock that stands still, so that the process never doubts its lease by itself. */
    public static Lease take(Database database, String site) {
        return requireNonNull(
                database.own(List.of(site), () -> 0).holdings().leases().get(site));
    }

    public static List<Fact> adopted(String charger) {
        return List.of(new Fact.ChargerState(charger, true));
    }
}
