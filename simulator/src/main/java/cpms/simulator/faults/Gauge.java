package cpms.simulator.faults;

import java.util.BitSet;

/** Measures a day's draw against a fixed limit. */
final class Gauge {
    private final Agenda agenda;
    private final long limitW;
    private final long slot;
    private final BitSet slotsOver = new BitSet();
    private long drawW;
    private long since = Agenda.START;
    private double energyWh;
    private double overshootWh;
    private long peakW;

    Gauge(Agenda agenda, Scenario scenario) {
        this.agenda = agenda;
        limitW = scenario.group().limitW();
        slot = scenario.slot();
    }

    /** A draw that lasts no time, as in a handover, counts for nothing. */
    void draw(long changeW) {
        if (agenda.now() > since) {
            double hours = (double) (agenda.now() - since) / Agenda.HOUR;
            energyWh += drawW * hours;
            peakW = Math.max(peakW, drawW);
            if (drawW > limitW) {
                overshootWh += (drawW - limitW) * hours;
                slotsOver.set(slotOf(since), slotOf(agenda.now() - 1) + 1);
            }
        }
        since = agenda.now();
        drawW += changeW;
    }

    LossyDay.Score score() {
        draw(0);
        return new LossyDay.Score(energyWh, overshootWh, peakW, 100.0 * slotsOver.cardinality() / slotOf(Agenda.END));
    }

    private int slotOf(long time) {
        return Math.toIntExact((time - Agenda.START) / slot);
    }
}
