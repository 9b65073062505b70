package cpms.config.profiles;

import cpms.config.text.DateOrder;
import cpms.core.limits.LimitProfile;
import java.time.ZoneId;
import java.util.List;

/**
 * A profile, and how its file was understood.
 *
 * @param column the heading of the values, or their column's number
 * @param zone that of the times with no offset
 * @param warnings what was assumed or passed over
 * @param changes those of the warnings by which the points may differ from what the rows seem to say
 */
public record ProfileReading(
        LimitProfile profile,
        String column,
        Unit unit,
        ZoneId zone,
        DateOrder dateOrder,
        List<String> warnings,
        List<String> changes) {}
