package cpms.server.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import cpms.core.consensus.Consensus;
import cpms.core.settings.Rules;
import cpms.core.time.Times;
import cpms.server.rehearsal.Cast;
import cpms.server.rehearsal.LoggedCast;
import cpms.server.rehearsal.Rehearsal;
import cpms.simulator.findings.ReplayFindings;
import cpms.simulator.findings.Subject;
import cpms.simulator.measure.Scorecard;
import cpms.simulator.measure.Visit;
import cpms.simulator.replay.Comparison;
import cpms.simulator.replay.Result;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import me.tongfei.progressbar.ProgressBar;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "replay", description = "Schedule a real session log under one limit.")
final class ReplayCommand implements Callable<Integer> {
    @Option(
            names = "--limit-kw",
            paramLabel = "KW",
            required = true,
            converter = Values.Watts.class,
            description = "The limit that all chargers share.")
    private long limitW;

    @Option(
            names = "--charger-kw",
            paramLabel = "KW",
            required = true,
            converter = Values.Watts.class,
            description = "The power of each charger.")
    private long chargerW;

    @Option(names = "--live", description = "Go through real WebSockets and PostgreSQL, in sped-up time.")
    private boolean live;

    @Option(
            names = "--consensus",
            paramLabel = "exact|averaging",
            converter = Values.ConsensusName.class,
            description = "How the sites agree (default: exact).")
    private Consensus consensus = Rules.defaults().consensus();

    @Mixin
    private final SchedulerFlags schedulerFlags = new SchedulerFlags();

    @Mixin
    private final LogFlags logFlags = new LogFlags();

    @Mixin
    private final ReportFlags reportFlags = new ReportFlags();

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Output.hushLog();
        reportFlags.check(logFlags.file());
        if (chargerW > limitW) {
            output.remark("warning: a charger is larger than the limit, so no car can charge");
        }
        Subject subject = logFlags.read(chargerW, output);
        Rules rules = schedulerFlags.rules(consensus);
        Optional<Scorecard> measured = live ? rehearse(subject.visits(), rules, subject.zone()) : Optional.empty();
        if (live && measured.isEmpty()) {
            return 1;
        }
        Comparison comparison;
        try (ProgressBar progress = Progress.bar("Schemes", Comparison.size(), output.err())) {
            comparison = Comparison.of(subject.visits(), limitW, rules, schedulerFlags.defaults(), progress::step);
        }
        Scorecard card = measured.orElse(comparison.chosen().known().card()).withSkipped(subject.skipped());
        ReplayFindings findings = new ReplayFindings(subject, comparison);
        output.result(
                Scorecards.text(card) + "\nBound      " + Scorecards.energy(comparison.boundKwh(), card)
                        + ", the most that foresight could deliver\n\n"
                        + (live ? "Replayed in memory, for comparison:\n\n" : "") + findings.text(),
                json(card, comparison));
        reportFlags.write(() -> findings.report(measured), output);
        return 0;
    }

    private static ObjectNode json(Scorecard card, Comparison comparison) {
        ObjectNode json = Scorecards.json(card).put("boundKwh", Scorecards.rounded(comparison.boundKwh()));
        ObjectNode known = json.putObject("needsKnown");
        ObjectNode unknown = json.putObject("needsUnknown");
        for (Comparison.Row row : comparison.rows()) {
            known.set(row.name(), json(row.known()));
            unknown.set(row.name(), json(row.unknown()));
        }
        return json;
    }

    private static ObjectNode json(Result result) {
        return Scorecards.json(result.card())
                .retain("deliveredKwh", "peakKw", "overshootKwh", "startsPerSession")
                .put("fullPct", result.fullPct());
    }

    /** Gives nothing if it is interrupted. */
    private Optional<Scorecard> rehearse(List<Visit> visits, Rules rules, ZoneId zone)
            throws IOException, InterruptedException {
        Cast cast = LoggedCast.of(visits, limitW, rules, zone);
        Instant start =
                visits.stream().map(Visit::arrival).reduce(Times::earlier).orElseThrow();
        Instant end = visits.stream().map(Visit::departure).reduce(Times::later).orElseThrow();
        long slots = Duration.between(start, end).dividedBy(rules.slot()) + 1;
        try (StopSignal stop = new StopSignal();
                Rehearsal rehearsal = Rehearsal.open(cast, start);
                ProgressBar progress = Progress.bar("Slots", slots, output.err())) {
            for (long slot = 1; slot <= slots && !stop.isRaised(); slot++) {
                rehearsal.advanceTo(start.plus(rules.slot().multipliedBy(slot)));
                progress.step();
            }
            return stop.isRaised() ? Optional.empty() : Optional.of(rehearsal.scorecard());
        }
    }
}
