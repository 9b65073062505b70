package cpms.config.text;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A cell that holds a time, or a range such as {@code 00:00 - 00:15}. Either end is a date, a time of day or both.
 *
 * @param to empty if there is no range
 * @param zone the name that followed the time, such as CET, or empty
 */
public record TimeCell(String from, String to, String zone) {
    private static final Pattern JOINT = Pattern.compile("(?i) ?[-–—~/→] ?| (?:to|bis|till?|tot|t/m|à|au?) ");
    private static final Pattern HOURS =
            Pattern.compile("([01]\\d|2[0-3])(\\.\\d\\d)? ?[-–] ?([01]\\d|2[0-4])(\\.\\d\\d)?");
    private static final Pattern HALF_OF_DAY = Pattern.compile("(?i)\\d ?[ap]\\.?m");

    /** Central Europe calls the two passes of its repeated hour 2A and 2B. */
    private static final Pattern LETTERED_HOUR = Pattern.compile("(?<!\\d)0?2([AB])(:\\d\\d(?::\\d\\d)?)");

    private static final int LONGEST = 170;

    /** A dash that could begin an offset, as in {@code 07:00-08:00}, is taken to. */
    public static Optional<TimeCell> parse(String cell) {
        if (cell.length() > LONGEST || cell.chars().noneMatch(Character::isDigit)) {
            return Optional.empty();
        }
        if (isTime(cell)) {
            return Optional.of(new TimeCell(cell, "", ""));
        }
        String named =
                LETTERED_HOUR.matcher(cell).replaceAll(hour -> hour.group(1).equals("A") ? "02$2 CEST" : "02$2 CET");
        String zone = Zones.mentionedIn(named).orElse("");
        String bare =
                Zones.NAME.matcher(named).replaceAll("").replaceAll(" +", " ").strip();
        if (!zone.isEmpty() && isTime(bare)) {
            return Optional.of(new TimeCell(bare, "", zone));
        }
        return range(cell, "").or(() -> range(bare, zone));
    }

    private static Optional<TimeCell> range(String cell, String zone) {
        Matcher hours = HOURS.matcher(cell);
        if (hours.matches()) {
            return Optional.of(new TimeCell(clock(hours, 1), clock(hours, 3), zone));
        }
        return JOINT.matcher(cell)
                .results()
                .map(joint -> new TimeCell(cell.substring(0, joint.start()), cell.substring(joint.end()), zone))
                .filter(time -> isTime(time.from) && isTime(time.to))
                // In "31/01/2030-08:00" the time of day is no end.
                .filter(time -> !Stamp.isClock(time.to)
                        || Stamp.parse(time.from)
                                .filter(start -> start.clock() == null)
                                .isEmpty())
                // In "7:00 - 8:00 PM" the start would pass for the morning.
                .filter(time -> HALF_OF_DAY.matcher(time.from).find()
                        == HALF_OF_DAY.matcher(time.to).find())
                .findFirst();
    }

    private static String clock(Matcher hours, int group) {
        return hours.group(group)
                + requireNonNullElse(hours.group(group + 1), ".00").replace('.', ':');
    }

    private static boolean isTime(String text) {
        return Stamp.matches(text) || Stamp.isClock(text);
    }
}
