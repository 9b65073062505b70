package cpms.simulator.report;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import org.jspecify.annotations.Nullable;

/**
 * What one direction of a figure measures. It spans the values unless its ends are given, and a linear y axis also
 * takes in 0.
 */
public record Axis(
        String label,
        String unit,
        Kind kind,
        ZoneId zone,
        @Nullable Double min,
        @Nullable Double max) {
    /** How values are spaced and written. */
    public enum Kind {
        LINEAR,
        LOG,
        HOURS,
        TIME
    }

    public static Axis linear(String label, String unit) {
        return new Axis(label, unit, Kind.LINEAR, ZoneOffset.UTC, null, null);
    }

    /** A value of 0 or less is drawn at the lower end. */
    public static Axis log(String label, String unit) {
        return new Axis(label, unit, Kind.LOG, ZoneOffset.UTC, null, null);
    }

    /** Hours since a midnight, written as times of day: 12 to 36 is from noon to noon. */
    public static Axis hours(String label) {
        return new Axis(label, "", Kind.HOURS, ZoneOffset.UTC, null, null);
    }

    /** Seconds since the epoch, written as dates and times of a zone. */
    public static Axis time(String label, ZoneId zone) {
        return new Axis(label, "", Kind.TIME, zone, null, null);
    }

    public Axis from(double value) {
        return new Axis(label, unit, kind, zone, value, max);
    }

    public Axis to(double value) {
        return new Axis(label, unit, kind, zone, min, value);
    }

    String caption() {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }

    /** A value for a program or a spreadsheet. */
    String cell(double value) {
        return kind == Kind.TIME
                ? DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                        Instant.ofEpochSecond(Math.round(value)).atZone(zone))
                : Numbers.plain(value);
    }
}
