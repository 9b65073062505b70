package cpms.config.scenarios;

import cpms.config.InputException;
import cpms.config.settings.Entry;
import java.time.LocalTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads times of day. */
final class ClockTimes {
    private static final Pattern TIME = Pattern.compile("([01]?\\d|2[0-3]|24(?=:00)):([0-5]\\d)(?::00)?");

    private ClockTimes() {}

    static LocalTime read(Entry entry) {
        return parse(entry.text(), entry);
    }

    /** Takes 24:00 as midnight. A fault is laid at the entry's line. */
    static LocalTime parse(String text, Entry entry) {
        Matcher time = TIME.matcher(text.strip());
        if (!time.matches()) {
            throw entry.error(InputException.quote(text) + " is not a time of day; write it like 07:30 or 18:00");
        }
        return LocalTime.of(Integer.parseInt(time.group(1)) % Day.HOURS, Integer.parseInt(time.group(2)));
    }
}
