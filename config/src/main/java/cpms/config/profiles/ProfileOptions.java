package cpms.config.profiles;

import static cpms.config.InputException.quote;
import static java.util.Objects.requireNonNullElse;

import cpms.config.InputException;
import cpms.config.text.DateOrder;
import cpms.config.text.Zones;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the sender says about a profile's file. Whatever is null is worked out from the file.
 *
 * @param column a heading, part of one, or a number from 1
 * @param scale multiplies every value
 * @param peakKw makes the values a base load, and the limit what that leaves of this peak
 * @param series what marks the rows to read, in a file with several curves
 * @param marksEnds whether each time is the end of its interval
 */
public record ProfileOptions(
        @Nullable String column,
        BigDecimal scale,
        @Nullable Unit unit,
        @Nullable ZoneId zone,
        @Nullable DateOrder dateOrder,
        @Nullable Character decimalMark,
        @Nullable BigDecimal peakKw,
        @Nullable String sheet,
        @Nullable String series,
        @Nullable Boolean marksEnds) {

    public static final List<String> NAMES = List.of(
            "column", "scale", "unit", "timezone", "dateOrder", "decimalMark", "peakKw", "sheet", "series", "stamps");
    public static final ProfileOptions NONE = of(Map.of());

    private static final Pattern NUMBER =
            Pattern.compile("(?:\\d{1,12}(?:\\.\\d{0,30})?|\\.\\d{1,30})(?:[eE][-+]?\\d\\d?)?");

    /** From text under the {@link #NAMES}. */
    public static ProfileOptions of(Map<String, String> given) {
        String zone = given.get("timezone");
        return new ProfileOptions(
                given.get("column"),
                requireNonNullElse(
                        read(
                                given,
                                "scale",
                                text -> number(text).filter(scale -> scale.signum() > 0),
                                "a number above 0, such as 0.001"),
                        BigDecimal.ONE),
                read(given, "unit", Unit::withSymbol, "W, kW, MW or GW, or Wh, kWh, MWh or GWh for each interval"),
                zone == null ? null : Zones.named(zone, InputException::new),
                read(given, "dateOrder", ProfileOptions::dateOrder, "dmy, mdy or ymd"),
                read(given, "decimalMark", ProfileOptions::decimalMark, "point or comma"),
                read(given, "peakKw", ProfileOptions::number, "a number of kW, such as 120 or 62.5"),
                given.get("sheet"),
                given.get("series"),
                read(
                        given,
                        "stamps",
                        text -> Optional.ofNullable(
                                Map.of("start", false, "end", true).get(text)),
                        "start or end"));
    }

    private static <T> @Nullable T read(
            Map<String, String> given, String name, Function<String, Optional<T>> reader, String wanted) {
        String text = given.get(name);
        return text == null
                ? null
                : reader.apply(text)
                        .orElseThrow(() -> new InputException(name + " is " + quote(text) + "; give " + wanted));
    }

    private static Optional<BigDecimal> number(String text) {
        return Optional.of(text).filter(NUMBER.asMatchPredicate()).map(BigDecimal::new);
    }

    private static Optional<DateOrder> dateOrder(String text) {
        return Stream.of(DateOrder.values())
                .filter(order -> order.name().equalsIgnoreCase(text))
                .findFirst();
    }

    private static Optional<Character> decimalMark(String text) {
        return switch (text) {
            case "point", "." -> Optional.of('.');
            case "comma", "," -> Optional.of(',');
            default -> Optional.empty();
        };
    }
}
