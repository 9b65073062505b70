package cpms.simulator.days;

import java.util.List;

/** Many runs of one scenario under one scheme. */
public record Sample(List<Outcome> runs) {

    public Estimate estimate(Measure measure) {
        return Estimate.of(runs.stream().mapToDouble(run -> run.get(measure)).toArray());
    }

    public double mean(Measure measure) {
        return estimate(measure).mean();
    }

    public List<Outcome.Slot> firstDay() {
        return runs.get(0).slots();
    }
}
