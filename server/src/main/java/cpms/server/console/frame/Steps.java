package cpms.server.console.frame;

import cpms.db.sites.PowerLog;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToLongFunction;

/** Builds a series of a chart in time order, and leaves out steps that change nothing. */
public final class Steps {
    private final List<Chart.Step> steps = new ArrayList<>();

    /** Minutes that were not recorded, up to {@code now}, are gaps. */
    public static Steps of(List<PowerLog.Point> points, ToLongFunction<PowerLog.Point> watts, Instant now) {
        Steps steps = new Steps();
        for (int i = 0; i < points.size(); i++) {
            PowerLog.Point point = points.get(i);
            Instant next =
                    i + 1 < points.size() ? points.get(i + 1).at() : now.minus(PowerLog.INTERVAL.multipliedBy(2));
            steps.then(point.at(), watts.applyAsLong(point));
            if (next.isAfter(point.at().plus(PowerLog.INTERVAL))) {
                steps.end(point.at().plus(PowerLog.INTERVAL));
            }
        }
        return steps;
    }

    public Steps then(Instant at, long watts) {
        return add(Chart.Step.of(at, watts));
    }

    public Steps end(Instant at) {
        return add(Chart.Step.of(at, null));
    }

    public Chart.Series as(String label, Chart.Look look) {
        return new Chart.Series(label, look, List.copyOf(steps));
    }

    private Steps add(Chart.Step step) {
        if (steps.isEmpty() || !Objects.equals(steps.get(steps.size() - 1).watts(), step.watts())) {
            steps.add(step);
        }
        return this;
    }
}
