package cpms.simulator.studies;

import cpms.config.scenarios.Scenario;
import cpms.simulator.days.Measure;
import cpms.simulator.days.Runs;
import cpms.simulator.days.Sample;
import cpms.simulator.report.Block;
import cpms.simulator.report.Grid;
import cpms.simulator.report.Numbers;
import cpms.simulator.schemes.Scheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One scenario under one scheme, and if asked the baselines on the same cars. */
public final class OneScenario {
    private static final List<Measure> COMPARED = List.of(
            Measure.DELIVERED, Measure.AT_TARGET, Measure.OVERSHOOT, Measure.STARTS, Measure.VALUES, Measure.GAP);

    private OneScenario() {}

    public static Findings study(Scenario scenario, Supplier<Scheme> scheme, boolean withBaselines, Runs runs) {
        List<Runs.Trial> trials = new ArrayList<>(List.of(new Runs.Trial(scenario, scheme)));
        if (withBaselines) {
            Scheme.baselines().forEach(baseline -> trials.add(new Runs.Trial(scenario, () -> baseline)));
        }
        List<Sample> samples = runs.play("Days", trials);
        Sample ours = samples.get(0);
        Optional<ValleyCase> published = ValleyCase.of(scenario);

        Figures figures = new Figures().put("cars", scenario.fleet().cars()).putMeans(ours);
        published.ifPresent(row -> figures.put("published", row.publishedFigures()));
        List<Block> blocks = new ArrayList<>(List.of(headlines(ours), results(scenario, ours, published)));
        if (withBaselines) {
            List<Scheme> schemes =
                    trials.stream().map(trial -> trial.scheme().get()).toList();
            blocks.add(comparison(schemes, samples));
            figures.putAll(
                    "baselines",
                    IntStream.range(1, schemes.size())
                            .mapToObj(i -> baseline(schemes.get(i), samples.get(i)))
                            .toList());
        }
        List<DayCharts.Played> day = List.of(new DayCharts.Played("", scenario, ours.firstDay()));
        blocks.add(new Block.Section("The first run"));
        blocks.add(DayCharts.load("The whole load", day, runs.firstSeed()));
        blocks.add(DayCharts.charging("Charging alone", day));
        blocks.add(DayCharts.objective("The objective of equation 1", day));
        return new Findings(blocks, figures.map());
    }

    private static Block headlines(Sample ours) {
        return new Block.Headlines(List.of(
                new Block.Headline(
                        Numbers.fixed(ours.mean(Measure.AT_TARGET), 1) + "%", "of cars reach their target", ""),
                new Block.Headline(Numbers.fixed(ours.mean(Measure.OVERSHOOT), 1) + " kWh", "over the limits", ""),
                new Block.Headline(Numbers.fixed(ours.mean(Measure.STARTS), 2), "starts a session", "")));
    }

    private static Grid results(Scenario scenario, Sample ours, Optional<ValleyCase> published) {
        List<ValleyCase> beside = published.stream().toList();
        List<List<String>> rows = Stream.of(Measure.values())
                .map(measure -> Cells.row(
                        List.of(measure.heading(), Cells.of(ours, measure)), beside, row -> row.cell(measure)))
                .toList();
        String title = Numbers.fixed(scenario.fleet().cars(), 0) + " cars, with a target of "
                + Numbers.plain(scenario.fleet().targetSoc()) + "%";
        return new Grid(title, Cells.row(List.of("Measure", "Ours"), beside, row -> "Published"), rows)
                .noted(Cells.MEANINGS);
    }

    private static Grid comparison(List<Scheme> schemes, List<Sample> samples) {
        List<List<String>> rows = IntStream.range(0, schemes.size())
                .mapToObj(i -> Cells.row(
                        List.of(schemes.get(i).name()),
                        COMPARED,
                        measure -> cell(schemes.get(i), samples.get(i), measure)))
                .toList();
        return new Grid("Baselines on the same cars", Cells.row(List.of("Scheme"), COMPARED, Measure::heading), rows)
                .emphasising(0)
                .noted("The gap is by each scheme's own score. A scheme that passes a limit can make it negative.");
    }

    /** The last two columns go without their margins, or the table would not fit a page. */
    private static String cell(Scheme scheme, Sample sample, Measure measure) {
        String mean = Numbers.fixed(sample.mean(measure), measure.decimals());
        return switch (measure) {
            case VALUES -> mean;
            case GAP -> scheme.weighsCars() ? mean : Cells.NONE;
            default -> Cells.of(sample, measure);
        };
    }

    private static Figures baseline(Scheme scheme, Sample sample) {
        return new Figures().put("scheme", scheme.name()).putMeans(sample);
    }
}
