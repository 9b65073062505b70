package cpms.config.sessions;

import static cpms.config.InputException.quote;
import static java.util.Objects.requireNonNullElse;

import cpms.config.text.Decimals;
import cpms.config.text.Heading;
import cpms.config.text.Table;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the energy column, whose unit may be in each cell, in its heading, or nowhere. */
record Energies(Decimals decimals, EnergyUnit unit) {
    private static final Pattern WITH_UNIT = Pattern.compile("(?i)(.{1,60}?) ?([km]?wh)");

    /** More than a lorry takes at one stop. */
    private static final BigDecimal IMPLAUSIBLE_KWH = BigDecimal.valueOf(1000);

    static Energies of(Table table, Heading heading, List<LogRow> rows, LogOptions options) {
        Decimals decimals = options.decimals(table, rows.stream().map(row -> number(row.energy())));
        Optional<EnergyUnit> stated = Optional.ofNullable(options.energyUnit())
                .or(() -> Stream.of(EnergyUnit.values())
                        .filter(unit -> unit.isNamedIn(heading))
                        .findFirst());
        if (stated.isEmpty()) {
            List<BigDecimal> amounts = rows.stream()
                    .filter(row -> !hasUnit(row.energy()))
                    .flatMap(row -> amount(row, decimals).stream())
                    .filter(amount -> amount.signum() > 0)
                    .toList();
            if (amounts.stream()
                                    .filter(amount -> amount.compareTo(IMPLAUSIBLE_KWH) >= 0)
                                    .count()
                            * 4
                    > amounts.size()) {
                throw table.text()
                        .error(
                                rows.get(0).line(),
                                "the column %s names no unit, and its values are too large for kWh; add --energy-unit wh, or kwh if they are"
                                        .formatted(quote(heading.name())));
            }
        }
        return new Energies(decimals, stated.orElse(EnergyUnit.KWH));
    }

    static boolean matches(String cell) {
        return Decimals.matches(number(cell));
    }

    /** In whole watt-hours, or empty if the cell is not a number. */
    Optional<BigDecimal> readWh(LogRow row) {
        Matcher cell = WITH_UNIT.matcher(row.energy());
        EnergyUnit own = cell.matches() ? EnergyUnit.valueOf(cell.group(2).toUpperCase(Locale.ROOT)) : unit;
        return amount(row, decimals).map(amount -> own.toWh(amount).setScale(0, RoundingMode.HALF_UP));
    }

    static boolean hasUnit(String cell) {
        return WITH_UNIT.matcher(cell).matches();
    }

    private static Optional<BigDecimal> amount(LogRow row, Decimals decimals) {
        String before = requireNonNullElse(row.meterAtStart(), "0");
        return decimals.read(number(row.energy()), row.line())
                .flatMap(end -> decimals.read(number(before), row.line()).map(end::subtract));
    }

    private static String number(String cell) {
        Matcher withUnit = WITH_UNIT.matcher(cell);
        return withUnit.matches() ? withUnit.group(1) : cell;
    }
}
