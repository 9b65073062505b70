package cpms.simulator.studies;

import static java.util.Objects.requireNonNull;

import cpms.config.scenarios.Scenario;
import cpms.config.scenarios.Topology;
import cpms.simulator.days.Measure;
import cpms.simulator.report.Numbers;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One row of the paper's Tables I and II, with what was published for it.
 *
 * @param penetration the percent of all cars that are electric
 */
record ValleyCase(int penetration, int targetSoc, Map<Measure, Double> published) {

    static final List<ValleyCase> ALL = List.of(
            of(20, 80, 99.92, 99.75, 99.44, 79.98, 0.22),
            of(50, 80, 99.91, 99.74, 98.40, 79.97, 0.14),
            of(100, 80, 93.68, 81.91, 52.45, 77.44, 0.10),
            of(20, 100, 99.90, 99.42, 97.50, 93.86, 99.39, 0.14),
            of(50, 100, 99.87, 99.01, 94.06, 74.99, 98.20, 0.08),
            of(100, 100, 74.98, 58.74, 26.05, 4.44, 79.28, 0.07));

    /** The columns of the table for a target. */
    static List<Measure> columns(int targetSoc) {
        return targetSoc == 80
                ? List.of(Measure.PR70, Measure.PR75, Measure.PR80, Measure.MEAN_SOC, Measure.GAP)
                : List.of(Measure.PR70, Measure.PR80, Measure.PR90, Measure.PR100, Measure.MEAN_SOC, Measure.GAP);
    }

    private static ValleyCase of(int penetration, int targetSoc, double... cells) {
        Map<Measure, Double> published = new EnumMap<>(Measure.class);
        columns(targetSoc).forEach(measure -> published.put(measure, cells[published.size()]));
        return new ValleyCase(penetration, targetSoc, published);
    }

    static Optional<ValleyCase> of(Scenario scenario) {
        return ALL.stream().filter(row -> row.scenario().equals(scenario)).findFirst();
    }

    Scenario scenario() {
        return Scenarios.valley(penetration, targetSoc, 100, Topology.RANDOM);
    }

    String cell(Measure measure) {
        Double value = published.get(measure);
        return value == null ? Cells.NONE : Numbers.fixed(value, 2);
    }

    Figures publishedFigures() {
        return Figures.byMeasure(published.keySet(), measure -> requireNonNull(published.get(measure)));
    }

    Figures figures() {
        return new Figures()
                .put("penetration", penetration)
                .put("targetSoc", targetSoc)
                .put("published", publishedFigures());
    }
}
