package cpms.ocpp.repair;

import cpms.ocpp.inbound.MeterValue;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The measurands that we have a use for. */
enum Measurand {
    ENERGY(MeterValue.ENERGY, "wh"),
    POWER(MeterValue.POWER, "w"),
    CURRENT(MeterValue.CURRENT, "a"),
    VOLTAGE("Voltage", "v"),
    CHARGE(MeterValue.CHARGE, "percent");

    /** As {@link Spellings} has them. */
    static final String SPELLINGS = """
            Energy.Active.Import.Register|Energy.Active.Import|Energy.Import.Register|Energy
            Power.Active.Import|Power.Active|Power.Import|Power Current.Import|Current Voltage SoC|StateOfCharge
            """;

    private static final Map<String, Measurand> BY_WORD =
            Stream.of(values()).collect(Collectors.toMap(measurand -> measurand.word, measurand -> measurand));

    final String word;
    private final String unit;

    Measurand(String word, String unit) {
        this.word = word;
        this.unit = unit;
    }

    static Optional<Measurand> named(String word) {
        return Optional.ofNullable(BY_WORD.get(word));
    }

    /** OCPP takes a value with no measurand for energy, but its unit may show that it is not. */
    static Optional<Measurand> measuredIn(String unit) {
        String base = unit.toLowerCase(Locale.ROOT).replaceFirst("^[km]", "").replace("%", "percent");
        return unit.isEmpty()
                ? Optional.of(ENERGY)
                : Stream.of(values()).filter(one -> one.unit.equals(base)).findAny();
    }
}
