package cpms.core.settings;

import java.util.HashSet;
import java.util.Set;

/**
 * A limit on some of a site's chargers. Circuits nest by sharing chargers, and one with two limits is listed twice.
 *
 * @param chargers the ids of all that it feeds, through other circuits too
 */
public record Circuit(String name, long limit, Unit unit, Set<String> chargers) {

    public Circuit {
        chargers = Set.copyOf(chargers);
    }

    /** The most that it lets one outlet of a charger take. */
    public long mostW(ChargerSettings charger) {
        if (!chargers.contains(charger.id())) {
            return Long.MAX_VALUE;
        }
        return unit == Unit.WATTS ? limit : charger.powerW(limit);
    }

    public Circuit feeding(String charger) {
        Set<String> fed = new HashSet<>(chargers);
        fed.add(charger);
        return new Circuit(name, limit, unit, fed);
    }

    /** What a limit is measured in. */
    public enum Unit {
        WATTS,
        /** On each phase by itself. */
        MILLIAMPS
    }
}
