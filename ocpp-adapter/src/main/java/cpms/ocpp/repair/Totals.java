package cpms.ocpp.repair;

import cpms.core.settings.ChargerSettings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Works out one register and one power from all that was measured at an instant. A wild value is dropped, not cut to
 * fit: as 0 it would pass for proof that the outlet is off.
 */
record Totals(List<Measurement> measurements, Mending mending) {
    private static final String ALL = "";
    private static final List<String> LINES = List.of("L1", "L2", "L3");

    /** The nearest to the car that is the charger's own measurement comes first. */
    private static final List<String> LOCATIONS = List.of(Measurement.OUTLET, "Cable", "Body", "Inlet");

    private static final double MOST_W = 10_000_000;
    private static final double LEAST_V = 90;
    private static final double MOST_PHASE_V = 280;
    private static final double MOST_DIRECT_V = 1500;
    private static final double SUPPLY_TOLERANCE = 0.1;

    /** Less is the charger's own filters: no car charges on it. */
    private static final double LEAST_A = 1;

    /** Beyond this many times the rating, a figure is in a smaller unit than it says. */
    private static final double IMPLAUSIBLE = 50;

    Optional<Long> registerWh() {
        Map<String, Double> byPhase = byPhase(Measurand.ENERGY);
        Double stated = byPhase.get(ALL);
        Optional<Long> registerWh = sane(stated != null ? stated : sum(byPhase), Registers.MOST_WH);
        mending.noteIf(registerWh.filter(Registers::isStandIn).isPresent(), Repair.VALUE);
        return registerWh.filter(value -> !Registers.isStandIn(value));
    }

    Optional<Long> powerW() {
        double stated = unlessPartialZero(statedPowerW(), Measurand.POWER);
        double fromCurrent = unlessPartialZero(powerOfCurrentW(), Measurand.CURRENT);
        if (Double.isNaN(stated)) {
            mending.noteIf(!Double.isNaN(fromCurrent), Repair.PHASES);
            return sane(fromCurrent, MOST_W);
        }
        boolean isInKilowatts = fromCurrent > 0 && Math.abs(stated * 1000 - fromCurrent) < fromCurrent / 2;
        mending.noteIf(isInKilowatts, Repair.UNIT);
        return sane(isInKilowatts ? stated * 1000 : withinReach(stated), MOST_W);
    }

    /** Chargers that cannot ask the car write 0. */
    Optional<Long> percentFull() {
        for (Measurement one : measurements) {
            if (one.measurand() == Measurand.CHARGE && one.value() > 0 && one.value() <= 100) {
                return Optional.of((long) one.value());
            }
        }
        return Optional.empty();
    }

    /** The phase that could not be read may be the one that the car is on. */
    private double unlessPartialZero(double powerW, Measurand measurand) {
        boolean isPartialZero = powerW == 0
                && measurements.stream().anyMatch(one -> one.measurand() == measurand && Double.isNaN(one.value()));
        return isPartialZero ? Double.NaN : powerW;
    }

    /** Some fill in the phases and leave the total at 0. */
    private double statedPowerW() {
        Map<String, Double> byPhase = byPhase(Measurand.POWER);
        Double stated = byPhase.get(ALL);
        if (stated != null && (stated != 0 || byPhase.size() == 1)) {
            return stated;
        }
        boolean linesShowMore = LINES.stream().anyMatch(line -> byPhase.getOrDefault(line, 0.0) > 0);
        return stated != null && !linesShowMore ? stated : sum(byPhase);
    }

    private double powerOfCurrentW() {
        Map<String, Double> amperes = byPhase(Measurand.CURRENT);
        if (amperes.isEmpty()) {
            return Double.NaN;
        }
        Map<String, Double> volts = byPhase(Measurand.VOLTAGE);
        String only = amperes.size() == 1 ? amperes.keySet().iterator().next() : "N";
        double itsVolts = volts.getOrDefault(only, volts.getOrDefault(ALL, 0.0));
        if (!only.equals("N") && isDirect(itsVolts)) {
            return withinReach(flowing(amperes.getOrDefault(only, 0.0)) * itsVolts);
        }
        List<String> lines = LINES.stream().filter(amperes::containsKey).toList();
        if (!lines.isEmpty()) {
            return withinReach(lines.stream()
                    .mapToDouble(line -> flowing(amperes.getOrDefault(line, 0.0)) * phaseVolts(volts, line))
                    .sum());
        }
        int phases = mending.charger().phases();
        if (!amperes.containsKey(ALL)) {
            // A balanced load on three phases leaves none in the neutral.
            double neutral = flowing(amperes.getOrDefault("N", Double.NaN));
            return phases == 1 || neutral > 0 ? withinReach(neutral * phaseVolts(volts, "L1")) : Double.NaN;
        }
        // It may be the current in each phase, or else their sum, or a direct current.
        double current = flowing(amperes.getOrDefault(ALL, 0.0));
        double inEach = withinReach(current * phaseVolts(volts, "L1") * phases);
        return inEach <= 1.2 * (double) mending.charger().ratedW()
                ? inEach
                : withinReach(current
                        * Math.max(
                                volts.getOrDefault(ALL, 0.0), mending.charger().voltage()));
    }

    /**
     * Whether a voltage is a battery's. One near 400 V may also be that between two phases, and is then taken for direct
     * only if the rating or a state of charge shows a DC charger, since the other way errs on the high side.
     */
    private boolean isDirect(double volts) {
        double nominal = mending.charger().voltage();
        boolean isRatedForDirect = mending.charger().ratedW() > ChargerSettings.MOST_AC_W;
        boolean tellsCharge =
                measurements.stream().anyMatch(one -> one.measurand() == Measurand.CHARGE && one.value() > 0);
        if (volts < LEAST_V || volts > MOST_DIRECT_V) {
            return false;
        }
        if (volts <= MOST_PHASE_V) {
            return isRatedForDirect && tellsCharge;
        }
        boolean mayBeBetweenPhases = Math.abs(volts / (nominal * Math.sqrt(3)) - 1) <= SUPPLY_TOLERANCE;
        return !mayBeBetweenPhases || isRatedForDirect || tellsCharge;
    }

    private double phaseVolts(Map<String, Double> volts, String line) {
        double measured = volts.getOrDefault(line, volts.getOrDefault(ALL, 0.0));
        return measured >= LEAST_V && measured <= MOST_PHASE_V
                ? measured
                : mending.charger().voltage();
    }

    private static double flowing(double amperes) {
        return Math.abs(amperes) < LEAST_A ? 0 : Math.abs(amperes);
    }

    /** Takes watts that are labelled kW, and milliamperes that are labelled A, for what they are. */
    private double withinReach(double powerW) {
        double ratedW = (double) mending.charger().ratedW() * mending.charger().outlets();
        boolean isThousandfold = powerW > IMPLAUSIBLE * ratedW && powerW >= 1_000_000 && powerW <= 3000 * ratedW;
        mending.noteIf(isThousandfold, Repair.UNIT);
        return isThousandfold ? powerW / 1000 : powerW;
    }

    /** A lone value that is labelled with no line, such as N, stands for them all. As 0 it may just be the neutral's. */
    private double sum(Map<String, Double> byPhase) {
        if (byPhase.size() == 1 && LINES.stream().noneMatch(byPhase::containsKey)) {
            double lone = byPhase.values().iterator().next();
            mending.noteIf(lone > 0, Repair.PHASES);
            return lone > 0 ? lone : Double.NaN;
        }
        List<Double> values = LINES.stream()
                .filter(byPhase::containsKey)
                .map(line -> byPhase.getOrDefault(line, 0.0))
                .toList();
        mending.noteIf(!values.isEmpty(), Repair.PHASES);
        return values.stream().reduce(Double::sum).orElse(Double.NaN);
    }

    /** Of two values for one instant, such as a transaction's first and last, the higher holds. */
    private Map<String, Double> byPhase(Measurand measurand) {
        Map<String, Double> byPhase = new HashMap<>();
        for (int i = 0; i < LOCATIONS.size() && byPhase.isEmpty(); i++) {
            for (Measurement one : measurements) {
                if (one.measurand() == measurand
                        && one.location().equals(LOCATIONS.get(i))
                        && !Double.isNaN(one.value())) {
                    byPhase.merge(one.phase(), one.value(), Math::max);
                }
            }
        }
        return byPhase;
    }

    private Optional<Long> sane(double value, double most) {
        mending.noteIf(value < 0 || value > most, Repair.VALUE);
        return value >= 0 && value <= most ? Optional.of(Math.round(value)) : Optional.empty();
    }
}
