package cpms.server.cli;

import cpms.config.sessions.SessionLog;
import cpms.core.consensus.Consensus;
import cpms.core.scoring.Policy;
import cpms.core.settings.Rules;
import cpms.core.time.Times;
import cpms.server.rehearsal.Cast;
import cpms.server.rehearsal.LoggedCast;
import cpms.server.rehearsal.Rehearsal;
import cpms.simulator.measure.Scorecard;
import cpms.simulator.measure.Visit;
import cpms.simulator.replay.Bound;
import cpms.simulator.replay.Replay;
import cpms.simulator.visits.LoggedVisits;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import me.tongfei.progressbar.ProgressBar;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "replay", description = "Schedule a real session log under one limit.", sortOptions = false)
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
            names = "--policy",
            paramLabel = "deadline|paper",
            converter = Values.PolicyName.class,
            description = "How cars are scored (default: deadline).")
    private Policy policy = Rules.defaults().policy();

    @Option(
            names = "--consensus",
            paramLabel = "exact|averaging",
            converter = Values.ConsensusName.class,
            description = "How the sites agree (default: exact).")
    private Consensus consensus = Rules.defaults().consensus();

    @Mixin
    private final LogFlags logFlags = new LogFlags();

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Output.hushLog();
        if (chargerW > limitW) {
            output.remark("warning: a charger is larger than the limit, so no car can charge");
        }
        SessionLog log = logFlags.read(output);
        List<Visit> visits = LoggedVisits.of(log.sessions(), chargerW);
        Rules rules = new Rules(Rules.defaults().slot(), Rules.defaults().settle(), policy, consensus);
        Optional<Scorecard> played = live ? rehearse(visits, rules) : Optional.of(Replay.run(visits, limitW, rules));
        if (played.isEmpty()) {
            return 1;
        }
        Scorecard card = played.get()
                .withSkipped(log.skipped().values().stream()
                        .mapToInt(Integer::intValue)
                        .sum());
        double boundKwh = Bound.kwh(visits, limitW);
        output.result(
                Scorecards.text(card) + "\nBound      " + Scorecards.energy(boundKwh, card)
                        + ", the most that foresight could deliver",
                Scorecards.json(card).put("boundKwh", Scorecards.rounded(boundKwh)));
        return 0;
    }

    /** Gives nothing if it is interrupted. */
    private Optional<Scorecard> rehearse(List<Visit> visits, Rules rules) throws IOException, InterruptedException {
        Cast cast = LoggedCast.of(visits, limitW, rules, logFlags.zone());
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
