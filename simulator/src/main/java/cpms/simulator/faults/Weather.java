package cpms.simulator.faults;

import java.util.EnumMap;
import java.util.Map;

/** Decides when a fault strikes, and counts those that do. Between storms none does. */
final class Weather {
    private final Agenda agenda;
    private final Dice dice;
    private final double[] rates = new double[Fault.values().length];
    private final long[] counts = new long[rates.length];
    private long stormEnd;

    Weather(Agenda agenda, Dice dice, Map<Fault, Double> rates) {
        this.agenda = agenda;
        this.dice = dice;
        rates.forEach((fault, rate) -> this.rates[index(fault)] = rate);
    }

    void stormUntil(long end) {
        stormEnd = end;
    }

    long stormEnd() {
        return stormEnd;
    }

    double rate(Fault fault) {
        return rates[index(fault)];
    }

    boolean strikes(Fault fault) {
        return strikes(fault, 1);
    }

    boolean strikes(Fault fault, double weight) {
        boolean strikes = agenda.now() < stormEnd && dice.chance(rate(fault) * weight);
        if (strikes) {
            count(fault);
        }
        return strikes;
    }

    /** How long a fault lasts. None outlasts its storm. */
    long lasting(long least, long most) {
        return Math.max(1, Math.min(dice.spread(least, most), stormEnd - agenda.now()));
    }

    void count(Fault fault) {
        counts[index(fault)]++;
    }

    Map<Fault, Long> counts() {
        Map<Fault, Long> byFault = new EnumMap<>(Fault.class);
        for (Fault fault : Fault.values()) {
            byFault.put(fault, counts[index(fault)]);
        }
        return byFault;
    }

    @SuppressWarnings("EnumOrdinal") // This is asked at every effect and message, where boxed counts would tell.
    private static int index(Fault fault) {
        return fault.ordinal();
    }
}
