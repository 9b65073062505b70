package cpms.server.cli;

import cpms.core.time.Timekeeper;
import cpms.server.http.HttpApi;
import cpms.server.rehearsal.DemoCast;
import cpms.server.rehearsal.Rehearsal;
import cpms.server.time.WallTime;
import cpms.simulator.measure.Scorecard;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "demo", description = "Run three sites under one limit, with simulated chargers, in sped-up time.")
final class DemoCommand implements Callable<Integer> {
    private static final int SPEED = 1800;
    private static final Duration STEP = Duration.ofMinutes(5);

    /** The cars begin to come home. */
    private static final int STARTING_HOUR = 16;

    @Option(
            names = "--duration",
            paramLabel = "30s",
            description = "Stop after this much real time (default: at Ctrl-C).")
    private @Nullable Duration duration;

    @Option(names = "--seed", paramLabel = "N", description = "Chooses the cars (default: ${DEFAULT-VALUE}).")
    private long seed = 1;

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Output.hushLog();
        output.remark("Starting PostgreSQL, three sites and their chargers...");
        try (StopSignal stop = new StopSignal();
                WallTime wall = new WallTime()) {
            ZonedDateTime start = wall.now()
                    .atZone(ZoneId.systemDefault())
                    .withHour(STARTING_HOUR)
                    .truncatedTo(ChronoUnit.HOURS);
            Scorecard card;
            try (Rehearsal rehearsal = Rehearsal.open(DemoCast.of(start, seed), start.toInstant());
                    HttpApi api = HttpApi.listen(rehearsal.node(), rehearsal.time())) {
                rehearsal.follow(DemoCast.profile(start));
                output.remark(
                        "The API is at http://127.0.0.1:%d and an hour takes two seconds. Try:%n  curl -H 'Authorization: Bearer %s' http://127.0.0.1:%d/api/v1/sites"
                                .formatted(
                                        api.port(), rehearsal.node().settings().adminToken(), api.port()));
                play(rehearsal, start, wall, stop);
                card = rehearsal.scorecard();
            }
            output.remark("");
            output.result(Scorecards.text(card), Scorecards.json(card));
            stop.succeed();
        }
        return 0;
    }

    /** A machine that cannot keep up runs the same day more slowly. */
    private void play(Rehearsal rehearsal, ZonedDateTime start, Timekeeper wall, StopSignal stop)
            throws InterruptedException {
        Progress display = new Progress(output.err());
        Instant end = duration == null ? Instant.MAX : wall.now().plus(duration);
        Instant showAt = Instant.MIN;
        // Half a step off the boundaries, where the cars change turns.
        Instant simulated = start.toInstant().plus(STEP.dividedBy(2));
        Instant stepEnd;
        do {
            stepEnd = wall.now().plus(STEP.dividedBy(SPEED));
            rehearsal.advanceTo(simulated);
            simulated = simulated.plus(STEP);
            if (!wall.now().isBefore(showAt)) {
                display.show(DemoPanel.of(rehearsal, start.getZone()));
                showAt = wall.now().plus(Progress.interval());
            }
        } while (!stop.await(Duration.between(wall.now(), stepEnd))
                && wall.now().isBefore(end));
    }
}
