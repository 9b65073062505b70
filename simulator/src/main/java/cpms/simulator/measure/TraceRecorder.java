package cpms.simulator.measure;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Builds a {@link Trace} from changes in time order. Not thread-safe. */
public final class TraceRecorder {
    private final List<Trace.Step> steps = new ArrayList<>();
    private Instant start;
    private long initialW;

    public TraceRecorder(Instant start) {
        this.start = start;
    }

    /** Of several changes at one instant only the last counts, since the others lasted no time. */
    public void record(Instant at, long powerW) {
        if (!steps.isEmpty() && steps.get(steps.size() - 1).at().equals(at)) {
            steps.remove(steps.size() - 1);
        }
        if (powerW != drawAfterW(steps)) {
            steps.add(new Trace.Step(at, powerW));
        }
    }

    /** What has been recorded before {@code end}. */
    public Trace until(Instant end) {
        if (end.isBefore(start)) {
            throw new IllegalArgumentException("the trace begins at " + start + ", so it cannot end at " + end);
        }
        return new Trace(
                start,
                end,
                initialW,
                steps.stream().takeWhile(step -> step.at().isBefore(end)).toList());
    }

    /** Like {@link #until}, and forgets that part: the next trace begins at {@code end}. */
    public Trace takeUntil(Instant end) {
        Trace taken = until(end);
        start = end;
        initialW = drawAfterW(taken.steps());
        steps.subList(0, taken.steps().size()).clear();
        return taken;
    }

    private long drawAfterW(List<Trace.Step> first) {
        return first.isEmpty() ? initialW : first.get(first.size() - 1).powerW();
    }
}
