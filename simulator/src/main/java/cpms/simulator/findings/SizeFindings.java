package cpms.simulator.findings;

import cpms.simulator.replay.Sizing;
import cpms.simulator.replay.Sizing.Curve;
import cpms.simulator.replay.Sizing.Trial;
import cpms.simulator.report.Axis;
import cpms.simulator.report.Block;
import cpms.simulator.report.Chart;
import cpms.simulator.report.Grid;
import cpms.simulator.report.Numbers;
import cpms.simulator.report.Point;
import cpms.simulator.report.Report;
import cpms.simulator.report.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How small a supply will do for a log. */
public record SizeFindings(Subject subject, Sizing sizing) {
    private static final int BAR_WIDTH = 30;

    /** The curve and then the answer, for a terminal. */
    public String text() {
        List<List<String>> rows = new ArrayList<>();
        for (Trial trial : worthShowing()) {
            String bar = "#".repeat((int) (Curve.KNOWN.deliveredPct(trial) * BAR_WIDTH / 100));
            rows.add(List.of(
                    Words.kw(trial.limitW()),
                    "|" + bar + " ".repeat(BAR_WIDTH - bar.length()) + (trial.equals(answer()) ? "| <" : "|"),
                    percent(trial, Curve.KNOWN),
                    percent(trial, Curve.UNKNOWN),
                    percent(trial, Curve.BOUND)));
        }
        Grid curve = new Grid("", List.of("Limit", "Energy delivered", Words.KNOWN, "Unknown", "Bound"), rows);
        return """
                %s

                The smallest limit that delivers %s of the energy, with chargers of %s:
                  %s with needs known
                  %s with needs unknown (%s is assumed)
                  %s at the very least, for a scheduler with foresight
                Uncontrolled, the peak is %s.
                %s""".formatted(
                curve.text(),
                target(),
                Words.kw(sizing.chargerW()),
                limit(Curve.KNOWN),
                limit(Curve.UNKNOWN),
                Words.assumed(sizing.scheduler()),
                limit(Curve.BOUND),
                uncontrolledPeak(),
                Stream.concat(busiestMonth().stream(), caveats().stream()).collect(Collectors.joining("\n")));
    }

    public Report report() {
        List<Block> blocks = new ArrayList<>(List.of(headlines()));
        busiestMonth().map(Block.Prose::new).ifPresent(blocks::add);
        blocks.addAll(List.of(energyChart(), Words.knowledge(sizing.scheduler()), carsChart(), table()));
        blocks.add(new Block.Section("Under a limit of " + limit(Curve.KNOWN)));
        blocks.addAll(new LoadCharts(subject, answer().limitW(), sizing.scheduler()).charts());
        blocks.addAll(subject.method(sizing.scheduler()));
        return new Report(
                "How small a supply will do?",
                "For %s, a limit of %s delivers at least %s of the energy if drivers state their needs. If they do not, that takes %s. Uncontrolled, the cars would have drawn up to %s."
                        .formatted(
                                subject.summary(),
                                limit(Curve.KNOWN),
                                target(),
                                limit(Curve.UNKNOWN),
                                uncontrolledPeak()),
                blocks);
    }

    private Block.Headlines headlines() {
        return new Block.Headlines(List.of(
                new Block.Headline(
                        limit(Curve.KNOWN),
                        "delivers " + percent(answer(), Curve.KNOWN) + " of the energy",
                        Words.count(answer().limitW() / sizing.chargerW(), "charger") + " at a time"),
                Words.unknownNeeds(limit(Curve.UNKNOWN), sizing.scheduler()),
                new Block.Headline(uncontrolledPeak(), "peak if uncontrolled", "every car charging from its arrival"),
                Words.fullCars(answer().known())));
    }

    private Chart energyChart() {
        List<Series> series = List.of(
                series(Words.BOUND, Curve.BOUND::deliveredPct).muted(),
                series(Words.UNKNOWN, Curve.UNKNOWN::deliveredPct).coloured(1),
                series(Words.KNOWN, Curve.KNOWN::deliveredPct).coloured(0),
                series("Target of " + target(), trial -> sizing.targetPct()).reference());
        return chart("Energy delivered under each limit", "Energy delivered", series)
                .calling(
                        answer().limitW() / 1000.0,
                        Curve.KNOWN.deliveredPct(answer()),
                        limit(Curve.KNOWN) + ": " + percent(answer(), Curve.KNOWN))
                .noted("From " + subject.name() + ". A limit between two multiples of " + Words.kw(sizing.chargerW())
                        + " delivers as much as the lower one.");
    }

    private Chart carsChart() {
        return chart(
                "Cars that got all they needed",
                "Cars",
                List.of(
                        series(Words.UNKNOWN, trial -> trial.unknown().fullPct())
                                .coloured(1),
                        series(Words.KNOWN, trial -> trial.known().fullPct()).coloured(0)));
    }

    private static Chart chart(String title, String measure, List<Series> series) {
        double lowest = series.stream()
                .flatMap(each -> each.points().stream())
                .mapToDouble(Point::y)
                .reduce(90, Math::min);
        return new Chart(
                title,
                Axis.linear("Limit", "kW").from(0),
                Axis.linear(measure, "%").from(Math.floor(lowest / 10) * 10).to(100),
                series);
    }

    private Series series(String name, ToDoubleFunction<Trial> value) {
        return Series.line(
                name,
                sizing.trials().stream()
                        .map(trial -> new Point(trial.limitW() / 1000.0, value.applyAsDouble(trial)))
                        .toList());
    }

    private Grid table() {
        List<List<String>> rows = worthShowing().stream()
                .map(trial -> List.of(
                        Words.kw(trial.limitW()),
                        Numbers.plain((double) trial.limitW() / sizing.chargerW()),
                        percent(trial, Curve.KNOWN),
                        percent(trial, Curve.UNKNOWN),
                        percent(trial, Curve.BOUND)))
                .toList();
        return new Grid(
                        "Energy delivered",
                        List.of("Limit", "Chargers at a time", Words.KNOWN, Words.UNKNOWN, Words.BOUND),
                        rows)
                .emphasising(sizing.trials().indexOf(answer()))
                .noted(String.join(" ", caveats()));
    }

    /** All trials up to the one from which on everything is delivered. */
    private List<Trial> worthShowing() {
        List<Trial> trials = sizing.trials();
        int last = trials.size() - 1;
        while (last > 0 && deliversAll(trials.get(last - 1))) {
            last--;
        }
        return trials.subList(0, last + 1);
    }

    private static boolean deliversAll(Trial trial) {
        return Curve.KNOWN.deliveredPct(trial) == 100 && Curve.UNKNOWN.deliveredPct(trial) == 100;
    }

    private List<String> caveats() {
        List<String> caveats = new ArrayList<>();
        caveats.add(
                sizing.isExhaustive()
                        ? "Every whole number of chargers up to the uncontrolled peak was tried."
                        : sizing.trials().size() + " limits were tried, and one charger less is not enough.");
        if (!sizing.isExhaustive()) {
            caveats.add("Delivery need not rise with the limit, so one that was not tried may differ.");
        }
        for (Curve curve : List.of(Curve.KNOWN, Curve.UNKNOWN)) {
            sizing.relapses(curve)
                    .forEach(trial -> caveats.add("More is not always better: with needs %s, %s delivers only %s."
                            .formatted(
                                    curve.name().toLowerCase(Locale.ROOT),
                                    Words.kw(trial.limitW()),
                                    percent(trial, curve))));
        }
        return caveats;
    }

    private Optional<String> busiestMonth() {
        return subject.busiestMonth(answer().limitW(), sizing.scheduler());
    }

    private Trial answer() {
        return sizing.smallest(Curve.KNOWN);
    }

    private String limit(Curve curve) {
        return Words.kw(sizing.smallest(curve).limitW());
    }

    private String uncontrolledPeak() {
        return Words.kw(answer().known().card().uncontrolledPeakKw());
    }

    private String target() {
        return Numbers.plain(sizing.targetPct()) + "%";
    }

    private static String percent(Trial trial, Curve curve) {
        return Numbers.percent(curve.deliveredPct(trial));
    }
}
