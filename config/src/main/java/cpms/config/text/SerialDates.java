package cpms.config.text;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.regex.Pattern;

/** A spreadsheet's count of days, such as 47514.25, which is what a date is once it has lost its format. */
public final class SerialDates {
    /** From 2009 to 2064. */
    public static final Pattern FORM = Pattern.compile("[45]\\d{4}(?:[.,]\\d{1,20})?");

    public static final Pattern PART_OF_A_DAY = Pattern.compile("0(?:[.,]\\d{1,20})?");
    private static final LocalDateTime DAY_ZERO = LocalDate.of(1899, 12, 30).atStartOfDay();
    private static final int SECONDS_A_DAY = 86_400;

    private SerialDates() {}

    /** To the nearest second. The cell has one of the two forms. */
    public static LocalDateTime time(String days) {
        return DAY_ZERO.plusSeconds(Math.round(Double.parseDouble(days.replace(',', '.')) * SECONDS_A_DAY));
    }

    /** The cell in ISO 8601 if it is such a count, and else as it is. A whole number is a date alone. */
    public static String spelled(String cell) {
        if (!FORM.matcher(cell).matches()) {
            return cell;
        }
        LocalDateTime time = time(cell);
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : time.toString();
    }
}
