package cpms.server.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import cpms.core.settings.Rules;
import cpms.simulator.findings.SizeFindings;
import cpms.simulator.findings.Subject;
import cpms.simulator.replay.Scheduler;
import cpms.simulator.replay.Sizing;
import cpms.simulator.replay.Sizing.Curve;
import java.io.IOException;
import java.util.concurrent.Callable;
import me.tongfei.progressbar.ProgressBar;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "size", description = "Find the smallest limit that still delivers the energy of a session log.")
final class SizeCommand implements Callable<Integer> {
    @Option(
            names = "--charger-kw",
            paramLabel = "KW",
            converter = Values.Watts.class,
            description = "The power of each charger (default: 7.4).")
    private long chargerW = 7400;

    @Option(
            names = "--deliver",
            paramLabel = "PERCENT",
            converter = Percent.class,
            description = "The part of the energy that must be delivered (default: 99).")
    private double targetPct = 99;

    @Mixin
    private final SchedulerFlags schedulerFlags = new SchedulerFlags();

    @Mixin
    private final LogFlags logFlags = new LogFlags();

    @Mixin
    private final ReportFlags reportFlags = new ReportFlags();

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() throws IOException {
        reportFlags.check(logFlags.file());
        Subject subject = logFlags.read(chargerW, output);
        Scheduler scheduler =
                Scheduler.of(schedulerFlags.rules(Rules.defaults().consensus()), schedulerFlags.defaults());
        Sizing sizing;
        try (ProgressBar progress = Progress.bar("Limits", 1, output.err())) {
            sizing = Sizing.of(
                    subject.visits(),
                    chargerW,
                    targetPct,
                    scheduler,
                    planned -> progress.maxHint(planned).step());
        }
        SizeFindings findings = new SizeFindings(subject, sizing);
        output.result(findings.text(), json(subject, sizing));
        reportFlags.write(findings::report, output);
        return 0;
    }

    private static ObjectNode json(Subject subject, Sizing sizing) {
        Sizing.Trial answer = sizing.smallest(Curve.KNOWN);
        ObjectNode json = Scorecards.json(answer.known().card().withSkipped(subject.skipped()))
                .put("limitKw", answer.limitW() / 1000.0)
                .put("unknownNeedsLimitKw", sizing.smallest(Curve.UNKNOWN).limitW() / 1000.0)
                .put("boundLimitKw", sizing.smallest(Curve.BOUND).limitW() / 1000.0);
        ArrayNode curve = json.putArray("curve");
        for (Sizing.Trial trial : sizing.trials()) {
            curve.addObject()
                    .put("limitKw", trial.limitW() / 1000.0)
                    .put("deliveredPct", Curve.KNOWN.deliveredPct(trial))
                    .put("unknownNeedsPct", Curve.UNKNOWN.deliveredPct(trial))
                    .put("boundPct", Curve.BOUND.deliveredPct(trial));
        }
        return json;
    }

    /** Refuses 0.99, which is far more likely a fraction than a percentage. */
    static final class Percent implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            double percent = text.matches("\\d{1,3}(\\.\\d{1,6})?%?") ? Double.parseDouble(text.replace("%", "")) : 0;
            if (percent <= 1 || percent > 100) {
                throw Values.refusal(text, "a percentage above 1 and up to 100; write it like 99.5");
            }
            return percent;
        }
    }
}
