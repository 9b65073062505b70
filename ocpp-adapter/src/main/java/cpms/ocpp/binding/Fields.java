package cpms.ocpp.binding;

import cpms.core.settings.ChargerSettings;
import cpms.ocpp.rpc.ErrorCode;
import cpms.ocpp.rpc.RpcException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks the fields of a bound message, and makes them safe to pass on. A failed check is a CALLERROR. */
public final class Fields {
    private static final int MAX_TEXT_LENGTH = 128;

    private Fields() {}

    public static <T> T required(@Nullable T value, String name) {
        if (value == null) {
            throw new RpcException(ErrorCode.OCCURRENCE_CONSTRAINT, name + " is required");
        }
        return value;
    }

    /** The number of an outlet or a connector, where 0, if it is allowed, means the whole charger. */
    public static int number(@Nullable Integer value, int lowest, String name) {
        int number = required(value, name);
        if (number < lowest || number > ChargerSettings.MAX_OUTLETS) {
            throw new RpcException(
                    ErrorCode.PROPERTY_CONSTRAINT,
                    name + " must be from " + lowest + " to " + ChargerSettings.MAX_OUTLETS);
        }
        return number;
    }

    /** Text that can be stored and logged: short, and without control characters or halves of a character. */
    public static String text(String raw) {
        boolean isPlain = raw.length() <= MAX_TEXT_LENGTH;
        for (int i = 0; isPlain && i < raw.length(); i++) {
            isPlain = raw.charAt(i) >= ' ' && raw.charAt(i) <= '~';
        }
        return isPlain
                ? raw
                : raw.codePoints()
                        .filter(point ->
                                !Character.isISOControl(point) && Character.getType(point) != Character.SURROGATE)
                        .limit(MAX_TEXT_LENGTH)
                        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                        .toString();
    }

    /** As {@link #text}, but blank counts as absent. */
    public static @Nullable String optionalText(@Nullable String raw) {
        String text = raw == null ? "" : text(raw);
        return text.isBlank() ? null : text;
    }

    /** The items of a list that may be missing. */
    public static <T> Stream<T> items(@Nullable List<T> list) {
        return list == null ? Stream.empty() : list.stream();
    }
}
