package cpms.config.sessions;

import cpms.config.text.Heading;
import cpms.config.text.Row;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** Where a start or an end is written: in one column, or as a date with the time of day in another. */
record TimeColumns(Column date, @Nullable Column time) {

    String cell(Row row) {
        String day = row.cell(date.index());
        if (time == null) {
            return day;
        }
        String clock = row.cell(time.index());
        return day.isEmpty() || clock.isEmpty() ? "" : day + " " + clock;
    }

    String name() {
        return time == null ? date.name() : date.name() + " + " + time.name();
    }

    ZoneId zone(ZoneId otherwise) {
        return new Heading(name()).zone(otherwise);
    }
}
