package cpms.simulator.replay;

import java.time.Instant;
import java.util.List;
import java.util.Set;

/** Decides who charges in a {@link Replay}. It answers with the cars' ids. */
public interface Chooser {

    /** At a slot's boundary: the cars that charge from now on. All others stop. */
    Set<Integer> forSlot(List<Car> cars, long limitW, Instant now);

    /** Between boundaries: the waiting cars that get the idle power. No car stops. */
    Set<Integer> forIdlePower(List<Car> waiting, long idleW, Instant now);
}
