package cpms.ocpp.repair;

import com.google.gson.JsonElement;
import java.util.Set;

/** Which values an energy register can have. */
final class Registers {
    /** A terawatt hour. Some registers stand far above anything that their charger has delivered. */
    static final long MOST_WH = 1_000_000_000_000L;

    /** The ends of 32 bits are where chargers put a value that they do not have. */
    private static final Set<Long> STAND_INS = Set.of((1L << 31) - 1, 1L << 31, (1L << 32) - 1);

    private static final Shape WHOLE = Shapes.whole(0, MOST_WH);

    static final Shape SHAPE = (json, mending) -> {
        JsonElement value = WHOLE.mend(json, mending);
        return value == null || isStandIn(value.getAsLong()) ? null : value;
    };

    private Registers() {}

    static boolean isStandIn(long registerWh) {
        return STAND_INS.contains(registerWh);
    }
}
