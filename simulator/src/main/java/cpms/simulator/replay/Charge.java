package cpms.simulator.replay;

import cpms.core.time.Times;
import cpms.simulator.measure.Energy;
import cpms.simulator.measure.Trace;
import cpms.simulator.measure.TraceRecorder;
import cpms.simulator.measure.Visit;
import java.time.Instant;

/** One car's progress during a replay. */
final class Charge {
    private final int id;
    private final Visit visit;
    private final TraceRecorder recorder;
    private boolean on;
    private Instant switched;
    private double deliveredWhenSwitchedWh;
    private Instant end;

    Charge(int id, Visit visit) {
        this.id = id;
        this.visit = visit;
        this.recorder = new TraceRecorder(visit.arrival());
        this.switched = visit.arrival();
        this.end = visit.needWh() == 0 ? visit.arrival() : visit.departure();
    }

    int id() {
        return id;
    }

    Visit visit() {
        return visit;
    }

    boolean isOn() {
        return on;
    }

    long powerW() {
        return on ? visit.ratedW() : 0;
    }

    /** When the car is full or leaves, if nobody switches it. */
    Instant end() {
        return end;
    }

    Car asCar(Instant now) {
        return new Car(id, visit, deliveredWh(now), on);
    }

    void switchTo(boolean wanted, Instant now) {

        deliveredWhenSwitchedWh = deliveredWh(now);
        switched = now;
        on = wanted;
        recorder.record(now, powerW());
        Instant full = now.plus(Energy.timeToDraw(visit.needWh() - deliveredWhenSwitchedWh, visit.ratedW()));
        end = on ? Times.earlier(full, visit.departure()) : visit.departure();
    }

    boolean endsFull() {
        return deliveredWh(end) > visit.needWh() - Energy.NEGLIGIBLE_WH;
    }

    Trace trace() {
        return recorder.until(end);
    }

    private double deliveredWh(Instant now) {
        return deliveredWhenSwitchedWh + Energy.drawnWh(powerW(), switched, now);
    }
}
