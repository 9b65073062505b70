package cpms.config.settings;

import cpms.core.settings.Care;
import cpms.core.settings.Control;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** Reads a charger's {@code control} and {@code care}. */
final class Handling {

    private static final String LONGEST = "24h";

    private Handling() {}

    static Control control(Fields charger) {
        Fields control = charger.fields("control", "strategy", "unit", "wholeNumbers", "relative", "defaultPerOutlet");
        Control.Strategy strategy = control.optional("strategy")
                .map(e -> e.oneOf(
                        List.of(Control.Strategy.values()),
                        each -> each.name().toLowerCase(Locale.ROOT).replace('_', '-')))
                .orElse(Control.USUAL.strategy());
        boolean relative = flag(control, "relative");
        if (relative && strategy != Control.Strategy.TX_PROFILE) {
            throw control.required("relative", "true")
                    .error(
                            "a relative profile counts from the start of a transaction, so it needs `strategy: tx-profile`");
        }
        return new Control(
                strategy,
                control.optional("unit")
                        .map(e -> e.oneOf(List.of(Control.Unit.values()), Control.Unit::name))
                        .orElse(null),
                flag(control, "wholeNumbers"),
                relative,
                flag(control, "defaultPerOutlet"));
    }

    static Care care(Fields charger) {
        Fields care = charger.fields("care", "minOn", "minOff", "maxPauses", "firstTurn");
        return new Care(
                duration(care, "minOn"),
                duration(care, "minOff"),
                care.optional("maxPauses").map(e -> e.integer(0, 1000)).orElse(Care.NONE.maxPauses()),
                duration(care, "firstTurn"));
    }

    private static boolean flag(Fields fields, String key) {
        return fields.optional(key)
                .map(e -> e.oneOf(List.of(true, false), String::valueOf))
                .orElse(false);
    }

    private static Duration duration(Fields fields, String key) {
        return fields.optional(key).map(e -> e.duration("0s", LONGEST)).orElse(Duration.ZERO);
    }
}
