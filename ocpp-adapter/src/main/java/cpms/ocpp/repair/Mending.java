package cpms.ocpp.repair;

import cpms.core.settings.ChargerSettings;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The repair of one frame: when it came, from what charger, and what has been done to it so far.
 *
 * @param replacedTimes those that could not be true
 */
record Mending(Instant now, ChargerSettings charger, Set<Repair> made, List<Instant> replacedTimes) {

    Mending(Instant now, ChargerSettings charger) {
        this(now, charger, EnumSet.noneOf(Repair.class), new ArrayList<>());
    }

    void note(Repair repair) {
        made.add(repair);
    }

    void noteIf(boolean needed, Repair repair) {
        if (needed) {
            made.add(repair);
        }
    }
}
