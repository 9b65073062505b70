package cpms.server.console.frame;

import cpms.server.web.Json;
import java.time.Duration;
import java.util.Locale;

/** How pages word figures. A no-break space keeps each with its unit. */
public final class Words {
    private Words() {}

    public static String kw(long watts) {
        return kilo(watts) + "\u00a0kW";
    }

    /** A limit that someone may have set to 10 W, such as 7.36 kW, keeps that. One that was worked out is rounded. */
    public static String limitKw(long watts) {
        return watts % 10 == 0 ? exactKw(watts) : kw(watts);
    }

    /** For a figure that is compared with another. It is rounded only if the two then still differ. */
    public static String kwBeside(long watts, long otherW) {
        return watts != otherW && kilo(watts).equals(kilo(otherW)) ? exactKw(watts) : kw(watts);
    }

    public static String kwh(long wattHours) {
        return kilo(wattHours) + "\u00a0kWh";
    }

    /** Thousandths as a number with one decimal at most: 6600 is {@code 6.6}, and 22000 is {@code 22}. */
    public static String kilo(long units) {
        return String.format(Locale.ROOT, "%,.1f", units / 1000.0).replaceFirst("\\.0$", "");
    }

    /** {@code 1 car}, {@code 1,200 cars}. */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d\u00a0%s%s", number, noun, number == 1 ? "" : "s");
    }

    /** In its two largest units: {@code 45 s}, {@code 2 h 5 min}, {@code 3 d}. */
    public static String duration(Duration length) {
        if (length.toMinutes() < 1) {
            return Math.max(0, length.toSeconds()) + "\u00a0s";
        } else if (length.toHours() < 1) {
            return length.toMinutes() + "\u00a0min";
        } else if (length.toDays() < 1) {
            return length.toHours() + "\u00a0h" + rest(length.toMinutesPart(), "min");
        }
        return length.toDays() + "\u00a0d" + rest(length.toHoursPart(), "h");
    }

    /** Gives a message of the API a capital and a full stop. */
    public static String sentence(String message) {
        return message.isEmpty()
                ? message
                : Character.toUpperCase(message.charAt(0)) + message.substring(1) + (message.endsWith(".") ? "" : ".");
    }

    /** {@code HELD_BY_CAR} is {@code Held by car}. */
    public static String label(Enum<?> value) {
        return value.name().charAt(0) + Json.word(value).substring(1).replace('-', ' ');
    }

    private static String exactKw(long watts) {
        return String.format(Locale.ROOT, "%,.3f", watts / 1000.0).replaceFirst("\\.?0+$", "") + "\u00a0kW";
    }

    private static String rest(int number, String unit) {
        return number == 0 ? "" : "\u00a0" + number + "\u00a0" + unit;
    }
}
