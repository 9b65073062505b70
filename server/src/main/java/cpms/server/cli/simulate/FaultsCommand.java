package cpms.server.cli.simulate;

import com.fasterxml.jackson.databind.node.ObjectNode;
import cpms.config.InputException;
import cpms.server.cli.Output;
import cpms.server.cli.Progress;
import cpms.simulator.faults.Campaign;
import cpms.simulator.faults.Safeguard;
import cpms.simulator.faults.Verdict;
import cpms.simulator.report.Grid;
import cpms.simulator.report.Numbers;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import me.tongfei.progressbar.ProgressBar;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

@Command(name = "faults", description = "Drive the real agents through faults, and check that no limit is passed.")
final class FaultsCommand implements Callable<Integer> {
    private static final int USUAL_RUNS = 200;

    @Option(
            names = "--runs",
            paramLabel = "N",
            converter = RunCount.class,
            description = "How many seeds, each a day of a group of 1 to 5 sites (default: 200, or 1 with --seed).")
    private @Nullable Long runs;

    @Option(
            names = "--seed",
            paramLabel = "N",
            converter = Ranges.Seed.class,
            description = "The first seed (default: 1).")
    private @Nullable Long seed;

    @Option(
            names = "--without",
            paramLabel = "SAFEGUARD",
            completionCandidates = SafeguardName.class,
            converter = SafeguardName.class,
            description = "Take out one safeguard, to see the checks catch it: ${COMPLETION-CANDIDATES}.")
    private @Nullable Safeguard without;

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = Ranges.Threads.class,
            description = "It changes only the speed (default: one for each core).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() {
        long count = Objects.requireNonNullElse(runs, seed == null ? USUAL_RUNS : 1L);
        Verdict verdict;
        try (ProgressBar bar = Progress.bar("Seeds", count, output.err())) {
            verdict = Campaign.run(Objects.requireNonNullElse(seed, 1L), count, threads, without, bar::step);
        }
        output.result(text(verdict), json(verdict));
        return verdict.failure() == null ? 0 : 1;
    }

    private String text(Verdict verdict) {
        List<List<String>> faults = verdict.faults().entrySet().stream()
                .map(fault -> List.of(word(fault.getKey()), whole(fault.getValue())))
                .toList();
        Verdict.Failure failure = verdict.failure();
        String outcome = failure == null
                ? "No limit was passed, nothing acknowledged was lost, and charging resumed after every storm."
                : failure + "\nReplay it with: cpms simulate faults --seed " + failure.seed()
                        + (without == null ? "" : " --without " + word(without));
        return String.join(
                "\n",
                new Grid("", List.of("Fault", "Count"), faults).text(),
                "",
                "Seeds      " + whole(verdict.runs()),
                "Site-days  " + whole(verdict.siteDays()),
                "Delivered  " + whole(verdict.deliveredWh() / 1000) + " kWh",
                "Receipts   " + whole(verdict.receipts()) + " checked against the disk",
                "Waiting    " + Numbers.fixed(verdict.waitingPct(), 2) + "% of the time for a new limit to bind",
                "",
                outcome);
    }

    private static ObjectNode json(Verdict verdict) {
        ObjectNode json = Output.object()
                .put("runs", verdict.runs())
                .put("siteDays", verdict.siteDays())
                .put("deliveredKwh", verdict.deliveredWh() / 1000.0)
                .put("receipts", verdict.receipts())
                .put("waitingPct", verdict.waitingPct());
        ObjectNode faults = json.putObject("faults");
        verdict.faults().forEach((fault, count) -> faults.put(word(fault), count));
        Verdict.Failure failure = verdict.failure();
        if (failure == null) {
            return json.putNull("failure");
        }
        ObjectNode failed = json.putObject("failure")
                .put("seed", failure.seed())
                .put("kind", word(failure.kind()))
                .put("message", failure.message());
        failure.trace().forEach(failed.putArray("trace")::add);
        return json;
    }

    private static String whole(long count) {
        return Numbers.fixed((double) count, 0);
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static final class RunCount implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            return Ranges.whole(text, 1, 1_000_000_000);
        }
    }

    static final class SafeguardName implements ITypeConverter<Safeguard>, Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return names().iterator();
        }

        @Override
        public Safeguard convert(String text) {
            return Stream.of(Safeguard.values())
                    .filter(safeguard -> word(safeguard).equalsIgnoreCase(text))
                    .findFirst()
                    .orElseThrow(() ->
                            new TypeConversionException(InputException.quote(text) + " is not one of " + names()));
        }

        private static List<String> names() {
            return Stream.of(Safeguard.values()).map(FaultsCommand::word).toList();
        }
    }
}
