package cpms.server.cli.simulate;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import cpms.server.cli.Output;
import cpms.server.cli.Progress;
import cpms.server.cli.ReportFlags;
import cpms.simulator.days.Runs;
import cpms.simulator.report.Block;
import cpms.simulator.report.Grid;
import cpms.simulator.report.Report;
import cpms.simulator.schemes.Scheme;
import cpms.simulator.studies.Findings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import me.tongfei.progressbar.ProgressBar;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the studies' commands have in common: a seed, threads, a progress bar, and the ways to get the result. */
abstract class StudyCommand implements Callable<Integer> {

    @Option(
            names = "--seed",
            paramLabel = "N",
            converter = Ranges.Seed.class,
            description = "The same seed gives the same result (default: 1).")
    private long seed = 1;

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = Ranges.Threads.class,
            description = "It changes only the speed (default: one for each core).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Mixin
    private final ReportFlags reports = new ReportFlags();

    @Mixin
    private final Output output = new Output();

    /** The heading of the report. */
    abstract String title();

    abstract Findings study(Runs runs);

    abstract int runCount();

    /** The scheme that the flags chose, if the study leaves a choice. */
    Optional<Scheme> scheme() {
        return Optional.empty();
    }

    /** The files that it reads, which no report may replace. */
    List<Path> inputs() {
        return List.of();
    }

    @Override
    public final Integer call() throws IOException {
        Optional<String> scheme = scheme().map(Scheme::name);
        reports.check(inputs().toArray(Path[]::new));
        Findings findings = study(new Runs(runCount(), seed, threads, this::watch));
        String lead = scheme.map(name -> "Policy and consensus: " + name + ". ").orElse("")
                + (runCount() == 1
                        ? "One run from seed " + seed + "."
                        : "Means of " + runCount() + " runs from seed " + seed
                                + ". Any ± is a 95% confidence interval.");
        ObjectNode json = Output.object().put("runs", runCount()).put("seed", seed);
        json.setAll(new ObjectMapper().<ObjectNode>valueToTree(findings.figures()));
        output.result(text(lead, findings), json);
        reports.write(() -> new Report(title(), lead, findings.blocks()), output);
        return 0;
    }

    private Runs.Task watch(String name, long steps) {
        ProgressBar bar = Progress.bar(name, steps, output.err());
        return new Runs.Task(bar::step, bar::close);
    }

    private static String text(String lead, Findings findings) {
        List<String> parts = new ArrayList<>(List.of(ascii(lead)));
        for (Block block : findings.blocks()) {
            if (block instanceof Grid grid) {
                List<List<String>> rows = grid.rows().stream()
                        .map(row -> row.stream().map(StudyCommand::ascii).toList())
                        .toList();
                parts.add(new Grid(grid.title(), grid.header(), rows)
                        .noted(grid.note())
                        .text());
            }
        }
        return String.join("\n\n", parts);
    }

    /** Not every terminal's encoding has the sign. */
    private static String ascii(String text) {
        return text.replace("±", "+/-");
    }
}
