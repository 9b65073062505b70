package cpms.core.outlets;

import cpms.core.chargers.Sample;
import java.time.Duration;
import java.time.Instant;

/** How fast a car charges, and for how long it has done so beyond what its meter shows. */
final class Uptake {
    /** Time spent on since the meter last gave its register, up to {@link #countedTo}. */
    private Duration unmetered = Duration.ZERO;

    private Instant countedTo;

    /** The most that it has drawn, and in how many samples it drew. */
    private long peakW;

    private int samplesDrawing;

    Uptake(Instant now) {
        countedTo = now;
    }

    /** Many cars take less than their charger offers. One sample may catch the ramp. */
    long powerW(long ratedW) {
        return samplesDrawing < 2 ? ratedW : Math.min(ratedW, peakW);
    }

    /** The time spent on that the next sample should account for. */
    long awaitedSeconds() {
        return Math.min(unmetered.toSeconds(), Sample.LIFE.toSeconds());
    }

    /** The time spent on after that, with a meter that has fallen silent. */
    long silentSeconds() {
        return Math.max(0, unmetered.toSeconds() - Sample.LIFE.toSeconds());
    }

    /** When the meter counts as silent, if the car stays on. */
    Instant silentFrom() {
        return countedTo.minus(unmetered).plus(Sample.LIFE);
    }

    void read(Sample sample) {
        Long powerW = sample.powerW();
        if (powerW != null && sample.showsDraw()) {
            peakW = Math.max(peakW, powerW);
            samplesDrawing++;
        }
    }

    /** The meter shows all that has been charged. */
    void metered(Instant now) {
        unmetered = Duration.ZERO;
        countedTo = now;
    }

    /** The car goes on in another session, with a meter of its own. */
    void startAfresh() {
        unmetered = Duration.ZERO;
    }

    void advance(boolean wasOn, Instant now) {
        if (wasOn) {
            unmetered = unmetered.plus(Duration.between(countedTo, now));
        }
        countedTo = now;
    }
}
