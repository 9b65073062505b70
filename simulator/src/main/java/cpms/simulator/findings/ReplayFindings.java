package cpms.simulator.findings;

import cpms.simulator.measure.Scorecard;
import cpms.simulator.replay.Comparison;
import cpms.simulator.replay.Result;
import cpms.simulator.report.Axis;
import cpms.simulator.report.Bars;
import cpms.simulator.report.Block;
import cpms.simulator.report.Grid;
import cpms.simulator.report.Numbers;
import cpms.simulator.report.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** What one limit would have meant for a log. */
public record ReplayFindings(Subject subject, Comparison comparison) {
    /** The comparison, for a terminal. */
    public String text() {
        return table(Words.KNOWN, Comparison.Row::known).text() + "\n\n"
                + unknownTable().text();
    }

    /** With the result of a live run of the same sessions, if there was one. */
    public Report report(Optional<Scorecard> live) {
        Scorecard card = comparison.chosen().known().card();
        List<Block> blocks = new ArrayList<>();
        blocks.add(headlines(card));
        subject.busiestMonth(comparison.limitW(), comparison.scheduler())
                .map(Block.Prose::new)
                .ifPresent(blocks::add);
        blocks.addAll(new LoadCharts(subject, comparison.limitW(), comparison.scheduler()).charts());
        blocks.add(new Block.Section("Other ways to share the same limit"));
        blocks.add(Words.knowledge(comparison.scheduler()));
        Bars shortfalls = shortfalls();
        if (shortfalls.groups().stream()
                .flatMap(group -> group.values().stream())
                .anyMatch(kwh -> kwh > 0)) {
            blocks.add(shortfalls);
        }
        blocks.addAll(
                List.of(
                        table(Words.KNOWN, Comparison.Row::known),
                        unknownTable()
                                .noted(
                                        "The first rows are the policies of cpms. The central optimum is the best choice for each slot on its own, without foresight.")));
        live.ifPresent(measured -> blocks.addAll(List.of(
                new Block.Section("The live run"),
                new Block.Prose(
                        "The figures above come from a replay in memory. Through real WebSockets and PostgreSQL, the simulated chargers measured %s of the energy delivered, a peak of %s, and an overshoot of %s."
                                .formatted(
                                        Numbers.percent(measured.deliveredPct()),
                                        Words.kw(measured.peakKw()),
                                        overshoot(measured))))));
        blocks.addAll(subject.method(comparison.scheduler()));
        return new Report(
                "Charging under a limit of " + Words.kw(comparison.limitW()),
                "A replay of %s. Uncontrolled, the cars would have drawn up to %s. Under the limit they get %s of their energy if drivers state their needs."
                        .formatted(
                                subject.summary(),
                                Words.kw(card.uncontrolledPeakKw()),
                                Numbers.percent(card.deliveredPct())),
                blocks);
    }

    private Block.Headlines headlines(Scorecard card) {
        return new Block.Headlines(List.of(
                new Block.Headline(
                        Words.kw(card.peakKw()),
                        "highest power drawn",
                        Words.kw(card.uncontrolledPeakKw()) + " if uncontrolled"),
                new Block.Headline(
                        Numbers.percent(card.deliveredPct()),
                        "of the energy delivered",
                        Numbers.fixed(card.deliveredKwh(), 0) + " of " + Numbers.fixed(card.requestedKwh(), 0)
                                + " kWh"),
                Words.unknownNeeds(
                        Numbers.percent(comparison.chosen().unknown().card().deliveredPct()), comparison.scheduler()),
                Words.fullCars(comparison.chosen().known())));
    }

    private Bars shortfalls() {
        List<Comparison.Row> fair = comparison.rows().stream()
                .filter(row -> row.known().card().overshootKwh() == 0
                        && row.unknown().card().overshootKwh() == 0)
                .toList();
        return new Bars(
                        "Energy that the cars did not get",
                        Axis.linear("Shortfall", "kWh"),
                        fair.stream().map(Comparison.Row::name).toList(),
                        List.of(
                                new Bars.Group(
                                        Words.KNOWN,
                                        fair.stream()
                                                .map(row -> missingKwh(
                                                        row.known().card().deliveredPct()))
                                                .toList()),
                                new Bars.Group(
                                        Words.UNKNOWN,
                                        fair.stream()
                                                .map(row -> missingKwh(
                                                        row.unknown().card().deliveredPct()))
                                                .toList())))
                .noted("Shorter is better. Only schemes that kept the limit are shown. None could miss less than "
                        + Numbers.fixed(missingKwh(comparison.boundPct()), 1) + " kWh.");
    }

    private double missingKwh(double deliveredPct) {
        return comparison.chosen().known().card().requestedKwh() * (100 - deliveredPct) / 100;
    }

    private Grid unknownTable() {
        return table(
                Words.UNKNOWN + ": " + Words.assumed(comparison.scheduler()) + " is assumed", Comparison.Row::unknown);
    }

    private Grid table(String title, Function<Comparison.Row, Result> side) {
        List<List<String>> rows = new ArrayList<>();
        for (Comparison.Row row : comparison.rows()) {
            Result result = side.apply(row);
            Scorecard card = result.card();
            rows.add(List.of(
                    row.name(),
                    Numbers.percent(card.deliveredPct()),
                    Numbers.percent(result.fullPct()),
                    Numbers.fixed(card.peakKw(), 1) + " kW",
                    overshoot(card),
                    Numbers.fixed(card.startsPerSession(), 2)));
        }
        rows.add(List.of(Words.BOUND.toLowerCase(Locale.ROOT), Numbers.percent(comparison.boundPct()), "", "", "", ""));
        return new Grid(
                        title,
                        List.of("Scheme", "Delivered", "Cars full", "Peak", "Overshoot", "Starts a session"),
                        rows)
                .emphasising(comparison.rows().indexOf(comparison.chosen()));
    }

    /** Rounded up, so that a little cannot pass for none. */
    private static String overshoot(Scorecard card) {
        return Numbers.grouped(Math.ceil(card.overshootKwh() * 10) / 10) + " kWh";
    }
}
